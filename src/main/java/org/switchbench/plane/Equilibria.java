package org.switchbench.plane;

import java.util.List;

/**
 * The equilibria that a search of a frame found.
 *
 * @param note why there may be others that are not listed; empty if there is no such reason
 */
public record Equilibria(List<Equilibrium> points, String note) {}
