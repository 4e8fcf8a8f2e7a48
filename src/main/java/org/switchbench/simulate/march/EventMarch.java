package org.switchbench.simulate.march;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.EventRule;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.event.SwitchLocator;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.jump.Clock;
import org.switchbench.simulate.jump.Conditions;
import org.switchbench.simulate.jump.PileUp;

/** Carries out what is due at one instant: the control law, then the events in file order, and those that they set off. */
final class EventMarch {
    /** An element of this share of the horizon shows which way a level at rest goes. */
    private static final double PROBE = 1e-5;

    private static final int MOST_PROBES = 40;

    /** At a Zeno point, a state that is down to this share of its peak tends to zero. */
    private static final double VANISHED = 1e-4;

    private final RunState run;
    private final VectorField field;
    private final KernelLayout layout;
    private final List<EventRule> events;
    private final List<Clock> clocks;
    private final List<Kernel> resets;
    private final List<SparseKernel> derivatives;
    private final @Nullable ControlLaw law;
    private final @Nullable Clock lawClock;
    private final Conditions conditions;
    private final PileUp pileUp;
    private final FiniteElement probe;

    /** The point and the mode that led to this instant. */
    private final KernelPoint arrival;

    private ActiveSet arrivedIn;
    private final BitSet pending = new BitSet();
    private BitSet holding = new BitSet();
    private double nextTick;
    private int wakings;

    /** Why there is no mode at present, which a firing may yet mend. */
    private @Nullable Halt stuck;

    EventMarch(RunState run, Request request) {
        this.run = run;
        field = run.field;
        layout = field.layout;
        events = field.equations.system.events();
        clocks = Lists.map(events, event -> Clock.of(event, field, request));
        resets = Lists.map(events, event -> Kernel.compile(field.equations.inputs, event.values()));
        derivatives = run.variations == null
                ? List.of()
                : Lists.map(events, event -> field.kernels.derivatives(event.values()));
        law = request.options().law();
        lawClock = law == null ? null : Clock.of(law, field, request);
        conditions = new Conditions(field, run.chooser);
        pileUp = new PileUp(field, request.startTime());
        probe = run.elementSolver.newElement();
        arrival = new KernelPoint(layout);
        arrivedIn = run.mode;
    }

    /** At the start of the run. What holds there has not turned true. */
    void start() {
        arrival.set(run.here);
        applyLaw();
        settleDoubts();
        holding = conditions.ahead(run.here, run.mode);
        holding.stream()
                .forEach(event -> run.recorder.notes.add(
                        "The condition of '" + events.get(event).name()
                                + "' is true at the start, so it fires only once it has been false."));
        fireAll();
    }

    double nextTick() {
        return nextTick;
    }

    /** Whether a clock is due, or a level has left its rest or come to it with no switch. */
    boolean isDue() {
        if (nextTick <= run.here.time + 2 * field.instant(run.here.time)) {
            return true;
        }
        boolean woken = run.mode.wakings != wakings;
        wakings = run.mode.wakings;
        return woken && !conditions.ahead(run.here, run.mode).equals(holding);
    }

    /** Takes the next mode, and fires what is due. {@code moved} says that time has passed since the last change. */
    void change(Supplier<ActiveSet> next, boolean moved) {
        arrival.set(run.here);
        arrivedIn = run.mode;
        choose(next);
        if (moved) {
            observe(conditions.ahead(conditions.instant(run.here, run.mode), run.mode));
        }
        applyLaw();
        fireAll();
    }

    private void choose(Supplier<ActiveSet> next) {
        try {
            run.mode = next.get();
            stuck = null;
        } catch (Halt noMode) {
            stuck = noMode;
        }
    }

    private void applyLaw() {
        while (law != null && lawClock != null && lawClock.isDue(run.here.time)) {
            double[] controls = law.controls(
                    (int) lawClock.tick(),
                    Arrays.copyOf(run.here.in, field.equations.system.states().size()));
            run.recorder.controls.set(run.here.time, controls);
            System.arraycopy(controls, 0, run.here.in, layout.controls, controls.length);
            choose(() -> run.chooser.afterJump(run.here, run.mode));
        }
    }

