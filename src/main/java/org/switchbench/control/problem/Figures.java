package org.switchbench.control.problem;

import org.switchbench.expr.Notation;

/** Numbers as they appear in messages. */
public final class Figures {
    private static final int DIGITS = 3;

    private Figures() {}

    public static String number(double value) {
        return Notation.number(value, DIGITS);
    }

    public static String percent(double share) {
        return Notation.number(100 * share, 2) + " %";
    }

    /** A control interval, counted from one, with its times. */
    public static String interval(int index, double[] times) {
        return "interval " + (index + 1) + " (t = " + Notation.number(times[index], DIGITS + 1) + " to "
                + Notation.number(times[index + 1], DIGITS + 1) + ")";
    }
}
