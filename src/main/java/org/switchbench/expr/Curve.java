package org.switchbench.expr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A piecewise polynomial through increasing knots, continuous from the right, and constant outside them. It is the
 * value of a signal.
 */
public final class Curve {
    private final double[] knots;
    /** Piece i starts at knot i and has the coefficients of (t − knot)^0, ^1, … at {@code i × order}. */
    private final double[] coefficients;

    private final int order;
    private final double before;
    private final double after;
    private final boolean closed;
    private final int hash;

    /** With {@code closed}, the last knot still belongs to the last piece, so a slope there is the left one. */
    private Curve(double[] knots, double[] coefficients, int order, double before, double after, boolean closed) {
        this.knots = knots;
        this.coefficients = coefficients;
        this.order = order;
        this.before = before;
        this.after = after;
        this.closed = closed && knots.length > 1;
        this.hash = 31 * Arrays.hashCode(knots) + Arrays.hashCode(coefficients) + Double.hashCode(after);
    }

    private static Curve through(double[] times, double[] values, double[] coefficients, int order) {
        return new Curve(times.clone(), coefficients, order, values[0], values[values.length - 1], order > 1);
    }

    public static Curve hold(double[] times, double[] values) {
        return through(times, values, Arrays.copyOf(values, values.length - 1), 1);
    }

    public static Curve linear(double[] times, double[] values) {
        double[] coefficients = new double[2 * (times.length - 1)];
        for (int i = 0; i + 1 < times.length; i++) {
            coefficients[2 * i] = values[i];
            coefficients[2 * i + 1] = (values[i + 1] - values[i]) / (times[i + 1] - times[i]);
        }
        return through(times, values, coefficients, 2);
    }

    /** The not-a-knot cubic spline; through three points it is a parabola, through two a line. */
    public static Curve spline(double[] times, double[] values) {
        if (times.length < 3) {
            return linear(times, values);
        }
        int pieces = times.length - 1;
        double[] h = new double[pieces];
        double[] chord = new double[pieces];
        Arrays.setAll(h, i -> times[i + 1] - times[i]);
        Arrays.setAll(chord, i -> (values[i + 1] - values[i]) / h[i]);
        double[] slope = pieces == 2 ? parabolaSlopes(h, chord) : notAKnotSlopes(h, chord);
        double[] coefficients = new double[4 * pieces];
        for (int i = 0; i < pieces; i++) {
            coefficients[4 * i] = values[i];
            coefficients[4 * i + 1] = slope[i];
            coefficients[4 * i + 2] = (3 * chord[i] - 2 * slope[i] - slope[i + 1]) / h[i];
            coefficients[4 * i + 3] = (slope[i] + slope[i + 1] - 2 * chord[i]) / (h[i] * h[i]);
        }
        return through(times, values, coefficients, 4);
    }

    private static double[] parabolaSlopes(double[] h, double[] chord) {
        double bend = (chord[1] - chord[0]) / (h[0] + h[1]);
        return new double[] {chord[0] - bend * h[0], chord[0] + bend * h[0], chord[1] + bend * h[1]};
    }

    /** Continuity of the second derivative at each inner knot, and of the third at the outermost two: tridiagonal. */
    private static double[] notAKnotSlopes(double[] h, double[] chord) {
        int n = h.length;
        double[] upper = new double[n];
        double[] slope = new double[n + 1];
        upper[0] = (h[0] + h[1]) / h[1];
        slope[0] = endRow(h[0], h[1], chord[0], chord[1]) / h[1];
        for (int i = 1; i < n; i++) {
            double pivot = 2 * (h[i - 1] + h[i]) - h[i] * upper[i - 1];
            upper[i] = h[i - 1] / pivot;
            slope[i] = (3 * (h[i] * chord[i - 1] + h[i - 1] * chord[i]) - h[i] * slope[i - 1]) / pivot;
        }
        double lower = h[n - 1] + h[n - 2];
        slope[n] = (endRow(h[n - 1], h[n - 2], chord[n - 1], chord[n - 2]) - lower * slope[n - 1])
                / (h[n - 2] - lower * upper[n - 1]);
        for (int i = n - 1; i >= 0; i--) {
            slope[i] -= upper[i] * slope[i + 1];
        }
        return slope;
    }

    private static double endRow(double outer, double inner, double outerChord, double innerChord) {
        return ((3 * outer + 2 * inner) * inner * outerChord + outer * outer * innerChord) / (outer + inner);
    }

    public double at(double t) {
        int last = knots.length - 1;
        if (t < knots[0]) {
            return before;
        }
        if (t > knots[last] || (t == knots[last] && !closed)) {
            return after;
        }
        if (Double.isNaN(t)) {
            return t;
        }
        int found = Arrays.binarySearch(knots, t + 0.0);
        int piece = Math.min(last - 1, found >= 0 ? found : -found - 2);
        double sum = 0;
        for (int k = order - 1; k >= 0; k--) {
            sum = sum * (t - knots[piece]) + coefficients[piece * order + k];
        }
        return sum;
    }

    Curve derivative() {
        int lowered = order - 1;
        double[] derived = new double[lowered <= 0 ? 0 : lowered * (knots.length - 1)];
        Arrays.setAll(derived, i -> (i % lowered + 1) * coefficients[i / lowered * order + i % lowered + 1]);
        return new Curve(knots, derived, Math.max(0, lowered), 0, 0, closed);
    }

    /** Where it may jump, kink or change its polynomial. */
    public double[] knots() {
        return knots.clone();
    }

    boolean isZero() {
        return before == 0 && after == 0 && Arrays.stream(coefficients).allMatch(c -> c == 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Curve that
                        && order == that.order
                        && before == that.before
                        && after == that.after
                        && closed == that.closed
                        && Arrays.equals(knots, that.knots)
                        && Arrays.equals(coefficients, that.coefficients));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
