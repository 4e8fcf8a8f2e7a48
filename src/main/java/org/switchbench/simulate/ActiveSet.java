package org.switchbench.simulate;

import java.util.List;

/** One mode as the solver sees it: each pair's side, the equations that hold, and the guards that end it. */
final class ActiveSet {
    final byte[] sides;
    final boolean frozen;
    final Basis basis;

    /** The value at which each level is held or ends its side: zero, a depth inside a surface, or a rebound speed. */
    final double[] targets;

    final Guard[] guards;

    /**
     * Pairs on a side whose level has not moved from zero, which are therefore on their surface with z at a bound. A
     * pair stops resting as soon as an element shows it to move.
     */
    final boolean[] resting;

    /** How often {@link #resting} has changed. */
    int wakings;

    ActiveSet(byte[] sides, boolean frozen, Basis basis, double[] targets, List<Guard> guards, boolean[] resting) {
        this.sides = sides;
        this.frozen = frozen;
        this.basis = basis;
        this.targets = targets;
        this.guards = guards.toArray(new Guard[0]);
        this.resting = resting;
    }

    boolean isOnSurface(int pair) {
        return sides[pair] == Side.HELD || resting[pair];
    }
}
