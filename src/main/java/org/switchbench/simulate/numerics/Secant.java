package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;

/** Finds the zero of a function that is dear to evaluate: the secant method, kept inside a bracket by bisection. */
@API(status = INTERNAL)
public final class Secant {
    private static final int MOST_STEPS = 150;

    private Secant() {}

    /** A point and the function's value there. */
    public record Sample(double x, double value) {}

    /** About where the zero is, and the slope there. */
    public record Guess(double x, double slope) {
        public static final Guess NONE = new Guess(Double.NaN, Double.NaN);
    }

    /**
     * The function is positive at {@code low} and negative at {@code high}, or NaN if it cannot be evaluated.
     *
     * @return whether the last evaluation is at the zero: within the tolerance of it, or just past a jump
     */
    public static boolean solve(DoubleUnaryOperator function, Sample low, Sample high, Guess guess, double tolerance) {
        double left = low.x();
        double right = high.x();
        Sample last = guess.x() - left < right - guess.x() ? low : high;
        double x = guess.x();
        double stride = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!(x > left && x < right)) {
                x = (left + right) / 2;
            }
            double value = function.applyAsDouble(x);
            if (Double.isNaN(value) || Math.abs(value) <= tolerance) {
                return !Double.isNaN(value);
            }
            left = value > 0 ? x : left;
            right = value > 0 ? right : x;
            if (right - left <= 4 * Precision.EPSILON * right) {
                break;
            }
            double change = step == 0 && x == guess.x() && guess.slope() < 0
                    ? -value / guess.slope()
                    : -value * (x - last.x()) / (value - last.value());
            last = new Sample(x, value);
            // As in Brent's method, a step that fails to halve gives way to bisection, and none is below a rounding.
            boolean shrinking = Math.abs(change) < stride / 2;
            stride = shrinking ? Math.abs(change) : right - left;
            x = shrinking
                    ? x + Math.copySign(Math.max(Math.abs(change), 2 * Precision.EPSILON * x), change)
                    : Double.NaN;
        }
        return !Double.isNaN(function.applyAsDouble(right));
    }
}
