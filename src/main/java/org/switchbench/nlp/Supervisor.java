package org.switchbench.nlp;

import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.ProgramEvaluations;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.step.Iterate;

/** Counts the iterations of both phases, shows each to the listener, and enforces the limits. */
final class Supervisor implements Iteration {
    private final NlpOptions options;
    private final Listener listener;
    private final ScaledProgram program;
    private final ProgramEvaluations functions;
    private final long began;
    private BarrierPhase phase;
    private Iterate point;
    private int iterations;

    Supervisor(
            NlpOptions options,
            Listener listener,
            ScaledProgram program,
            ProgramEvaluations functions,
            BarrierPhase main,
            long began) {
        this.options = options;
        this.listener = listener;
        this.program = program;
        this.functions = functions;
        this.began = began;
        phase = main;
        point = main.current();
    }

    /** Shows a point of the user's program that a phase has reached. Returns the status to stop with, or null. */
    @Nullable
    NlpStatus show(BarrierPhase active, Iterate reached) {
        phase = active;
        point = reached;
        if (!listener.proceed(this)) {
            return NlpStatus.CANCELLED;
        }
        if (iterations >= options.maxIterations()) {
            return NlpStatus.ITERATION_LIMIT;
        }
        return (System.nanoTime() - began) * 1e-9 >= options.maxSeconds() ? NlpStatus.TIME_LIMIT : null;
    }

    void count() {
        iterations++;
    }

    @Override
    public int number() {
        return iterations;
    }

    @Override
    public double objective() {
        return point.objective / program.objectiveScale;
    }

    @Override
    public double primalInfeasibility() {
        return Vectors.largest(point.c);
    }

    @Override
    public double dualInfeasibility() {
        return phase.current().dualError;
    }

    @Override
    public double barrier() {
        return phase.barrier.mu();
    }

    @Override
    public double regularization() {
        return phase.newton.regularization();
    }

    @Override
    public double stepLength() {
        return phase.search.length();
    }

    @Override
    public boolean restoring() {
        return phase.current().form != program;
    }

    @Override
    public double[] x() {
        return functions.x(point.w).clone();
    }
}
