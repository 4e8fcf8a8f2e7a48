package org.switchbench.simulate.march;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.event.Grazing;
import org.switchbench.simulate.event.SwitchLocator;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.journal.TrajectoryRecorder;
import org.switchbench.simulate.mode.ModeChooser;
import org.switchbench.simulate.sensitivity.Variations;

/** The state of a run by the active-set route: where it stands, in which mode, and what happens at a switch. */
@API(status = INTERNAL)
public final class RunState {
    /** More switches than this are chattering that does not accumulate, and would only fill the memory. */
    private static final int MOST_SWITCHES = 1_000_000;

    /** This many switches with no time passing are a loop. */
    private static final int MOST_AT_ONCE = 20_000;

    final VectorField field;
    final ElementSolver elementSolver;
    final SwitchLocator locator;
    final Grazing grazing;
    final TrajectoryRecorder recorder;
    final KernelPoint here;
    ActiveSet mode;

    final ModeChooser chooser;
    final @Nullable Variations variations;
    private @Nullable ImpactMarch impact;
    private final @Nullable EventMarch events;

    private @Nullable ActiveSet recorded;
    private @Nullable ActiveSet movedIn;
    /** How far the last element moved each state, and its length. They set the rounding in the present state. */
    private final double[] lastSpan;

    private double lastStep;
    private double frozenTime;
    private boolean moved;
    private int recordedWakings;
    private int switches;
    private int atOnce;

    public RunState(
            ElementSolver elementSolver,
            TrajectoryRecorder recorder,
            Request request,
            @Nullable Variations variations) {
        this.elementSolver = elementSolver;
        this.recorder = recorder;
        this.variations = variations;
        field = elementSolver.field;

        grazing = new Grazing(elementSolver, request.settings());
        locator = new SwitchLocator(elementSolver, grazing);
        chooser = new ModeChooser(elementSolver);

        lastSpan = new double[field.layout.states];
        here = field.start(request);
        mode = chooser.first(here);
        boolean timed = request.options().law() != null
                || !field.equations.system.events().isEmpty();
        events = timed ? new EventMarch(this, request) : null;
        if (events != null) {
            events.start();
        }
    }

    /** Carries out what takes no time: impacts, jumps of signals, and ticks of clocks. Then tells whether a time is still ahead. */
    boolean isBefore(double time) {
        while (here.time < time) {
            recorder.checkCancelled(here.time);
            if (mode.frozen) {
                impact = impact == null ? new ImpactMarch(elementSolver) : impact;
                impact.advance(this);
            } else if (field.atBreakpoint(here.time) || (events != null && events.isDue())) {
                change(null, false, null);
            } else {
                return true;
            }
        }
        return false;
    }

    /** Where the elements on the way to a time must end at the latest. */
    double stopBefore(double time) {
        double breakpoint =
                events == null ? field.nextBreakpoint() : Math.min(field.nextBreakpoint(), events.nextTick());
        return breakpoint < time - 2 * field.instant(time) ? breakpoint : time;
    }

    boolean reaches(double time, double stop) {
        return stop - time <= 2 * field.instant(stop);
    }

    /** The longest element that keeps the sensitivities accurate. */
    double longestStep() {
        return variations == null ? Double.POSITIVE_INFINITY : variations.longestStep();
    }

    /** Accepts an element of the present mode. One that is shorter than an instant moves the state but is not kept. */
    void accept(FiniteElement element, double stop) {
        KernelPoint end = element.end;
        boolean arrived = !mode.frozen && reaches(end.time, stop);
        if (arrived) {
            field.place(end, stop);
        }
        frozenTime += mode.frozen ? element.h : 0;
        moved |= !mode.frozen;
        end.numericalTime = end.time + frozenTime;
        if (mode.frozen || arrived || element.h > field.instant(end.time)) {
            record(element);
            element.span(lastSpan);
            lastStep = element.h;
            atOnce = mode.frozen ? atOnce : 0;
        }
        if (variations != null) {
            variations.advance(element, mode);
        }
        if (mode != movedIn) {
            chooser.moved(mode);
            movedIn = mode;
        }
        here.set(end);
        field.roots.follow(here);
    }

