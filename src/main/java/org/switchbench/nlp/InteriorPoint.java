package org.switchbench.nlp;

import org.jspecify.annotations.Nullable;
import org.switchbench.nlp.form.KktBlocks;
import org.switchbench.nlp.form.ProgramEvaluations;
import org.switchbench.nlp.form.ProgramLayout;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.step.Iterate;
import org.switchbench.nlp.step.KktSystem;

/**
 * A primal-dual interior-point method with a filter line search, after Wächter and Biegler (2006). One object solves
 * one program any number of times, and analyses its KKT pattern again only when other variables are fixed or other rows
 * are equations or switched off. The same calls give the same bits. Not for use by two threads at once.
 */
public final class InteriorPoint {
    private final Nlp nlp;
    private final Sparsity jacobian;
    private final Sparsity hessian;
    private @Nullable ProgramLayout analysed;
    private @Nullable KktBlocks blocks;
    private @Nullable KktSystem system;

    public InteriorPoint(Nlp nlp) {
        this.nlp = nlp;
        jacobian = nlp.jacobianSparsity();
        hessian = nlp.hessianSparsity();
        jacobian.requireWithin("Jacobian", nlp.constraintCount(), nlp.variableCount());
        hessian.requireWithin("Hessian", nlp.variableCount(), nlp.variableCount());
    }

    /** Solves from a guess of the variables, which may lie outside their bounds. */
    public NlpSolution solve(double[] guess, NlpOptions options, Iteration.Listener listener) {
        return solve(guess, null, options, listener);
    }

    /**
     * Solves from the variables and multipliers of an earlier solution. The smaller the initial barrier, the closer to
     * that solution it starts.
     */
    public NlpSolution solve(NlpSolution start, NlpOptions options, Iteration.Listener listener) {
        requireLength("constraint multipliers", start.multipliers(), nlp.constraintCount());
        requireLength("lower multipliers", start.lowerMultipliers(), nlp.variableCount());
        requireLength("upper multipliers", start.upperMultipliers(), nlp.variableCount());
        return solve(start.x(), start, options, listener);
    }

    private static void requireLength(String name, double[] values, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException("the start has " + values.length + " " + name + ", not " + length);
        }
    }

    private NlpSolution solve(double[] x, @Nullable NlpSolution warm, NlpOptions options, Iteration.Listener listener) {
        long began = System.nanoTime();
        requireLength("variables", x, nlp.variableCount());
        ProgramLayout layout = new ProgramLayout(nlp);
        ProgramEvaluations functions = new ProgramEvaluations(nlp, layout, jacobian.size(), hessian.size());
        Solutions solutions = new Solutions(functions, jacobian);
        double[] free = layout.free(x);
        if (layout.contradictory()) {
            return solutions.unstarted(NlpStatus.INFEASIBLE, free);
        } else if (listener.stopped()) {
            return solutions.unstarted(NlpStatus.CANCELLED, free);
        }
        if (blocks == null || analysed == null || !analysed.matches(layout)) {
            analysed = layout;
            blocks = new KktBlocks(layout, jacobian, hessian);
            system = null;
        }
        ScaledProgram program = ScaledProgram.at(free, functions, blocks, options.tolerance());
        Iterate start = warm == null
                ? StartingPoint.cold(program, free, options)
                : StartingPoint.warm(program, free, warm, options);
        if (!start.evaluate() || !start.differentiate()) {
            return solutions.unstarted(NlpStatus.NOT_FINITE, start.w);
        } else if (listener.stopped()) {
            return solutions.unstarted(NlpStatus.CANCELLED, free);
        }
        KktSystem kkt = system == null ? new KktSystem(program.blocks, layout.slackRows) : system;
        system = kkt;
        kkt.reset();
        if (listener.stopped()) {
            return solutions.unstarted(NlpStatus.CANCELLED, free);
        }
        if (warm == null) {
            StartingPoint.estimateMultipliers(start, kkt);
        }
        ConvergenceTest convergence = new ConvergenceTest(program, options, start);
        BarrierPhase main =
                new BarrierPhase(start, kkt, new BarrierRule(options, convergence.complementarityTolerance(), start));
        Supervisor supervisor = new Supervisor(options, listener, program, functions, main, began);
        NlpStatus status = iterate(main, convergence, supervisor, new Restoration(program, kkt, options, supervisor));
        Iterate last = main.current();
        if (status != NlpStatus.SOLVED
                && status != NlpStatus.CANCELLED
                && status != NlpStatus.DIVERGING
                && convergence.recall(last)) {
            status = NlpStatus.ACCEPTABLE;
            last.evaluate();
            last.differentiate();
        }
        double error = last.error(options.finalBarrier());
        return solutions.of(status, program, last, error, main.barrier.mu(), supervisor.number(), kkt.factorizations());
    }

    private static NlpStatus iterate(
            BarrierPhase main, ConvergenceTest convergence, Supervisor supervisor, Restoration restoration) {
        while (true) {
            NlpStatus stop = supervisor.show(main, main.current());
            NlpStatus arrived = convergence.check(main.current());
            if (arrived != null) {
                return arrived;
            }
            if (stop == null) {
                switch (main.advance()) {
                    case MOVED -> supervisor.count();
                    case EXHAUSTED -> stop = convergence.deadEnd();
                    case BLOCKED ->
                        stop = convergence.worthRestoring(main.current())
                                ? restoration.run(main)
                                : convergence.deadEnd();
                }
            }
            if (stop != null) {
                return stop;
            }
        }
    }
}
