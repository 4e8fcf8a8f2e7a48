package org.switchbench.simulate.march;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.ErrorControl;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.event.SwitchLocator;
import org.switchbench.simulate.journal.Halt;

/** Advances a run with error control. Each element is a step of its own. */
@API(status = INTERNAL)
public final class AdaptiveMarch {
    /** Shares of the horizon. They are not round, so that steps do not fall in with a periodic input. */
    private static final double FIRST_STEP = 0.0173;

    private static final double LONGEST_STEP = 0.0937;

    /** A step that would grow by less keeps its length, and with it Newton's factors. */
    private static final double WORTH_GROWING = 1.25;

    /** An element aims this far past a switch that is in sight, unless that is within this share of a step. */
    private static final double OVERSHOOT = 1.6;

    private static final double SLIVER = 1e-3;

    /** A root is not followed closer to zero than it moves in this many instants. */
    private static final double UNRESOLVED = 1024;

    /** The step has collapsed once it is this many instants. */
    private static final double COLLAPSED = 4;

    /** It has collapsed too after this many accepted steps in a row that are shorter than an instant. */
    private static final int MOST_UNSEEN = 20;

    /** More elements than this are a stall, whatever the memory could hold. */
    private static final int MOST_ELEMENTS = 5_000_000;

    /** A run crawls if so many elements cover less than this share of the horizon. */
    private static final int LAP = 20_000;

    private static final double CRAWLING = 1e-4;

    private final RunState run;
    private final VectorField field;
    private final ErrorControl error;
    private final FiniteElement element;

    /** By state, what rounding has swallowed since it last moved. Empty for a model without roots. */
    private final double[] lost;

    /**
     * By pair and direction, the step that its last switch needed, if error control had to find one. A switch that comes
     * again sets off the same transient.
     */
    private final double[] openings;

    /** The switch since which no element has been accepted, or −1. */
    private int opened = -1;

    private double step;
    private boolean rejected;
    private int accepted;
    private double milestone = Double.NaN;
    private int unseen;

    public AdaptiveMarch(RunState run, double tolerance, boolean careful) {
        this.run = run;
        field = run.field;
        error = new ErrorControl(run.elementSolver, run.here, tolerance, careful);
        element = run.elementSolver.newElement();
        openings = new double[2 * field.layout.pairs];
        lost = new double[field.roots.any() ? field.layout.states : 0];
        step = FIRST_STEP * field.horizon;
    }

    public void advanceTo(double time) {
        while (run.isBefore(time)) {
            double stop = run.stopBefore(time);
            double left = stop - run.here.time;
            double wanted = Math.min(opened < 0 ? step : firstStep(), run.longestStep());
            attempt(left <= wanted ? left : Math.min(wanted, left / 2), stop);
        }
    }

    /** Why what has been found so far cannot be trusted, or null. */
    public @Nullable String doubt() {
        return error.doubt();
    }

    /**
     * The step after a switch. Where the next one is in sight, an element that ends just past it shows its place far
     * better than a long one does.
     */
    private double firstStep() {
        double until = Double.POSITIVE_INFINITY;
        for (Guard guard : run.mode.guards) {
            if (guard.kind() == Guard.Kind.LEVEL
                    && field.equations.affine[guard.index()]
                    && !run.mode.resting[guard.pair()]) {
                double speed = -guard.sign() * run.here.out[field.slopeOf(guard.index())];
                double level = guard.at(run.here);
                until = speed > 0 && level < until * speed ? level / speed : until;
            }
        }
        return OVERSHOOT * until < step && until > SLIVER * step && !field.roots.any() ? OVERSHOOT * until : step;
    }