    private void record(FiniteElement element) {
        if (mode != recorded || mode.wakings != recordedWakings) {
            recorded = mode;
            recordedWakings = mode.wakings;
            recorder.requireDefined(mode.sides, here.time);
            recorder.enter(shown(mode));
            chooser.remarks.forEach(remark -> recorder.notes.add(here.time, remark));
        }
        recorder.add(element);
        remark(element);
    }

    private static byte[] shown(ActiveSet mode) {
        byte[] shown = mode.sides.clone();
        for (int pair = 0; pair < shown.length; pair++) {
            shown[pair] = mode.resting[pair] ? Side.HELD : shown[pair];
        }
        return shown;
    }

    /** Makes a mode that of the next firing. A firing is no part of an impact. */
    void enterBetween(ActiveSet led) {
        byte[] shown = shown(led);
        for (int contact = 0; contact < field.layout.contacts && led.frozen; contact++) {
            shown[field.layout.normal(contact)] = Side.POSITIVE;
        }
        recorder.enter(shown);
        recorded = null;
    }

    private void remark(FiniteElement element) {
        if (grazing.touched >= 0) {
            recorder.notes.add(
                    here.time,
                    "the trajectory is about to touch a limit of '" + field.equations.name(grazing.touched)
                            + "' to within its own error, which was taken as no switch");
            grazing.touched = -1;
        }
        if (mode.basis.rank() > 0 && elementSolver.coupling.hasChangedSign(mode.basis)) {
            recorder.notes.add(
                    element.end.time,
                    field.layout.isUnknown(mode.basis.rows()[0])
                            ? "the algebraic equations have passed a singular point, so their solution may not be unique"
                            : "the sliding mode has stopped attracting, so the solution is not unique; it stays on its surface");
        }
    }

    /** Goes on after the locator's verdict on the last element. */
    void follow(SwitchLocator.Outcome outcome) {
        if (outcome != SwitchLocator.Outcome.CLEAR) {
            change(locator.fired(mode), outcome == SwitchLocator.Outcome.AT_START, null);
        } else if (!mode.frozen && chooser.hasArrived(here, mode)) {
            change(null, false, null);
        }
    }

    /** Takes the next mode. The arguments are those of {@link ModeChooser#next}. */
    void change(@Nullable Guard fired, boolean refute, @Nullable String stall) {
        if (here.time >= field.endTime) {
            return;
        }
        if (fired != null && (++switches > MOST_SWITCHES || ++atOnce > MOST_AT_ONCE)) {
            throw Halt.failure(
                    here.time,
                    "'" + field.equations.name(fired.pair()) + "' chatters: "
                            + (switches > MOST_SWITCHES
                                    ? MOST_SWITCHES + " switches have not reached the end"
                                    : "it keeps switching while no time passes"));
        }
        recorder.freeBoundary();
        elementSolver.rounding.recall(lastSpan, lastStep);
        if (variations != null) {
            variations.arrive(here, mode, fired);
        }
        grazing.modeChanged();
        if (events == null) {
            mode = next(fired, refute, stall);
        } else {
            events.change(() -> next(fired, refute, stall), moved);
        }
        moved = false;
        if (!mode.frozen && impact != null) {
            impact.finish(here);
        }
    }

    private ActiveSet next(@Nullable Guard fired, boolean refute, @Nullable String stall) {
        ActiveSet next = chooser.next(here, mode, fired, refute, stall);
        boolean jumped = fired != null && fired.kind() == Guard.Kind.JUMP;
        if (jumped || chooser.hasHandedOver()) {
            recorder.irregular.set(Math.max(0, recorder.elements() - (jumped ? 1 : 0)), recorder.elements() + 1);
        }
        return next;
    }
}
