package org.switchbench.nlp;

import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Program;

/**
 * A relaxed complementarity program of any length, with the structure of a transcribed trajectory: four masses with dry
 * friction, joined by hardening springs, are pulled to a goal by a force on the first. Implicit Euler, Scholtes' bound.
 */
public final class FrictionChain {
    private static final int MASSES = 4;
    private static final double STEP = 0.1;
    private static final double SIGMA = 0.01;
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Program program = new Program();

    public FrictionChain(int steps) {
        Block step = step();
        int[] state = variables(2 * MASSES, 0, 0, 0);
        for (int k = 0; k < steps; k++) {
            int[] next = variables(2 * MASSES, -INF, INF, 0);
            program.place(
                    step,
                    "",
                    Program.join(
                            state,
                            next,
                            variables(1, -5, 5, 0),
                            variables(MASSES, 0, 1, 0.5),
                            variables(2 * MASSES, 0, INF, 0.5)),
                    Math.sin(STEP * k));
            state = next;
        }
    }

    public Nlp nlp() {
        return program.nlp();
    }

    public double[] start() {
        return program.start();
    }

    private int[] variables(int count, double lower, double upper, double guess) {
        int[] indices = new int[count];
        Arrays.setAll(indices, i -> program.variable(lower, upper, guess, 1));
        return indices;
    }

    private static Block step() {
        Block.Builder block = Block.builder();
        List<Expr> before = block.variables(2 * MASSES);
        List<Expr> q = block.variables(MASSES);
        List<Expr> v = block.variables(MASSES);
        Expr pull = block.variable();
        List<Expr> alpha = block.variables(MASSES);
        block.addCost(q.get(MASSES - 1)
                .minus(block.constant())
                .pow(2)
                .plus(pull.pow(2).times(0.01)));
        for (int i = 0; i < MASSES; i++) {
            Expr stretch = i + 1 < MASSES ? q.get(i).minus(q.get(i + 1)) : Expr.ZERO;
            Expr spring = stretch.plus(stretch.pow(3)).times(10);
            Expr force = pull.minus(spring).minus(alpha.get(i).minus(0.5));
            Expr above = block.variable();
            Expr below = block.variable();
            block.equation(q.get(i).minus(before.get(i)).minus(v.get(i).times(STEP)), "position");
            block.equation(v.get(i).minus(before.get(MASSES + i)).minus(force.times(STEP)), "velocity");
            block.equation(v.get(i).minus(above).plus(below), "sign");
            block.constraint(
                    alpha.get(i).times(below).plus(Expr.ONE.minus(alpha.get(i)).times(above)),
                    -INF,
                    SIGMA,
                    "complementarity");
            pull = spring;
        }
        return block.build();
    }
}
