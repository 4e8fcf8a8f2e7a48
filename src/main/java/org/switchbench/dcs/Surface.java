package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.expr.Expr;

/**
 * What a switching function is for, beyond its ψ and α.
 *
 * @param tie a flag that is 1 while the state stays on the surface without sliding, or zero if no comparison reads that
 * @param memory for a hysteresis, a flag that holds α as it was until this instant; else zero
 * @param watchedOnly whether only the conditions of events read it, so that crossing it changes nothing
 */
@API(status = INTERNAL)
public record Surface(Kind kind, Expr tie, Expr memory, boolean watchedOnly) {
    static final Surface PLAIN = new Surface(Kind.PLAIN, Expr.ZERO, Expr.ZERO, false);

    public enum Kind {
        PLAIN,
        /** ψ = sin(π e) for all the jumps of ⌊e⌋. */
        FLOOR,
        /** The same, where e counts the knots of a table. */
        TABLE,
        /** ψ is the distance from the threshold that comes next. Between the two, α starts at 0. */
        HYSTERESIS,
        /** The same, starting at 1. */
        HYSTERESIS_ON
    }

    public boolean remembers() {
        return !memory.isZero();
    }

    public boolean canTie() {
        return !tie.isZero();
    }

    /** The one flag that it has, or else a constant. */
    public Expr flag() {
        return remembers() ? memory : tie;
    }
}
