package org.switchbench.simulate.event;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.Secant;

/**
 * Cuts an element back to its first switch. A switch is a zero of a guard at the end of an element that is solved anew
 * for each length, which is what cross complementarity demands; so it has the method's full order.
 */
@API(status = INTERNAL)
public final class SwitchLocator {
    public enum Outcome {
        /** The mode holds throughout. */
        CLEAR,
        /** The element now ends where {@link #fired} is zero. */
        SWITCH,
        /** The mode does not hold for any length of time; the element is void. */
        AT_START,
        FAILED
    }

    /** A zero is located to within this many roundings of the guard. */
    public static final double LOCATED = 2;

    /** A level that is still this many roundings from zero when its bracket has closed did not pass through zero. */
    private static final double JUMP = 1e9;

    /** Looking for a short excursion, each try is this many times shorter. */
    private static final double SHRINK = 8;

    /** A zero of the interpolant beyond this fraction is the one that has just been located. */
    private static final double AT_END = 1 - 1e-9;

    /** No rounding excuses an α that starts this far outside its range. */
    private static final double OUT_OF_RANGE = 1e-3;

    private static final int MOST_SHRINKS = 24;
    private static final int MOST_ROUNDS = 100;

    private final ElementSolver elementSolver;
    private final GuardScreen screen;
    private final GuardScan scan;
    private final Grazing grazing;
    private final FiniteElement probe;
    private final KernelPoint origin;
    private int fired;
    private boolean jumped;

    /** The tolerance of the last search. At a multiple zero the rounding turns out far smaller, and it is searched again. */
    private double locatedTo;

    public SwitchLocator(ElementSolver elementSolver, Grazing grazing) {
        this.grazing = grazing;
        this.elementSolver = elementSolver;
        screen = new GuardScreen(elementSolver);
        scan = new GuardScan(elementSolver, screen);
        probe = elementSolver.newElement();
        origin = new KernelPoint(elementSolver.field.layout);
    }

    /** The guard that ended the mode, after a switch. */
    public Guard fired(ActiveSet mode) {
        return jumped ? mode.guards[fired].asJump() : mode.guards[fired];
    }

