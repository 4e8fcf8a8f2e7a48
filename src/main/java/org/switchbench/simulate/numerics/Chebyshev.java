package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The polynomial of degree 8 through a function's values at the Chebyshev points of [−1, 1], with bounds on it. */
@API(status = INTERNAL)
public final class Chebyshev {
    public static final int DEGREE = 8;

    /** The points, in increasing order. */
    public static final double[] POINTS = cosines(DEGREE);

    /** Points four times as dense, between two of which such a polynomial is taken to turn at most once. */
    public static final double[] FINE = cosines(4 * DEGREE);

    private static final double[][] TRANSFORM = new double[DEGREE + 1][DEGREE + 1];
    private static final int REFINEMENTS = 12;
    private static final double NEGLIGIBLE = 1e-12;

    static {
        for (int k = 0; k <= DEGREE; k++) {
            for (int j = 0; j <= DEGREE; j++) {
                double halves = (k % DEGREE == 0 ? 0.5 : 1) * (j % DEGREE == 0 ? 0.5 : 1);
                TRANSFORM[k][j] = 2 * halves / DEGREE * Math.cos(k * Math.PI * (DEGREE - j) / DEGREE);
            }
        }
    }

    /** The mean c₀, and Σ |c_k| over the rest, which bounds the distance from it. */
    public double mean;

    public double amplitude;

    /** The last two coefficients, which estimate the error of the interpolation. */
    public double tail;

    private final double[] c = new double[DEGREE + 1];
    private final double[] slope = new double[DEGREE + 2];

    private static double[] cosines(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(j -> -Math.cos(Math.PI * j / intervals))
                .toArray();
    }

    public void fit(double[] values) {
        amplitude = 0;
        for (int k = 0; k <= DEGREE; k++) {
            double sum = 0;
            for (int j = 0; j <= DEGREE; j++) {
                sum += TRANSFORM[k][j] * values[j];
            }
            c[k] = sum;
            amplitude += k == 0 ? 0 : Math.abs(sum);
        }
        mean = c[0];
        tail = Math.abs(c[DEGREE - 1]) + Math.abs(c[DEGREE]);
        for (int k = DEGREE; k >= 1; k--) {
            slope[k - 1] = slope[k + 1] + 2 * k * c[k];
        }
        slope[0] /= 2;
    }

    public boolean isMonotone() {
        double others = 0;
        for (int k = 1; k < DEGREE; k++) {
            others += Math.abs(slope[k]);
        }
        return Math.abs(slope[0]) > others + DEGREE * DEGREE * tail;
    }

    public double at(double x) {
        return clenshaw(c, x);
    }

    public double slopeAt(double x) {
        return clenshaw(slope, x);
    }

    /** The zero between two points where the values differ in sign. */
    public double root(double left, double right) {
        return zero(c, left, right);
    }

    /** The turning point between two points where the slopes differ in sign. */
    public double turn(double left, double right) {
        return zero(slope, left, right);
    }

    private static double clenshaw(double[] series, double x) {
        double next = 0;
        double afterNext = 0;
        for (int k = DEGREE; k >= 1; k--) {
            double current = series[k] + 2 * x * next - afterNext;
            afterNext = next;
            next = current;
        }
        return series[0] + x * next - afterNext;
    }

    /** The Illinois method. */
    private static double zero(double[] series, double left, double right) {
        double a = left;
        double b = right;
        double atA = clenshaw(series, a);
        double atB = clenshaw(series, b);
        double small = NEGLIGIBLE * Math.abs(atA - atB);
        for (int step = 0; step < REFINEMENTS && Math.abs(atB) > small && atA != atB && a != b; step++) {
            double x = b - atB * (b - a) / (atB - atA);
            double atX = clenshaw(series, x);
            if (atX > 0 != atB > 0) {
                a = b;
                atA = atB;
            } else {
                atA /= 2;
            }
            b = x;
            atB = atX;
        }
        return Math.max(left, Math.min(right, b));
    }
}
