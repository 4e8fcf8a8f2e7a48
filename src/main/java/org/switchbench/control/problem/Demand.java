package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A constraint, and when it must hold.
 *
 * @param time with {@code share}, the instant time + share × horizon
 */
@API(status = INTERNAL)
public record Demand(Constraint constraint, When when, double time, double share) {
    public enum When {
        ALWAYS,
        /** An equation would overdetermine a constant control anywhere else. */
        INTERVAL_ENDS,
        INSTANT
    }

    static Demand along(Constraint constraint) {
        return new Demand(constraint, constraint.equality() ? When.INTERVAL_ENDS : When.ALWAYS, 0, 0);
    }
}
