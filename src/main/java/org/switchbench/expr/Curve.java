package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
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
        int piece = Math.min(last - 1, piece(t));
        double sum = 0;
        for (int k = order - 1; k >= 0; k--) {
            sum = sum * (t - knots[piece]) + coefficients[piece * order + k];
        }
        return sum;
    }

    /** The least and the greatest value that it can have from a to b. */
    @API(status = INTERNAL)
    public double[] range(double a, double b) {
        double low = Math.min(at(a), at(b));
        double high = Math.max(at(a), at(b));
        for (int i = Math.max(0, piece(a)); i + 1 < knots.length && knots[i] < b; i++) {
            double from = Math.max(a, knots[i]);
            double to = Math.min(b, knots[i + 1]);
            double[] taylor = about(i, (from + to) / 2);
            double reach = 0;
            for (int k = order - 1; k > 0; k--) {
                reach = (reach + Math.abs(taylor[k])) * (to - from) / 2;
            }
            low = Math.min(low, taylor[0] - reach);
            high = Math.max(high, taylor[0] + reach);
        }
        return new double[] {low, high};
    }

    /** The last knot at or before t, or −1. */
    private int piece(double t) {
        int found = Arrays.binarySearch(knots, t + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** The coefficients of a piece in powers of (t − origin). The constant ends count as pieces −1 and the last. */
    double[] about(int piece, double origin) {
        double[] shifted = new double[Math.max(1, order)];
        if (piece < 0 || piece == knots.length - 1) {
            shifted[0] = piece < 0 ? before : after;
            return shifted;
        }
        System.arraycopy(coefficients, piece * order, shifted, 0, order);
        for (int pass = 0; pass < order; pass++) {
            for (int k = order - 2; k >= pass; k--) {
                shifted[k] += (origin - knots[piece]) * shifted[k + 1];
            }
        }
        return shifted;
    }

    /** From each piece's coefficients, which are equally many. */
    static Curve of(double[] knots, List<double[]> pieces, double before, double after) {
        return new Curve(
                knots,
                pieces.stream().flatMapToDouble(Arrays::stream).toArray(),
                pieces.get(0).length,
                before,
                after,
                false);
    }

    /** The same between two places, but with no knot at either of them: the piece there goes on outwards. */
    @API(status = INTERNAL)
    public Curve between(double from, double to) {
        int last = knots.length - 1;
        if (last == 0) {
            return this;
        }
        double[] spread = knots.clone();
        double rounding = 1e-12 * (to - from);
        spread[0] = knots[0] <= from + rounding ? from - (knots[1] - knots[0]) : knots[0];
        spread[last] = knots[last] >= to - rounding ? to + (knots[last] - knots[last - 1]) : knots[last];
        return of(spread, Lists.tabulate(last, i -> about(i, spread[i])), before, after);
    }

    /** Whether it is constant between its knots, and so jumps at them. */
    @API(status = INTERNAL)
    public boolean isStepwise() {
        return order == 1;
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
