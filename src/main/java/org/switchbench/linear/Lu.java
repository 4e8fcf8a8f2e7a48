package org.switchbench.linear;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A small dense LU factorisation in place, with scaled partial pivoting, that allocates nothing once it is sized. */
@API(status = INTERNAL)
public final class Lu {
    private double[] matrix = new double[0];
    private double[] weights = new double[0];
    private int[] swaps = new int[0];
    private int size;
    private boolean positive;

    /** A zeroed matrix to fill, by rows of this length. */
    public double[] reset(int size) {
        this.size = size;
        if (swaps.length < size) {
            matrix = new double[size * size];
            weights = new double[size];
            swaps = new int[size];
        }
        Arrays.fill(matrix, 0, size * size, 0);
        return matrix;
    }

    /** Factors a copy of a square matrix. False if it is singular. */
    public boolean factor(SparseMatrix square) {
        double[] dense = reset(square.rows());
        for (int i = 0; i < size; i++) {
            for (int e = square.starts[i]; e < square.starts[i + 1]; e++) {
                dense[i * size + square.columns[e]] = square.values[e];
            }
        }
        return factor();
    }

    /** False if the matrix is singular. */
    public boolean factor() {
        double[] a = matrix;
        int n = size;
        positive = true;
        for (int i = 0; i < n; i++) {
            weights[i] = 0;
            for (int j = 0; j < n; j++) {
                weights[i] += Math.abs(a[i * n + j]);
            }
        }
        for (int k = 0; k < n; k++) {
            swap(k, pivot(k));
            double pivot = a[k * n + k];
            if (!(Math.abs(pivot) > 0)) {
                return false;
            }
            positive ^= pivot < 0;
            for (int i = k + 1; i < n; i++) {
                double factor = a[i * n + k] / pivot;
                a[i * n + k] = factor;
                for (int j = k + 1; factor != 0 && j < n; j++) {
                    a[i * n + j] -= factor * a[k * n + j];
                }
            }
        }
        return true;
    }

    private int pivot(int k) {
        int best = k;
        for (int i = k + 1; i < size; i++) {
            if (Math.abs(matrix[i * size + k]) * weights[best] > Math.abs(matrix[best * size + k]) * weights[i]) {
                best = i;
            }
        }
        return best;
    }

    private void swap(int k, int other) {
        swaps[k] = other;
        if (other != k) {
            positive = !positive;
            exchange(weights, k, other);
            for (int j = 0; j < size; j++) {
                exchange(matrix, k * size + j, other * size + j);
            }
        }
    }

    public static void exchange(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    public boolean determinantIsPositive() {
        return positive;
    }

    public void solve(double[] x) {
        double[] a = matrix;
        int n = size;
        for (int i = 0; i < n; i++) {
            exchange(x, i, swaps[i]);
            double sum = x[i];
            for (int j = 0; j < i; j++) {
                sum -= a[i * n + j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = n - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < n; j++) {
                sum -= a[i * n + j] * x[j];
            }
            x[i] = sum / a[i * n + i];
        }
    }

    /** Writes the inverse, by rows. */
    public void invert(double[] inverse) {
        for (int j = 0; j < size; j++) {
            Arrays.fill(weights, 0, size, 0);
            weights[j] = 1;
            solve(weights);
            for (int i = 0; i < size; i++) {
                inverse[i * size + j] = weights[i];
            }
        }
    }
}
