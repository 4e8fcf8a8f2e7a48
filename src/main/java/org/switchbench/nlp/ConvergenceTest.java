package org.switchbench.nlp;

import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.step.Iterate;

/** Decides when the iterates of the user's program have arrived, and remembers the best acceptable one. */
final class ConvergenceTest {
    /** Limits in the program's own units, so that no scaling can pass off a poor point as solved: IPOPT's values. */
    static final double LARGEST_VIOLATION = 1e-4;

    private static final double LARGEST_COMPLEMENTARITY = 1e-4;
    /** An acceptable point may miss those limits by this factor. */
    private static final double LENIENCE = 100;

    /** By how much the objective's scale may be out of date before the dual tolerance tightens to make up for it. */
    private static final double STALE_SCALE = 1e3;

    private static final int ACCEPTABLE_ITERATIONS = 15;
    /** Iterates that stay this many times the size of the start, for so many iterations, have run away. */
    private static final double DIVERGED = 1e10;

    private static final int DIVERGED_ITERATIONS = 10;

    private final ScaledProgram program;
    private final NlpOptions options;
    private final double largestSize;
    private @Nullable Iterate best;
    private double bestError = Double.POSITIVE_INFINITY;
    private int acceptableRun;
    private int divergedRun;

    ConvergenceTest(ScaledProgram program, NlpOptions options, Iterate start) {
        this.program = program;
        this.options = options;
        largestSize = DIVERGED * Math.max(1, size(start));
    }

    /** The scaled complementarity that a solution must reach. */
    double complementarityTolerance() {
        return Math.min(options.tolerance(), LARGEST_COMPLEMENTARITY * program.objectiveScale);
    }

    /** The status with which to stop at this iterate, or null to go on. */
    @Nullable
    NlpStatus check(Iterate at) {
        double error = at.error(options.finalBarrier());
        if (error <= options.tolerance() && withinUnscaledLimits(at, options.tolerance(), 1)) {
            return NlpStatus.SOLVED;
        }
        if (error <= options.acceptableTolerance()
                && withinUnscaledLimits(at, options.acceptableTolerance(), LENIENCE)) {
            if (error < bestError) {
                bestError = error;
                best = best == null ? new Iterate(program) : best;
                best.copy(at);
            }
            return ++acceptableRun >= ACCEPTABLE_ITERATIONS ? NlpStatus.ACCEPTABLE : null;
        }
        acceptableRun = 0;
        divergedRun = size(at) > largestSize ? divergedRun + 1 : 0;
        return divergedRun >= DIVERGED_ITERATIONS ? NlpStatus.DIVERGING : null;
    }

    /** Why the solve ends if no step can be found from the last iterate checked. */
    NlpStatus deadEnd() {
        return divergedRun > 0 ? NlpStatus.DIVERGING : NlpStatus.STALLED;
    }

    /** Whether restoration could help the last iterate checked, which is given. */
    boolean worthRestoring(Iterate at) {
        return acceptableRun == 0 && divergedRun == 0 && at.violation > 0;
    }

    /** Moves the point to the best acceptable iterate so far, if there was one. */
    boolean recall(Iterate point) {
        if (best == null) {
            return false;
        }
        point.copy(best);
        return true;
    }

    private double size(Iterate at) {
        return Vectors.largest(at.w, 0, program.blocks.variables);
    }

    private boolean withinUnscaledLimits(Iterate at, double tolerance, double factor) {
        // The objective was scaled for its gradient at the start, which may have been far steeper than it is here.
        double fairScale =
                Math.max(program.objectiveScale, Vectors.largest(at.gradient) / ScaledProgram.LARGEST_GRADIENT);
        return at.scaledDualError(options.finalBarrier()) <= STALE_SCALE * tolerance * fairScale
                && program.unscaledViolation(at.c) <= Math.max(tolerance, factor * LARGEST_VIOLATION)
                && at.complementarityError(options.finalBarrier()) / program.objectiveScale
                        <= Math.max(tolerance, factor * LARGEST_COMPLEMENTARITY);
    }
}
