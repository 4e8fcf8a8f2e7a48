package org.switchbench.control.shooting;

import java.util.Arrays;

/** Arithmetic on dense rows. */
final class Rows {
    private Rows() {}

    /** row += factor × other. */
    static void add(double[] row, double factor, double[] other) {
        for (int i = 0; factor != 0 && i < row.length; i++) {
            row[i] += factor * other[i];
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector));
        return product;
    }

    /** matrix += factor × row rowᵀ. */
    static void addSquare(double[][] matrix, double factor, double[] row) {
        for (int i = 0; i < row.length; i++) {
            add(matrix[i], factor * row[i], row);
        }
    }

    static double largest(double[] row) {
        double largest = 0;
        for (double value : row) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
