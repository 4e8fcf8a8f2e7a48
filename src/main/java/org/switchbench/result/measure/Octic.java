package org.switchbench.result.measure;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A polynomial of degree eight on [0, 1], kept as Σ cₖ·uᵏ with u = 2s − 1. A state's own has at most degree five. */
record Octic(double[] c) {
    static final int POINTS = 9;

    /** Chebyshev's extreme points, u = −cos(πi/8), which include both ends. */
    private static final double[] NODES = IntStream.range(0, POINTS)
            .mapToDouble(i -> -Math.cos(Math.PI * i / (POINTS - 1)))
            .toArray();

    /** An extreme is flat, so a place that is good to 2⁻³⁶ gives its value to the last digit. */
    private static final int HALVINGS = 36;

    /** Where in [0, 1] the i-th value is taken. */
    static double place(int point) {
        return (NODES[point] + 1) / 2;
    }

    /** Newton's divided differences, multiplied out (Björck and Pereyra). */
    static Octic through(double[] values) {
        double[] c = values.clone();
        for (int k = 1; k < POINTS; k++) {
            for (int i = POINTS - 1; i >= k; i--) {
                c[i] = (c[i] - c[i - 1]) / (NODES[i] - NODES[i - k]);
            }
        }
        for (int k = POINTS - 2; k >= 0; k--) {
            for (int i = k; i < POINTS - 1; i++) {
                c[i] -= NODES[k] * c[i + 1];
            }
        }
        return new Octic(c);
    }

    /** Its last two Chebyshev coefficients, which tell how far it is from the function that it was fitted to. */
    double tail() {
        return Math.abs(c[7]) / 64 + Math.abs(c[8]) / 128;
    }

    /** ∫ p ds = Σ cₖ/(k + 1) over even k. */
    double mean() {
        double sum = 0;
        for (int k = 0; k < POINTS; k += 2) {
            sum += c[k] / (k + 1);
        }
        return sum;
    }

    /** ∫ p² ds = Σ cⱼ·cₖ/(j + k + 1) over even j + k. */
    double meanSquare() {
        double sum = 0;
        for (int j = 0; j < POINTS; j++) {
            for (int k = j % 2; k < POINTS; k += 2) {
                sum += c[j] * c[k] / (j + k + 1);
            }
        }
        return sum;
    }

    /** The places in (0, 1) at which it turns, in order; none if it varies by no more than {@code noise}. */
    double[] turns(double noise) {
        double variation = 0;
        for (int k = 1; k < POINTS; k++) {
            variation += Math.abs(c[k]);
        }
        double[] turns = variation > noise ? roots(derivative(c)) : new double[0];
        Arrays.setAll(turns, i -> (turns[i] + 1) / 2);
        return turns;
    }

    /** The changes of sign in (−1, 1). There is at most one between two neighbouring roots of the derivative. */
    private static double[] roots(double[] p) {
        double rest = 0;
        for (int k = 1; k < p.length; k++) {
            rest += Math.abs(p[k]);
        }
        if (Math.abs(p[0]) >= rest) {
            return new double[0];
        }
        double[] turns = roots(derivative(p));
        DoubleStream.Builder roots = DoubleStream.builder();
        for (int i = 0; i <= turns.length; i++) {
            double low = i == 0 ? -1 : turns[i - 1];
            double high = i == turns.length ? 1 : turns[i];
            boolean rising = at(p, low) < 0;
            if (rising != (at(p, high) < 0)) {
                roots.add(firstWhere(u -> rising != (at(p, u) < 0), low, high, HALVINGS));
            }
        }
        return roots.build().toArray();
    }

    /** Bisects for the place from which a condition holds, which it does at {@code high} and not at {@code low}. */
    static double firstWhere(DoublePredicate condition, double low, double high, int halvings) {
        for (int i = 0; i < halvings; i++) {
            double middle = (low + high) / 2;
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static double[] derivative(double[] p) {
        double[] slope = new double[p.length - 1];
        Arrays.setAll(slope, k -> (k + 1) * p[k + 1]);
        return slope;
    }

    private static double at(double[] p, double u) {
        double sum = 0;
        for (int k = p.length - 1; k >= 0; k--) {
            sum = sum * u + p[k];
        }
        return sum;
    }
}