    /** Checks a solved element, and shortens it until no guard is violated inside it. */
    public Outcome check(FiniteElement element, ActiveSet mode) {
        for (int g = 0; g < mode.guards.length && mode.basis.rank() > 0; g++) {
            Guard guard = mode.guards[g];
            if (guard.kind() == Guard.Kind.BOUND
                    && elementSolver.field.layout.isSwitch(guard.pair())
                    && guard.at(element.start) < -OUT_OF_RANGE) {
                fired = g;
                jumped = false;
                return Outcome.AT_START;
            }
        }
        Outcome outcome = Outcome.CLEAR;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int located = outcome == Outcome.SWITCH ? fired : -1;
            Outcome next = screen.look(element, mode, located) ? cut(element, mode, located) : Outcome.CLEAR;
            if (next != Outcome.SWITCH) {
                return next != Outcome.CLEAR ? next : elementSolver.isDefined(element) ? outcome : Outcome.FAILED;
            }
            outcome = next;
        }
        return Outcome.FAILED;
    }

    private Outcome cut(FiniteElement element, ActiveSet mode, int located) {
        origin.set(element.start);
        scan.reset();
        for (GuardScan.Finding found = scan.first(element, mode);
                found != GuardScan.Finding.CLEAR;
                found = scan.first(element, mode)) {
            if (found == GuardScan.Finding.UNRESOLVED) {
                return Outcome.FAILED;
            }
            int g = scan.guard;
            double length = scan.trough * element.h;
            double value = scan.trough == 1 ? mode.guards[g].at(element.end) : valueAt(probe, length, mode, g);
            if (Double.isNaN(value)) {
                return Outcome.FAILED;
            }
            if (value < screen.threshold[g]
                    && !(g == located && scan.root > AT_END && !(Precision.VIOLATION * screen.noise[g] < locatedTo))
                    && !isTouch(scan.trough == 1 ? element : probe, element.h, mode, g)) {
                return locate(
                        element,
                        mode,
                        g,
                        new Secant.Sample(length, value),
                        new Secant.Guess(scan.root * element.h, scan.slope / element.h),
                        scan.crest * element.h);
            }
            scan.cleared[g] = scan.trough;
        }
        for (int g = 0; g < mode.guards.length; g++) {
            double value = mode.guards[g].at(element.end);
            if (screen.watched[g]
                    && g != located
                    && value < screen.threshold[g]
                    && !isTouch(element, element.h, mode, g)) {
                return locate(element, mode, g, new Secant.Sample(element.h, value), Secant.Guess.NONE, 0);
            }
        }
        return Outcome.CLEAR;
    }

    private boolean isTouch(FiniteElement dipping, double step, ActiveSet mode, int g) {
        return grazing.isTouch(mode.guards[g], dipping, mode, step, h -> valueAt(probe, h, mode, g));
    }

    private double valueAt(FiniteElement element, double length, ActiveSet mode, int g) {
        return elementSolver.solve(element, origin, length, mode) ? mode.guards[g].at(element.end) : Double.NaN;
    }

    private Outcome locate(
            FiniteElement element, ActiveSet mode, int g, Secant.Sample beyond, Secant.Guess guess, double crest) {
        fired = g;
        jumped = false;
        locatedTo = 0;
        Guard guard = mode.guards[g];
        if (guard.kind() == Guard.Kind.DEPENDENT) {
            return Outcome.AT_START;
        }
        Secant.Sample low = new Secant.Sample(0, guard.at(origin));
        Secant.Sample high = beyond;
        // A guard that starts at zero ends its mode at once, unless it first rises, however briefly.
        double length = crest > 0 ? crest : high.x() / SHRINK;
        int flat = 0;
        for (int shrinks = 0; !(low.value() > Precision.VIOLATION * screen.noise[g]); shrinks++) {
            if (flat == 2 || shrinks == MOST_SHRINKS || (crest == 0 && isFalling(guard, mode))) {
                return locateTurn(element, mode, guard, high.x());
            }
            double value = valueAt(element, length, mode, g);
            if (Double.isNaN(value)) {
                return Outcome.FAILED;
            }
            screen.measure(element, mode);
            if (value < screen.threshold[g]) {
                high = new Secant.Sample(length, value);
            } else if (value > Precision.VIOLATION * screen.noise[g]) {
                low = new Secant.Sample(length, value);
            } else {
                flat++;
            }
            length /= SHRINK;
        }
        locatedTo = LOCATED * screen.noise[g];
        if (!Secant.solve(h -> valueAt(element, h, mode, g), low, high, guess, locatedTo)) {
            return Outcome.FAILED;
        }
        jumped = guard.kind() == Guard.Kind.LEVEL && guard.at(element.end) < -JUMP * screen.noise[g];
        return Outcome.SWITCH;
    }

    /** A level that a root keeps within its error of zero leaves its side when the push back ends. */
    private Outcome locateTurn(FiniteElement element, ActiveSet mode, Guard guard, double length) {
        VectorField field = elementSolver.field;
        double first = field.pushesBack(guard.pair(), guard.sign(), origin);
        double noise = Precision.EPSILON * elementSolver.rounding.size[field.slopeOf(guard.pair())];
        if (guard.kind() != Guard.Kind.LEVEL || Double.isNaN(first)) {
            return Outcome.AT_START;
        }
        DoubleUnaryOperator push = h -> elementSolver.solve(element, origin, h, mode)
                ? field.pushesBack(guard.pair(), guard.sign(), element.end)
                : Double.NaN;
        double last = push.applyAsDouble(length);
        if (!(first > Precision.VIOLATION * noise)) {
            // A dip against the push is an error of the element, not of the mode.
            return last > Precision.VIOLATION * noise && first > -Precision.DEPENDENT / Precision.EPSILON * noise
                    ? Outcome.FAILED
                    : Outcome.AT_START;
        }
        return last < 0
                        && Secant.solve(
                                push,
                                new Secant.Sample(0, first),
                                new Secant.Sample(length, last),
                                Secant.Guess.NONE,
                                LOCATED * noise)
                ? Outcome.SWITCH
                : Outcome.FAILED;
    }

    /** Whether a level's guard is already on its way down at the start. */
    private boolean isFalling(Guard guard, ActiveSet mode) {
        if (guard.kind() != Guard.Kind.LEVEL || mode.frozen) {
            return false;
        }
        int slope = elementSolver.field.slopeOf(guard.index());
        return guard.sign() * origin.out[slope] < -Precision.DEPENDENT * elementSolver.rounding.size[slope];
    }
}
