package org.switchbench.simulate.march;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.SimulationSettings;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.event.SwitchLocator;

/**
 * Advances a run over equal steps. A step's elements are shared among its stretches between switches, by their lengths,
 * and are equal within each: the paper's step equilibration. A step with too few elements for its switches gets more.
 */
@API(status = INTERNAL)
public final class GridMarch {
    /** Equal elements move a switch a little, which may bring another before it. */
    private static final int MOST_REFITS = 3;

    private final RunState run;
    private final SimulationSettings settings;
    private final EqualElements stretch;
    private final int elements;
    private final double stepLength;
    private @Nullable AdaptiveMarch rescue;
    private @Nullable Guard fired;

    public GridMarch(RunState run, SimulationSettings settings) {
        this.run = run;
        this.settings = settings;
        elements = settings.discretization().elements();
        stepLength = settings.horizon() / settings.steps();
        stretch = new EqualElements(run, settings.discretization().equilibration());
    }

    /** The end of a step, counted from 1. */
    static double gridPoint(Request request, long step, long steps) {
        return step == steps
                ? request.endTime()
                : request.startTime() + request.settings().horizon() * step / steps;
    }

    public void run(Request request) {
        run.recorder.expect((long) settings.steps() * elements);
        int steps = settings.steps();
        for (int step = 1; step <= steps; step++) {
            step(gridPoint(request, step, steps));
        }
    }

    private void step(double end) {
        double start = run.here.time;
        run.recorder.freeBoundary();
        int budget = elements;
        while (run.isBefore(end)) {
            double stop = run.stopBefore(end);
            // The nominal length is the same number at every step, so Newton's factors and the predictor's weights
            // stay.
            double left = run.here.time == start ? stepLength : end - run.here.time;
            double length = stop == end ? left : stop - run.here.time;
            int available = budget > 0 ? budget : (int) Math.ceil(elements * left / stepLength);
            int planned = stop == end ? available : share(available, length / left);
            SwitchLocator.Outcome outcome = stretch.march(planned, length);
            fired = outcome == SwitchLocator.Outcome.SWITCH || outcome == SwitchLocator.Outcome.AT_START
                    ? run.locator.fired(run.mode)
                    : null;
            if (outcome == SwitchLocator.Outcome.SWITCH) {
                double reached = stretch.length();
                int wanted = run.reaches(run.here.time + reached, stop) ? planned : share(available, reached / left);
                outcome = equilibrate(wanted, length) ? outcome : remarch(planned, length);
            }
            if (outcome == SwitchLocator.Outcome.FAILED) {
                rescue(end);
                return;
            }
            int before = run.recorder.elements();
            stretch.accept(stop);
            budget -= run.recorder.elements() - before;
            if (outcome != SwitchLocator.Outcome.CLEAR) {
                run.change(fired, outcome == SwitchLocator.Outcome.AT_START, null);
            }
        }
    }

    /** The elements for a part of what is left, leaving at least one for the rest if there are two. */
    private static int share(int available, double part) {
        return (int) Math.max(1, Math.min(available - 1L, Math.round(available * part)));
    }

    /** Makes the stretch that ends in a switch consist of so many equal elements, or failing that of one more. */
    private boolean equilibrate(int wanted, double longest) {
        int found = stretch.count;
        if (found == wanted && stretch.isEven()) {
            return true;
        }
        Guard guard = Objects.requireNonNull(fired);
        double guess = stretch.length();
        return refit(guard, wanted, guess, longest) || (found > wanted && refit(guard, found, guess, longest));
    }

    private boolean refit(Guard first, int count, double guess, double longest) {
        Guard guard = first;
        double length = guess;
        for (int round = 0; round < MOST_REFITS; round++) {
            length = stretch.refit(guard, count, length, longest);
            SwitchLocator.Outcome outcome =
                    Double.isNaN(length) ? SwitchLocator.Outcome.FAILED : stretch.march(count, length);
            if (outcome == SwitchLocator.Outcome.FAILED || outcome == SwitchLocator.Outcome.AT_START) {
                return false;
            }
            guard = outcome == SwitchLocator.Outcome.SWITCH ? run.locator.fired(run.mode) : guard;
            if (stretch.count == count && stretch.isEven()) {
                fired = guard;
                return true;
            }
            length = stretch.length();
        }
        return false;
    }

    /** A graze can vanish on other elements. Then the unequal ones that saw it stand, as the residual will show. */
    private SwitchLocator.Outcome remarch(int planned, double length) {
        SwitchLocator.Outcome outcome = stretch.march(planned, length);
        fired = outcome == SwitchLocator.Outcome.CLEAR || outcome == SwitchLocator.Outcome.FAILED
                ? null
                : run.locator.fired(run.mode);
        return outcome;
    }

    private void rescue(double end) {
        if (rescue == null) {
            rescue = new AdaptiveMarch(run, settings.tolerance(), false);
        }
        double from = run.here.time;
        run.recorder.freeBoundary();
        rescue.advanceTo(end);
        run.recorder.notes.add(
                from,
                "the equations had no solution on the grid's elements, so that step was divided by error control");
    }
}
