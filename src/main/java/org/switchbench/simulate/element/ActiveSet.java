package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.simulate.equations.Side;

/** One mode as the solver sees it: each pair's side, the equations that hold, and the guards that end it. */
@API(status = INTERNAL)
public final class ActiveSet {
    public final byte[] sides;
    public final boolean frozen;
    public final HeldBasis basis;

    /** The value at which each level is held or ends its side: zero, a depth inside a surface, or a rebound speed. */
    public final double[] targets;

    public final Guard[] guards;

    /**
     * Pairs on a side whose level has not moved from zero, which are therefore on their surface with z at a bound. A
     * pair stops resting as soon as an element shows it to move.
     */
    public final boolean[] resting;

    /** How often {@link #resting} has changed. */
    public int wakings;

    public ActiveSet(
            byte[] sides, boolean frozen, HeldBasis basis, double[] targets, List<Guard> guards, boolean[] resting) {
        this.sides = sides;
        this.frozen = frozen;
        this.basis = basis;
        this.targets = targets;
        this.guards = guards.toArray(new Guard[0]);
        this.resting = resting;
    }

    public boolean isOnSurface(int pair) {
        return sides[pair] == Side.HELD || sides[pair] == Side.TIED || resting[pair];
    }
}
