package org.switchbench.simulate.verify;

import org.switchbench.result.Trajectory;
import org.switchbench.simulate.numerics.Precision;

/**
 * The box B round a point of a trajectory within which the model is asked to agree with it, and how far the model's
 * functions move in that box. Each side is a share η of what its state has covered so far.
 */
final class StateBox {
    /** The box is no narrower than this share of a state's value, or of time. */
    static final double RESOLUTION = 1e-13;

    /** A state's range counts as no less than this share of all that it covers in the run. */
    private static final double EARLY = 1e-2;

    /** A state that is nothing but error may be off by this many times its range. */
    private static final double NOISY = 8;

    /** What was measured in one element serves for so many, as long as it suffices. */
    private static final int REUSED = 16;

    /** Rounding shows only by chance, so before a fault is declared the box is tried at so many sizes. */
    private static final int TRIES = 12;

    /** By state, all that it covers in the run. */
    final double[] ranges;

    private final Trajectory trajectory;
    private final ModelSampler model;
    private final double share;
    private final double zShare;
    private final double[] lowest;
    private final double[] highest;

    /** By state, and then for time. */
    private final double[] radii;

    private int measured = -REUSED;

    StateBox(Trajectory trajectory, ModelSampler model, double share) {
        this.trajectory = trajectory;
        this.model = model;
        this.share = share;
        // A free z is one order less accurate than the states.
        zShare = 3 * Math.pow(share, 0.7);
        lowest = trajectory.state(0);
        highest = lowest.clone();
        ranges = Extents.of(trajectory).ranges();
        radii = new double[lowest.length + 1];
    }

    void cover(int k, double value) {
        lowest[k] = value < lowest[k] ? value : lowest[k];
        highest[k] = value > highest[k] ? value : highest[k];
    }

    double radius(int k) {
        return share * (highest[k] - lowest[k] + EARLY * ranges[k])
                + RESOLUTION * Math.abs(model.state(k))
                + Precision.TINY;
    }

    /** What has been measured does not hold for another mode. */
    void forget() {
        measured = -REUSED;
    }

    /** How far an output moves round the point that was evaluated last. A recent value serves if it is what is wanted. */
    double spread(int element, int output, double wanted) {
        if (element >= measured + REUSED || !(model.spread[output] >= wanted)) {
            measured = element;
            resize(element, 1);
            model.glance(radii);
            if (output < lowest.length || !(model.spread[output] >= wanted)) {
                model.measure(radii, zShare);
            }
        }
        return model.spread[output];
    }

    /**
     * Whether an output can move by so much, after a closer look. A state whose rate is a sum that cancels is known only
     * as well as the terms of that sum: to rounding, or to their error where sliding makes them cancel. The latter
     * holds only for a state that has never moved by more than that error, so a long element does not excuse others.
     */
    boolean reaches(int element, int output, double needed, boolean sliding) {
        double h = trajectory.numericalTime(element + 1) - trajectory.numericalTime(element);
        for (int attempt = 0; attempt < TRIES && !(model.spread[output] >= needed); attempt++) {
            resize(element, 1 - attempt / (2.0 * TRIES));
            model.measure(radii, zShare);
            for (int k = 0; k < lowest.length; k++) {
                double terms = h * model.spread[k];
                double covered = highest[k] - lowest[k];
                double inherited = sliding && covered < terms ? terms : terms * RESOLUTION / share;
                radii[k] += Math.min(NOISY * Math.max(covered, ranges[k]), inherited);
            }
            model.measure(radii, zShare);
        }
        return model.spread[output] >= needed;
    }

    /** Moves the point that was evaluated last a little, if some rate is not a number there. */
    void avoidUndefined(int element) {
        for (int k = 0; k < lowest.length; k++) {
            if (!Double.isFinite(model.out[k])) {
                resize(element, 1 / NOISY);
                model.sidestep(radii);
                return;
            }
        }
    }

    private void resize(int element, double factor) {
        for (int k = 0; k < lowest.length; k++) {
            radii[k] = factor * radius(k);
        }
        radii[lowest.length] =
                factor * RESOLUTION * (Math.abs(trajectory.time(element)) + Math.abs(trajectory.endTime()));
    }
}
