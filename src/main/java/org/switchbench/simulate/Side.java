package org.switchbench.simulate;

/** The state of one pair, as a byte so that a mode is a small array. */
final class Side {
    /** The level is negative: α = 0, an impact, or slip backwards. */
    static final byte NEGATIVE = -1;

    /** The level stays at zero and z is free: sliding, lasting contact, or stick. */
    static final byte HELD = 0;

    /** The level is positive: α = 1, an open contact, or slip forwards. */
    static final byte POSITIVE = 1;

    /** Friction that does not act. */
    static final byte IDLE = 2;

    private Side() {}

    static byte of(double level) {
        return level > 0 ? POSITIVE : NEGATIVE;
    }

    static byte opposite(byte side) {
        return (byte) -side;
    }

    static boolean isSigned(byte side) {
        return side == POSITIVE || side == NEGATIVE;
    }

    static byte[] with(byte[] sides, int index, byte side) {
        byte[] changed = sides.clone();
        changed[index] = side;
        return changed;
    }
}
