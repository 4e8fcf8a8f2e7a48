package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One accurate simulation of an optimum from its initial state to its end.
 *
 * @param error the largest distance from a node, as a share of that state's range
 * @param feedback whether it took the {@link Feedback} law
 */
@API(status = INTERNAL)
public record Playback(double error, double objective, boolean feedback) {}
