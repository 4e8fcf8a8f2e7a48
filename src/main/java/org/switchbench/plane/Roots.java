package org.switchbench.plane;

import java.util.function.DoubleUnaryOperator;

/** The zero of a function of one variable between two values of opposite sign. */
final class Roots {
    /** A few roundings of the share, and of the function's size at the ends. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** Smooth functions need under ten; the rest are for poles and jumps. */
    private static final int MOST_STEPS = 60;

    private Roots() {}

    /** The place in [0, 1] by the Illinois rule, given the values at 0 and at 1. */
    static double share(DoubleUnaryOperator function, double atZero, double atOne) {
        if (atZero == 0 || atOne == 0) {
            return atZero == atOne ? 0.5 : atZero == 0 ? 0 : 1;
        }
        double small = ROUNDING * Math.min(Math.abs(atZero), Math.abs(atOne));
        double old = 0;
        double oldValue = atZero;
        double last = 1;
        double lastValue = atOne;
        for (int step = 0; step < MOST_STEPS && Math.abs(last - old) > ROUNDING; step++) {
            double next = last + (old - last) * lastValue / (lastValue - oldValue);
            next = next >= 0 && next <= 1 && Double.isFinite(oldValue) ? next : (old + last) / 2;
            double value = function.applyAsDouble(next);
            if (!(Math.abs(value) > small) || Math.abs(next - last) <= ROUNDING) {
                return next;
            } else if ((value < 0) == (lastValue < 0)) {
                oldValue /= 2;
            } else {
                old = last;
                oldValue = lastValue;
            }
            last = next;
            lastValue = value;
        }
        return last;
    }
}
