package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The state of one pair, as a byte so that a mode is a small array. */
@API(status = INTERNAL)
public final class Side {
    /** The level is negative: α = 0, an impact, or slip backwards. */
    public static final byte NEGATIVE = -1;

    /** The level stays at zero and z is free: sliding, lasting contact, or stick. */
    public static final byte HELD = 0;

    /** The level is positive: α = 1, an open contact, or slip forwards. */
    public static final byte POSITIVE = 1;

    /** Friction that does not act. */
    public static final byte IDLE = 2;

    /** The level stays at zero with α = ½, and comparisons have their ordinary values. */
    public static final byte TIED = 4;

    private Side() {}

    public static byte of(double level) {
        return level > 0 ? POSITIVE : NEGATIVE;
    }

    public static byte opposite(byte side) {
        return (byte) -side;
    }

    public static boolean isSigned(byte side) {
        return side == POSITIVE || side == NEGATIVE;
    }

    public static byte[] with(byte[] sides, int index, byte side) {
        byte[] changed = sides.clone();
        changed[index] = side;
        return changed;
    }
}
