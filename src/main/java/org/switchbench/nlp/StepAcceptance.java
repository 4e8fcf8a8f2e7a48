package org.switchbench.nlp;

import org.switchbench.linear.Vectors;
import org.switchbench.nlp.step.Iterate;

/** Judges trial points against a reference point and the filter (Wächter and Biegler, section 2.3, with their values). */
final class StepAcceptance {
    private static final double GAMMA_THETA = 1e-5;
    private static final double GAMMA_PHI = 1e-8;
    private static final double GAMMA_ALPHA = 0.05;
    private static final double S_THETA = 1.1;
    private static final double S_PHI = 2.3;
    private static final double ETA_PHI = 1e-8;
    /** θ_max and θ_min are this many times more and less than the first violation, or than one. */
    private static final double THETA_RANGE = 1e4;
    /** No step may raise φ by more than this many times its size. */
    private static final double LARGEST_RISE = 1e5;
    /** The filter is emptied after it has cut short this many steps in a row, and at most this many times. */
    private static final int RESETS = 5;

    private final Filter filter = new Filter();
    private final double thetaMin;
    private final double thetaMax;
    private double mu;
    private double theta;
    private double phi;
    private double slope;
    private boolean blockedByFilter;
    private int blockedSteps;
    private int resets;

    StepAcceptance(double firstViolation) {
        thetaMax = THETA_RANGE * Math.max(1, firstViolation);
        thetaMin = Math.max(1, firstViolation) / THETA_RANGE;
    }

    /** Empties the filter, as a new barrier problem requires. */
    void reset() {
        filter.clear();
        blockedSteps = 0;
    }

    void refer(Iterate point, double barrier, double meritSlope) {
        mu = barrier;
        theta = point.violation;
        phi = point.merit(barrier);
        slope = meritSlope;
        blockedByFilter = false;
    }

    /** The step length under which no progress is to be expected (equation 23). */
    double shortestStep() {
        double alpha = GAMMA_THETA;
        if (slope < 0) {
            alpha = Math.min(alpha, GAMMA_PHI * theta / -slope);
            if (theta <= thetaMin) {
                alpha = Math.min(alpha, Math.pow(theta, S_THETA) / Math.pow(-slope, S_PHI));
            }
        }
        return Math.max(GAMMA_ALPHA * alpha, Vectors.EPSILON);
    }

    boolean accepts(Iterate trial, double alpha) {
        boolean progress = (theta <= thetaMin && aimsAtObjective(alpha)) ? armijo(trial, alpha) : improves(trial);
        if (!progress || trial.violation > thetaMax) {
            blockedByFilter = false;
            return false;
        }
        boolean passes = filter.accepts(trial.violation, trial.merit(mu));
        blockedByFilter |= !passes;
        return passes;
    }

    /** Whether restoration may end at this point. */
    boolean acceptsRestored(Iterate point) {
        return filter.accepts(point.violation, point.merit(mu));
    }

    /** Notes an accepted step. Unless it lowered the objective as predicted, the reference point is barred from now on. */
    void taken(Iterate trial, double alpha) {
        blockedSteps = blockedByFilter ? blockedSteps + 1 : 0;
        if (blockedSteps >= RESETS && resets < RESETS) {
            resets++;
            reset();
        }
        if (!aimsAtObjective(alpha) || !armijo(trial, alpha)) {
            barReference();
        }
    }

    void barReference() {
        filter.add((1 - GAMMA_THETA) * theta, phi - GAMMA_PHI * theta);
    }

    /** The switching condition (equation 19). */
    private boolean aimsAtObjective(double alpha) {
        return slope < 0 && alpha * Math.pow(-slope, S_PHI) > Math.pow(theta, S_THETA);
    }

    private boolean armijo(Iterate trial, double alpha) {
        return atMost(trial.merit(mu) - phi, ETA_PHI * alpha * slope, phi);
    }

    /** Equation 18. */
    private boolean improves(Iterate trial) {
        double rise = trial.merit(mu) - phi;
        return rise <= LARGEST_RISE * Math.max(10, Math.abs(phi))
                && (atMost(trial.violation, (1 - GAMMA_THETA) * theta, theta) || atMost(rise, -GAMMA_PHI * theta, phi));
    }

    /** left ≤ right, but for the rounding of a number of the given size. */
    private static boolean atMost(double left, double right, double size) {
        return left - right <= 10 * Vectors.EPSILON * Math.abs(size);
    }
}
