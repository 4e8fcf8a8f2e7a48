package org.switchbench.nlp;

import org.switchbench.linear.Vectors;
import org.switchbench.nlp.step.Iterate;
import org.switchbench.nlp.step.NewtonSystem;
import org.switchbench.nlp.step.QualityFunction;

/**
 * Sets μ. The monotone rule is equation 7 of Wächter and Biegler. The adaptive rule chooses freely while the iterates
 * pass a filter of objective and violation, and is monotone while they do not (Nocedal, Wächter and Waltz, section 5).
 */
final class BarrierRule {
    /** κ_ε: a barrier problem is solved once its error is this many times μ. */
    private static final double SOLVED = 10;

    private static final double LINEAR_DECREASE = 0.2;
    private static final double SUPERLINEAR_DECREASE = 1.5;
    /** τ: the share of the way to a bound that a step may cover. The upper limit keeps distances above zero. */
    private static final double SMALLEST_FRACTION = 0.99;

    private static final double LARGEST_FRACTION = 1 - 1e-12;
    // The adaptive rule's constants are IPOPT's.
    private static final double FILTER_MARGIN = 1e-5;
    private static final double FALLBACK_SHARE = 0.8;
    private static final double HEADROOM = 1e3;
    private static final double LOWEST_FREE = 1e-2;

    private final boolean adaptive;
    private final double target;
    private final double lowest;
    private final double lowestFree;
    private final double highest;
    private final Filter progress = new Filter();
    private final QualityFunction quality;
    private boolean free;
    private double mu;
    private double tau;

    /** The tolerance is the complementarity that the solve must reach. */
    BarrierRule(NlpOptions options, double tolerance, Iterate start) {
        adaptive = options.barrier() == NlpOptions.Barrier.ADAPTIVE && start.z.length > 0;
        target = options.finalBarrier();
        lowest = Math.max(target, tolerance / (SOLVED + 1));
        lowestFree = Math.max(target, LOWEST_FREE * lowest);
        highest = Math.max(lowest, HEADROOM * start.meanComplementarity());
        quality = new QualityFunction(adaptive ? start.z.length : 0);
        fix(start.z.length > 0 ? Math.max(lowest, options.initialBarrier()) : lowest);
    }

    double mu() {
        return mu;
    }

    double tau() {
        return tau;
    }

    /**
     * Revises μ before the matrix is factorised.
     *
     * @param stuck whether the last steps were too small to change the iterate
     */
    void revise(Iterate at, boolean stuck) {
        if (adaptive && !stuck && progress.accepts(at.violation, at.objective)) {
            double margin = FILTER_MARGIN * Math.min(1, at.error(target));
            progress.add(at.violation - margin, at.objective - margin);
            free = true;
        } else if (free) {
            fix(Vectors.clamp(FALLBACK_SHARE * at.meanComplementarity(), lowest, highest));
        } else {
            for (boolean forced = stuck; mu > lowest && (forced || at.error(mu) <= SOLVED * mu); forced = false) {
                fix(Math.max(lowest, Math.min(LINEAR_DECREASE * mu, Math.pow(mu, SUPERLINEAR_DECREASE))));
            }
        }
    }

    /** Chooses μ from the factorised system, if the rule is free to. */
    void choose(Iterate at, NewtonSystem newton) {
        if (free) {
            tau = Vectors.clamp(1 - at.error(target), SMALLEST_FRACTION, LARGEST_FRACTION);
            mu = quality.bestBarrier(at, newton, tau, lowestFree, highest);
        }
    }

    /** Whether μ can fall no further. */
    boolean exhausted() {
        return !free && mu <= lowest;
    }

    private void fix(double value) {
        free = false;
        mu = value;
        tau = Vectors.clamp(1 - mu, SMALLEST_FRACTION, LARGEST_FRACTION);
    }
}
