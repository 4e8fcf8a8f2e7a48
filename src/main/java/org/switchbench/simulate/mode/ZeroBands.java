package org.switchbench.simulate.mode;

import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.element.RoundingScales;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;

/** What counts as zero for each level at the present instant, and so which sides the levels alone decide. */
final class ZeroBands {
    /** The side of a pair that is on its surface, so that the rates must decide. */
    static final byte UNDECIDED = 3;

    /** A level is zero within this many roundings, or if it reaches zero within this many instants. */
    private static final double ROUNDINGS = 64;

    private static final double INSTANTS = 4;

    /** A gap this many band widths below zero is inside its surface, not on it. */
    private static final double INSIDE = 64;

    /** By level: for a gap its depth if it is inside the surface, and for a normal velocity the speed of rebound. */
    final double[] targets;

    private final VectorField field;
    private final KernelLayout layout;
    private final double[] widths;
    private final double[] natural;

    ZeroBands(VectorField field) {
        this.field = field;
        layout = field.layout;
        widths = new double[layout.flow];
        natural = new double[layout.flow];
        targets = new double[layout.flow];
    }

    /** With {@code fresh} time has passed; otherwise, as in an impact, whatever was zero still is. */
    void measure(KernelPoint point, RoundingScales rounding, boolean fresh) {
        double span = point.in[layout.clock] * INSTANTS * field.instant(point.time);
        for (int level = 0; level < layout.flow; level++) {
            double travel = span * Math.abs(point.out[field.slopeOf(level)]);
            natural[level] =
                    ROUNDINGS * Precision.EPSILON * rounding.size[level] + (Double.isFinite(travel) ? travel : 0);
            widths[level] = fresh ? natural[level] : Math.max(widths[level], natural[level]);
        }
    }

    /** What a mode held at zero, or let stray a little past it, is zero. */
    void inherit(ActiveSet mode, KernelPoint point) {
        for (int pair = 0; pair < layout.pairs; pair++) {
            if (mode.isOnSurface(pair)) {
                admit(pair, point.out[pair] - mode.targets[pair]);
                for (int level : field.equations.chains[pair]) {
                    admit(level, point.out[level] - mode.targets[level]);
                }
            }
        }
        for (Guard guard : mode.guards) {
            if (guard.kind() == Guard.Kind.LEVEL && guard.at(point) < 0) {
                admit(guard.index(), guard.at(point));
            }
        }
    }

    /** Lets this value of a level count as zero. */
    void admit(int level, double value) {
        if (2 * Math.abs(value) > widths[level]) {
            widths[level] = 2 * Math.abs(value);
        }
    }

    /** Lets the sign of a level decide, however small it is. */
    void exclude(int level) {
        widths[level] = 0;
    }

    boolean isZero(int level, double value) {
        return Math.abs(value) <= widths[level];
    }

    boolean isTouching(int normal, KernelPoint point) {
        return point.out[normal] <= widths[normal];
    }

    /** Newton's impact law: each contact that closes now must leave at e times the speed at which it came. */
    void aim(KernelPoint point, boolean plastic) {
        for (int contact = 0; contact < layout.contacts; contact++) {
            int normal = layout.normal(contact);
            double speed = -point.out[layout.inner + normal];
            boolean strikes = isTouching(normal, point) && speed > widths[layout.inner + normal];
            targets[layout.inner + normal] = strikes && !plastic ? field.restitution(contact) * speed : 0;
            targets[normal] = point.out[normal] < -INSIDE * natural[normal] ? point.out[normal] : 0;
        }
    }

    /** The side that a pair must have at a point, given whether its contact is open; or {@link #UNDECIDED}. */
    byte required(int pair, KernelPoint point, boolean open) {

        if (layout.isUnknown(pair)) {
            return Side.HELD;
        }
        if (field.equations.remembers(pair)) {
            // A hysteresis turns as soon as its threshold is reached.
            return Side.of(isZero(pair, point.out[pair]) ? 0.5 - point.in[layout.flags + pair] : point.out[pair]);
        }
        double inner = point.out[layout.inner + pair];
        double width = widths[layout.inner + pair];
        if (layout.isNormal(pair)) {
            double target = targets[layout.inner + pair];
            if (isTouching(pair, point) && inner - target < -width) {
                return Side.NEGATIVE;
            }
            boolean parting = inner - (point.in[layout.clock] == 0 ? target : 0) > width;
            return parting || !isTouching(pair, point) ? Side.POSITIVE : UNDECIDED;
        }
        if (layout.isFriction(pair) && (open || field.friction(layout.contact(pair)) == 0)) {
            return Side.IDLE;
        }
        if (field.isAlgebraic(pair, point)) {
            return UNDECIDED;
        }
        int[] chain = field.equations.chains[pair];
        for (int k = 0; k < chain.length; k++) {
            int level = k == 0 ? pair : chain[k];
            if (Math.abs(point.out[level]) > widths[level]) {
                return Side.of(point.out[level]);
            }
        }
        return UNDECIDED;
    }
}