    private void fireAll() {
        for (int event = nextToFire(-1); event >= 0; event = nextToFire(event)) {
            fire(event);
            choose(() -> run.chooser.afterJump(run.here, run.mode));
        }
        if (stuck != null) {
            int closing = pileUp.closingIn(run.here.time);
            if (closing < 0) {
                throw stuck;
            }
            goOnFromLimit(closing);
            fireAll();
        }
        wakings = run.mode.wakings;
        nextTick = lawClock == null ? Double.POSITIVE_INFINITY : lawClock.next();
        for (Clock clock : clocks) {
            nextTick = Math.min(nextTick, clock.next());
        }
    }

    /** During an impact the conditions wait for its end. */
    private int nextToFire(int justFired) {
        settleDoubts();
        if (stuck == null && !run.mode.frozen) {
            observe(conditions.ahead(run.here, run.mode));
            if (justFired >= 0
                    && events.get(justFired).condition() != null
                    && pileUp.hasAccumulated(
                            justFired, holding.get(justFired) && !conditions.isHeld(justFired, run.mode))) {
                goOnFromLimit(justFired);
            }
        }
        for (int event = 0; event < events.size(); event++) {
            if (pending.get(event) || clocks.get(event).isDue(run.here.time)) {
                return event;
            }
        }
        return -1;
    }

    /** What an event has all but brought to zero is zero in the limit. The run can go on if it then rests on the surface. */
    private void goOnFromLimit(int event) {
        for (int row : events.get(event).rows()) {
            run.here.in[row] = Math.abs(run.here.in[row]) <= VANISHED * run.grazing.peak(row) ? 0 : run.here.in[row];
        }
        choose(() -> run.chooser.afterJump(run.here, run.mode));
        settleDoubts();
        if (stuck != null || !conditions.isHeld(event, run.mode)) {
            throw pileUp.accumulation(event);
        }
        run.recorder.irregular.set(run.recorder.elements());
        run.recorder.notes.add(
                run.here.time,
                "the firings of '" + events.get(event).name()
                        + "' accumulate (a Zeno point); the run goes on from their limit");
        observe(conditions.ahead(run.here, run.mode));
    }

    private void observe(BitSet now) {
        now.stream().filter(event -> !holding.get(event)).forEach(pending::set);
        holding = now;
    }

    private void settleDoubts() {
        double h = PROBE * field.horizon;
        for (int round = 0;
                round < MOST_PROBES && stuck == null && !run.mode.frozen && conditions.areInDoubt(run.mode);
                round++) {
            SwitchLocator.Outcome outcome = run.elementSolver.solve(probe, run.here, h, run.mode)
                    ? run.locator.check(probe, run.mode)
                    : SwitchLocator.Outcome.FAILED;
            if (outcome == SwitchLocator.Outcome.AT_START) {
                choose(() -> run.chooser.next(run.here, run.mode, run.locator.fired(run.mode), true, null));
            } else if (outcome == SwitchLocator.Outcome.FAILED) {
                h /= 4;
            } else {
                return;
            }
        }
    }

    private void fire(int index) {
        EventRule event = events.get(index);
        KernelPoint here = run.here;
        run.recorder.checkCancelled(here.time);
        pileUp.fire(index, here.time);
        pending.clear(index);
        holding.set(index, event.condition() != null);
        KernelPoint before = conditions.instant(here, run.mode);
        double[] values = new double[event.rows().size()];
        resets.get(index).evaluate(before.in, values);
        if (run.variations != null) {
            if (event.condition() == null) {
                clocks.get(index).announce(run.variations, here);
            }
            run.variations.reset(before, run.mode, event.rows(), derivatives.get(index));
        }
        clocks.get(index).tick();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw Halt.failure(
                        here.time,
                        "'" + event.name() + "' sets "
                                + field.equations.stateName(event.rows().get(i)) + " to a value that is "
                                + (Double.isNaN(values[i]) ? "not a number (NaN)" : "infinite"));
            }
            here.in[event.rows().get(i)] = values[i];
        }
        run.enterBetween(arrivedIn);
        run.recorder.addEvent(event.name(), arrival, before.in, here);
        if (event.stop()) {
            throw Halt.byEvent(event.name());
        }
    }
}
