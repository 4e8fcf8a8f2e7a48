package org.switchbench.nlp;

import java.util.Arrays;

/** L and D of P A Pᵀ = L D Lᵀ, column by column in the order of elimination, and the inertia that D shows. */
final class Factors {
    private final int[] pivot;
    private final int[] start;
    /** The diagonal of D⁻¹. */
    private final double[] inverse;
    /** The entry of D⁻¹ that joins a column to the next one: zero but for the first column of a 2×2 pivot. */
    private final double[] coupling;

    private int[] row = new int[0];
    private double[] value = new double[0];
    private int columns;
    private int negative;
    private int zero;

    Factors(int size) {
        pivot = new int[size];
        start = new int[size + 1];
        inverse = new double[size];
        coupling = new double[size];
    }

    void clear() {
        columns = 0;
        negative = 0;
        zero = 0;
    }

    int negativeEigenvalues() {
        return negative;
    }

    int zeroEigenvalues() {
        return zero;
    }

    int entries() {
        return start[columns];
    }

    void countEigenvalues(int negatives, int zeros) {
        negative += negatives;
        zero += zeros;
    }

    /** Appends the column of an unknown: the entries of l between from and to, in the rows that unknowns names. */
    void append(
            int unknown, double inverseDiagonal, double inverseCoupling, double[] l, int[] unknowns, int from, int to) {
        int count = start[columns];
        if (count + to - from > row.length) {
            row = Arrays.copyOf(row, 2 * (count + to - from));
            value = Arrays.copyOf(value, row.length);
        }
        int[] rows = row;
        double[] values = value;
        for (int i = from; i < to; i++) {
            rows[count] = unknowns[i];
            values[count] = l[i];
            // Keeps the entry unless it is ±0, without a branch that could not be predicted.
            long bits = Double.doubleToRawLongBits(l[i]) & Long.MAX_VALUE;
            count += (int) (-bits >>> (Long.SIZE - 1));
        }
        pivot[columns] = unknown;
        inverse[columns] = inverseDiagonal;
        coupling[columns] = inverseCoupling;
        start[++columns] = count;
    }

    /** Overwrites b with A⁻¹ b. The unknown of a zero pivot is set to zero. */
    void solve(double[] b) {
        forward(b);
        for (int k = 0; k < columns; k++) {
            double first = b[pivot[k]];
            if (coupling[k] == 0) {
                b[pivot[k]] = inverse[k] * first;
            } else {
                double second = b[pivot[k + 1]];
                b[pivot[k]] = inverse[k] * first + coupling[k] * second;
                b[pivot[k + 1]] = coupling[k] * first + inverse[k + 1] * second;
                k++;
            }
        }
        backward(b);
    }

    private void forward(double[] b) {
        int[] rows = row;
        double[] values = value;
        for (int k = 0; k < columns; k++) {
            double x = b[pivot[k]];
            for (int e = start[k], end = start[k + 1]; e < end; e++) {
                b[rows[e]] -= values[e] * x;
            }
        }
    }

    private void backward(double[] b) {
        int[] rows = row;
        double[] values = value;
        for (int k = columns - 1; k >= 0; k--) {
            double sum = 0;
            for (int e = start[k], end = start[k + 1]; e < end; e++) {
                sum += values[e] * b[rows[e]];
            }
            b[pivot[k]] -= sum;
        }
    }
}