    private void attempt(double h, double stop) {
        double resolution = UNRESOLVED * field.instant(run.here.time);
        if (step < resolution && field.roots.widen(run.here, resolution)) {
            run.elementSolver.coupling.settle(run.here, run.mode.basis, true);
        }
        if (!run.elementSolver.solve(element, run.here, h, run.mode)) {
            restoreLostMotion();
            shorten(h / 4);
            return;
        }
        double ratio = error.ratio(element, run.mode);
        if (!(ratio <= 1)) {
            shorten(h * error.factor(ratio));
            return;
        }
        run.grazing.add(element, error.estimate);
        SwitchLocator.Outcome outcome = run.locator.check(element, run.mode);
        if (outcome == SwitchLocator.Outcome.FAILED) {
            shorten(h / 4);
            return;
        }
        if (outcome != SwitchLocator.Outcome.AT_START) {
            double factor = error.factor(ratio);
            if (opened >= 0 && (rejected || h == openings[opened])) {
                openings[opened] = h * factor;
            }
            opened = -1;
            adapt(h, factor);
            error.watchDecay(element);
            error.accept(element);
            keepLostMotion();
            run.accept(element, stop);
            run.recorder.freeBoundary();
        }
        if (outcome == SwitchLocator.Outcome.SWITCH) {
            Guard fired = run.locator.fired(run.mode);
            opened = 2 * fired.pair() + (fired.sign() > 0 ? 1 : 0);
            step = openings[opened] > 0 ? Math.min(step, openings[opened]) : step;
        }
        run.follow(outcome);
        unseen = h < field.instant(run.here.time) ? unseen + 1 : 0;
        if (unseen > MOST_UNSEEN) {
            collapse();
        }
    }

    private void keepLostMotion() {
        for (int k = 0; k < lost.length; k++) {
            boolean still = element.end.in[k] == element.start.in[k];
            lost[k] = still ? lost[k] + element.combine(run.elementSolver.method().end, k) : 0;
        }
    }

    /**
     * A state that moves by less than a rounding in each element stays where it is. Under a root, its first rounding is a
     * jump that no element may get across, so the steps would stay that short. It is therefore taken between elements.
     */
    private void restoreLostMotion() {
        double[] y = run.here.in;
        boolean moved = false;
        for (int k = 0; k < lost.length; k++) {
            if (y[k] + lost[k] != y[k]) {
                y[k] += lost[k];
                lost[k] = 0;
                moved = true;
            }
        }
        if (moved) {
            run.elementSolver.coupling.settle(run.here, run.mode.basis, true);
        }
    }

    /** Lets the run give up once it crawls, for a caller that has another method to try. */
    public void giveUpIfCrawling() {
        milestone = run.here.time;
    }

    private void adapt(double h, double factor) {
        if (accepted % LAP == LAP - 1 && !Double.isNaN(milestone)) {
            if (run.here.time - milestone < CRAWLING * field.horizon) {
                throw Halt.crawl(run.here.time);
            }
            milestone = run.here.time;
        }
        if (++accepted > MOST_ELEMENTS) {
            throw Halt.failure(
                    run.here.time,
                    "the run has stalled: " + MOST_ELEMENTS
                            + " steps have not reached the end; try more stages, a looser tolerance or a shorter horizon");
        }
        if (factor < 0.95) {
            step = h * factor;
        } else if (h * factor > WORTH_GROWING * step && !rejected) {
            step = Math.min(h * factor, LONGEST_STEP * field.horizon);
        }
        rejected = false;
    }

    private void shorten(double h) {
        step = h;
        rejected = true;
        if (h < COLLAPSED * field.instant(run.here.time) && !field.sharpen(run.here.time)) {
            collapse();
        }
    }

    private void collapse() {
        unseen = 0;
        StepCollapse stall = new StepCollapse(run.elementSolver, run.here, run.mode);
        Guard arriving = stall.arriving();
        String blowUp = stall.blowUp(run.grazing);
        if (blowUp != null) {
            throw Halt.failure(run.here.time, blowUp);
        }
        run.change(arriving, true, stall.cause());
        step = FIRST_STEP * field.horizon;
    }
}
