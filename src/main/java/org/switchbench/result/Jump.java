package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A change of the state in no time.
 *
 * @param name the event's; empty for an impact, whose contacts are in the modes of its elements
 * @param before the boundary of the trajectory that has the state before it
 * @param after the boundary that has the state after it
 */
@API(status = INTERNAL)
public record Jump(Cause cause, String name, int before, int after) {
    public enum Cause {
        IMPACT,
        EVENT
    }
}
