package org.switchbench.nlp;

import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.step.Iterate;
import org.switchbench.nlp.step.NewtonSystem;
import org.switchbench.nlp.step.PrimalDualStep;

/**
 * The backtracking filter line search with second-order corrections (Wächter and Biegler, algorithm A), and their two
 * remedies for a filter that is too strict: the watchdog, and steps that only lower the primal-dual error.
 */
final class LineSearch {
    private static final int MAX_CORRECTIONS = 4;
    /** κ_soc: corrections go on while each leaves at most this share of the violation. */
    private static final double CORRECTION_GAIN = 0.99;
    /** After this many shortened steps in a row, the watchdog takes a few full ones on trust. */
    private static final int WATCHDOG_TRIGGER = 10;

    private static final int WATCHDOG_STEPS = 3;
    /** κ_F of their section 3.3, and how many such steps may follow each other. */
    private static final double SOFT_GAIN = 0.9999;

    private static final int MAX_SOFT_STEPS = 10;

    private record Checkpoint(Iterate point, PrimalDualStep step) {}

    final StepAcceptance acceptance;

    private final NewtonSystem newton;
    private final PrimalDualStep corrected;
    private final double[] residuals;
    /** Where the watchdog began. Few solves need it. */
    private @Nullable Checkpoint saved;

    private Iterate current;
    private Iterate trial;
    private double mu;
    private double length;
    private int shortened;
    private int trusted;
    private int softSteps;

    LineSearch(Iterate start, NewtonSystem newton) {
        this.newton = newton;
        current = start;
        acceptance = new StepAcceptance(start.violation);
        trial = new Iterate(start.form);
        corrected = new PrimalDualStep(start.form);
        residuals = new double[start.form.rows];
    }

    Iterate current() {
        return current;
    }

    double length() {
        return length;
    }

    /** Starts afresh, on a new barrier problem. */
    void reset() {
        acceptance.reset();
        interrupt();
    }

    /** Forgets the last steps, since the iterate is about to be moved from outside. */
    void interrupt() {
        shortened = 0;
        trusted = 0;
        softSteps = 0;
    }

    /** Takes the longest step without judging it. Returns false if the functions are not finite there. */
    boolean force(PrimalDualStep step, double barrier) {
        mu = barrier;
        return reach(step, step.primalLimit) && take(step, step.primalLimit, step.dualLimit);
    }

    /** Moves along the step. Returns false, with the iterate where it was, if no length is acceptable. */
    boolean search(PrimalDualStep step, double barrier, double tau) {
        mu = barrier;
        if (trusted > 0 && saved != null) {
            return watch(step, saved);
        }
        acceptance.refer(current, mu, step.slope);
        double alpha = step.primalLimit;
        boolean finite = reach(step, alpha);
        if (finite && (accept(step, alpha, alpha) || (trial.violation >= current.violation && correct(alpha, tau)))) {
            interrupt();
            return true;
        }
        if (finite && shortened >= WATCHDOG_TRIGGER) {
            shortened = 0;
            saved = saved == null ? new Checkpoint(new Iterate(current.form), new PrimalDualStep(current.form)) : saved;
            saved.point.copy(current);
            saved.step.copy(step);
            if (force(step, mu)) {
                trusted = 1;
                return true;
            }
        }
        return backtrack(step) || soften(step);
    }

    /** Takes full steps until one is acceptable from where the watchdog began, or else goes back there. */
    private boolean watch(PrimalDualStep step, Checkpoint began) {
        if (reach(step, step.primalLimit)) {
            if (accept(step, step.primalLimit, began.step.primalLimit)) {
                interrupt();
                return true;
            }
            if (trusted++ < WATCHDOG_STEPS && take(step, step.primalLimit, step.dualLimit)) {
                return true;
            }
        }
        interrupt();
        current.copy(began.point);
        return current.evaluate() && current.differentiate() && backtrack(began.step);
    }

    private boolean backtrack(PrimalDualStep step) {
        double shortest = acceptance.shortestStep();
        for (double alpha = step.primalLimit / 2; alpha >= shortest; alpha /= 2) {
            if (reach(step, alpha) && accept(step, alpha, alpha)) {
                shortened++;
                return true;
            }
        }
        return false;
    }

    /** Second-order corrections of the full step, whose end is the trial point (steps ). */
    private boolean correct(double fullLength, double tau) {
        Vectors.copy(current.c, residuals);
        double alpha = fullLength;
        for (int k = 0; k < MAX_CORRECTIONS && trial.violation > 0; k++) {
            double before = trial.violation;
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] = alpha * residuals[i] + trial.c[i];
            }
            if (!newton.correct(current, residuals, mu, tau, corrected) || !reach(corrected, corrected.primalLimit)) {
                return false;
            }
            alpha = corrected.primalLimit;
            if (accept(corrected, alpha, fullLength)) {
                return true;
            }
            if (trial.violation > CORRECTION_GAIN * before) {
                return false;
            }
        }
        return false;
    }

    /** Takes the step if it lowers the error of the primal-dual equations, whatever the filter says. */
    private boolean soften(PrimalDualStep step) {
        double alpha = Math.min(step.primalLimit, step.dualLimit);
        if (softSteps++ >= MAX_SOFT_STEPS || !reach(step, alpha)) {
            return false;
        }
        trial.moveDual(current, step, alpha, alpha, mu);
        return trial.differentiate()
                && trial.totalError(mu) <= SOFT_GAIN * current.totalError(mu)
                && take(step, alpha, alpha);
    }

    private boolean reach(PrimalDualStep step, double alpha) {
        trial.movePrimal(current, step, alpha);
        return trial.evaluate();
    }

    private boolean accept(PrimalDualStep step, double alpha, double judgedAs) {
        if (!acceptance.accepts(trial, judgedAs) || !take(step, alpha, step.dualLimit)) {
            return false;
        }
        acceptance.taken(current, judgedAs);
        return true;
    }

    /** Makes the trial point the iterate, unless its derivatives are not finite. */
    private boolean take(PrimalDualStep step, double alpha, double alphaZ) {
        trial.moveDual(current, step, alpha, alphaZ, mu);
        if (!trial.differentiate()) {
            return false;
        }
        Iterate previous = current;
        current = trial;
        trial = previous;
        length = alpha;
        return true;
    }
}
