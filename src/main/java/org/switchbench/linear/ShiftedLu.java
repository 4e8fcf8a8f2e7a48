package org.switchbench.linear;

import java.util.Arrays;

/** Dense LU factors. */
final class ShiftedLu implements LinearSolver {
    private final double shiftRe;
    private final double shiftIm;
    private final int n;
    private final double[] re;
    private final double[] im;
    private final int[] swaps;

    ShiftedLu(double shiftRe, double shiftIm, int n) {
        this.shiftRe = shiftRe;
        this.shiftIm = shiftIm;
        this.n = n;
        re = new double[n * n];
        im = new double[n * n];
        swaps = new int[n];
    }

    /** The diagonal is left holding reciprocals. */
    @Override
    public boolean factor(SparseMatrix jacobian, double h) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        for (int i = 0; i < n; i++) {
            for (int e = jacobian.starts[i]; e < jacobian.starts[i + 1]; e++) {
                re[i * n + jacobian.columns[e]] = -h * jacobian.values[e];
            }
        }
        boolean regular = true;
        for (int k = 0; k < re.length; k += n + 1) {
            re[k] += shiftRe;
            im[k] = shiftIm;
        }
        for (int k = 0; k < n; k++) {
            pivot(k);
            int diagonal = k * n + k;
            double square = re[diagonal] * re[diagonal] + im[diagonal] * im[diagonal];
            regular &= square > 0;
            re[diagonal] /= square;
            im[diagonal] /= -square;
            for (int i = k + 1; i < n; i++) {
                eliminate(i, k);
            }
        }
        return regular;
    }

    private double modulus(int row, int column) {
        return Math.abs(re[row * n + column]) + Math.abs(im[row * n + column]);
    }

    private void pivot(int k) {
        int best = k;
        for (int i = k + 1; i < n && modulus(k, k) < SOUND_PIVOT * shiftRe; i++) {
            best = modulus(i, k) > modulus(best, k) ? i : best;
        }
        swaps[k] = best;
        for (int j = 0; best != k && j < n; j++) {
            Lu.exchange(re, k * n + j, best * n + j);
            Lu.exchange(im, k * n + j, best * n + j);
        }
    }

    private void eliminate(int i, int k) {
        int row = i * n;
        int top = k * n;
        double a = re[row + k] * re[top + k] - im[row + k] * im[top + k];
        double b = re[row + k] * im[top + k] + im[row + k] * re[top + k];
        re[row + k] = a;
        im[row + k] = b;
        for (int j = k + 1; j < n && (a != 0 || b != 0); j++) {
            re[row + j] -= a * re[top + j] - b * im[top + j];
            im[row + j] -= a * im[top + j] + b * re[top + j];
        }
    }

    @Override
    public void solve(double[] x) {
        for (int i = 0; i < n; i++) {
            Lu.exchange(x, i, swaps[i]);
            double sum = x[i];
            for (int j = 0; j < i; j++) {
                sum -= re[i * n + j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = n - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < n; j++) {
                sum -= re[i * n + j] * x[j];
            }
            x[i] = sum * re[i * n + i];
        }
    }

    @Override
    public void solve(double[] x, double[] y) {
        for (int i = 0; i < n; i++) {
            Lu.exchange(x, i, swaps[i]);
            Lu.exchange(y, i, swaps[i]);
            subtract(i, 0, i, x, y);
        }
        for (int i = n - 1; i >= 0; i--) {
            subtract(i, i + 1, n, x, y);
            double a = x[i];
            x[i] = a * re[i * n + i] - y[i] * im[i * n + i];
            y[i] = a * im[i * n + i] + y[i] * re[i * n + i];
        }
    }

    private void subtract(int i, int from, int to, double[] x, double[] y) {
        double a = x[i];
        double b = y[i];
        for (int j = from; j < to; j++) {
            a -= re[i * n + j] * x[j] - im[i * n + j] * y[j];
            b -= re[i * n + j] * y[j] + im[i * n + j] * x[j];
        }
        x[i] = a;
        y[i] = b;
    }
}
