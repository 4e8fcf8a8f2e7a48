package org.switchbench.nlp;

/**
 * Settings of one solve. Start from {@link #DEFAULT}.
 *
 * @param tolerance on the scaled optimality error
 * @param acceptableTolerance the error that will do once progress has stopped
 * @param maxIterations restoration included
 * @param maxSeconds of wall time
 * @param barrier how the barrier parameter μ is chosen
 * @param initialBarrier the first μ of the monotone rule, and the μ at which a warm start is centred
 * @param finalBarrier the μ at which to stop: zero to solve the program, more to stop on its central path
 * @param boundPush how far a cold start is moved inside its bounds, as a share of their size or distance
 */
public record NlpOptions(
        double tolerance,
        double acceptableTolerance,
        int maxIterations,
        double maxSeconds,
        Barrier barrier,
        double initialBarrier,
        double finalBarrier,
        double boundPush) {
    public static final NlpOptions DEFAULT =
            new NlpOptions(1e-8, 1e-6, 3000, Double.POSITIVE_INFINITY, Barrier.ADAPTIVE, 0.1, 0, 1e-2);

    /** The rule for the barrier parameter. */
    public enum Barrier {
        /** Lower μ each time its barrier problem is solved (Fiacco and McCormick). */
        MONOTONE,
        /** Choose μ at every iteration, and fall back on the monotone rule while that makes no progress. */
        ADAPTIVE
    }

    public NlpOptions {
        require(tolerance > 0 && acceptableTolerance > 0, "tolerances must be positive");
        require(maxIterations >= 0 && maxSeconds >= 0, "limits must not be negative");
        require(initialBarrier > 0 && finalBarrier >= 0, "the barrier must start above zero and not end below it");
        require(boundPush > 0 && boundPush <= 0.5, "the bound push must be above 0 and at most 0.5");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    /** Sets the tolerance, and the acceptable one to a hundred times as much. */
    public NlpOptions withTolerance(double value) {
        return withTolerance(value, 100 * value);
    }

    public NlpOptions withTolerance(double value, double acceptable) {
        return new NlpOptions(
                value, acceptable, maxIterations, maxSeconds, barrier, initialBarrier, finalBarrier, boundPush);
    }

    public NlpOptions withMaxIterations(int value) {
        return new NlpOptions(
                tolerance, acceptableTolerance, value, maxSeconds, barrier, initialBarrier, finalBarrier, boundPush);
    }

    public NlpOptions withMaxSeconds(double value) {
        return new NlpOptions(
                tolerance, acceptableTolerance, maxIterations, value, barrier, initialBarrier, finalBarrier, boundPush);
    }

    public NlpOptions withBarrier(Barrier rule, double initial) {
        return new NlpOptions(
                tolerance, acceptableTolerance, maxIterations, maxSeconds, rule, initial, finalBarrier, boundPush);
    }

    public NlpOptions withFinalBarrier(double value) {
        return new NlpOptions(
                tolerance, acceptableTolerance, maxIterations, maxSeconds, barrier, initialBarrier, value, boundPush);
    }

    public NlpOptions withBoundPush(double value) {
        return new NlpOptions(
                tolerance,
                acceptableTolerance,
                maxIterations,
                maxSeconds,
                barrier,
                initialBarrier,
                finalBarrier,
                value);
    }
}
