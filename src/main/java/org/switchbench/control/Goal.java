package org.switchbench.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;

/**
 * Where the costs and terminal constraints would have the state if the dynamics did not matter. It gives sizes to states
 * that start at rest, and a second guess: the straight line there.
 */
final class Goal {
    /** Enough for a guess; separate squares and single-state constraints need one. */
    private static final int SWEEPS = 3;

    /** A parabola whose bend is below this share of its values is rounding. */
    private static final double FLAT = 1e-9;

    private Goal() {}

    static double[] of(ControlProblem problem, Path guess, double[] sizes) {
        SwitchedSystem system = problem.system();
        Element last = guess.lastElement();
        double[] controls = guess.controls()[guess.controls().length - 1];
        Function<Expr, ToDoubleFunction<double[]>> atEnd = expression -> {
            Probe probe = new Probe(system, system.parameterValues(), List.of(expression));
            return state -> probe.at(state, controls, last.alphas()[0], guess.horizon())[0];
        };
        double[] goal = last.last().clone();
        ToDoubleFunction<double[]> cost =
                atEnd.apply(problem.terminalCost().plus(problem.runningCost().times(guess.horizon())));
        for (int sweep = 0; sweep < SWEEPS * goal.length; sweep++) {
            descend(cost, goal, sweep % goal.length, sizes[sweep % goal.length]);
        }
        List<ToDoubleFunction<double[]>> gaps =
                problem.terminal().stream().map(c -> atEnd.apply(c.gap())).toList();
        for (int sweep = 0; sweep < SWEEPS * gaps.size(); sweep++) {
            project(problem.terminal().get(sweep % gaps.size()), gaps.get(sweep % gaps.size()), goal, sizes);
        }
        double[] lower = problem.stateLower();
        double[] upper = problem.stateUpper();
        Arrays.setAll(goal, i -> Math.max(lower[i], Math.min(upper[i], goal[i])));
        return goal;
    }

    private static double moved(ToDoubleFunction<double[]> function, double[] state, int i, double by) {
        double[] other = state.clone();
        other[i] += by;
        return function.applyAsDouble(other);
    }

    /** Moves one state to the lowest point of a parabola through the cost, if that is lower. */
    private static void descend(ToDoubleFunction<double[]> cost, double[] state, int i, double size) {
        double here = cost.applyAsDouble(state);
        double below = moved(cost, state, i, -size);
        double above = moved(cost, state, i, size);
        double bend = below - 2 * here + above;
        double step = size * (below - above) / (2 * bend);
        if (bend > FLAT * (Math.abs(below) + Math.abs(above))
                && moved(cost, state, i, step) < here - FLAT * Math.abs(here)) {
            state[i] += step;
        }
    }

    /** The shortest step, in the states' sizes, to where a secant of the gap is zero. */
    private static void project(Constraint constraint, ToDoubleFunction<double[]> gap, double[] state, double[] sizes) {
        double here = gap.applyAsDouble(state);
        double[] slopes = new double[state.length];
        Arrays.setAll(slopes, i -> moved(gap, state, i, sizes[i] / 2) - moved(gap, state, i, -sizes[i] / 2));
        double norm = Arrays.stream(slopes).map(slope -> slope * slope).sum();
        double[] next = new double[state.length];
        Arrays.setAll(next, i -> state[i] - here * slopes[i] * sizes[i] / norm);
        if (norm > 0 && constraint.breach(gap.applyAsDouble(next)) < constraint.breach(here)) {
            System.arraycopy(next, 0, state, 0, state.length);
        }
    }
}
