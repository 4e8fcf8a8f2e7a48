package org.switchbench.simulate.mode;

import org.switchbench.simulate.equations.VectorField;

/**
 * Watches the returns of one level for chatter that dies down without a limit in time, as when a damped mass is held by
 * a relay. The number of switches then grows exponentially, and no computer can follow them down to a tolerance.
 */
final class ChatterWatch {
    /** Fewer returns than this are always followed. */
    private static final int MANY = 1024;

    /** The mean period must fall below this share of itself each time that the count doubles, this often in a row. */
    private static final double FALLING = 0.8;

    private static final int DOUBLINGS = 3;

    /** The period must be down to this power of the tolerance times its longest: a thousandth, by default. */
    private static final double FADED = 0.375;

    /** At the present period, at least this many returns must lie ahead. */
    private static final double HOPELESS = 1e5;

    /** A return after this many mean periods starts a new burst. */
    private static final double PAUSE = 30;

    private int returns;
    private int doublings;
    private double mark;
    private double mean;
    private double longest;

    /** Records a return after a period, which is infinite for the first one. */
    boolean hasFaded(double time, double period, VectorField field) {
        if (returns > 2 && period > PAUSE * mean) {
            returns = 0;
            mean = 0;
        }
        longest = returns++ == 0 ? 0 : Math.max(longest, period);
        if (Integer.bitCount(returns) == 1) {
            double latest = 2 * (time - mark) / returns;
            doublings = latest < FALLING * mean ? doublings + 1 : 0;
            mean = latest;
            mark = time;
        }
        return returns >= MANY
                && doublings >= DOUBLINGS
                && period <= mean
                && period <= Math.pow(field.tolerance, FADED) * longest
                && HOPELESS * period <= field.endTime - time;
    }
}
