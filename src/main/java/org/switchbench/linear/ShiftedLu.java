package org.switchbench.linear;

import java.util.Arrays;

/** Dense LU factors. The zeros at either end of each row are passed over. */
final class ShiftedLu implements LinearSolver {
    private final double shiftRe;
    private final double shiftIm;
    private final int n;
    private final double[] re;
    private final double[] im;
    private final int[] swaps;

    /** By row, the first column of its entries, and the one after the last. */
    private final int[] firsts;

    private final int[] ends;
    private boolean swapped;

    ShiftedLu(double shiftRe, double shiftIm, int n) {
        this.shiftRe = shiftRe;
        this.shiftIm = shiftIm;
        this.n = n;
        re = new double[n * n];
        im = new double[n * n];
        swaps = new int[n];
        firsts = new int[n];
        ends = new int[n];
    }

    /** The diagonal is left holding reciprocals. */
    @Override
    public boolean factor(SparseMatrix jacobian, double h) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        for (int i = 0; i < n; i++) {
            int first = i;
            int last = i;
            for (int e = jacobian.starts[i]; e < jacobian.starts[i + 1]; e++) {
                int column = jacobian.columns[e];
                re[i * n + column] = -h * jacobian.values[e];
                first = column < first ? column : first;
                last = column > last ? column : last;
            }
            firsts[i] = first;
            ends[i] = last + 1;
            re[i * n + i] += shiftRe;
            im[i * n + i] = shiftIm;
        }
        boolean regular = true;
        swapped = false;
        for (int k = 0; k < n; k++) {
            swaps[k] = k;
            if (modulus(k, k) < SOUND_PIVOT * shiftRe) {
                pivot(k);
            }
            int diagonal = k * n + k;
            double square = re[diagonal] * re[diagonal] + im[diagonal] * im[diagonal];
            regular &= square > 0;
            re[diagonal] /= square;
            im[diagonal] /= -square;
            for (int i = k + 1; i < n; i++) {
                if (firsts[i] <= k) {
                    eliminate(i, k);
                }
            }
        }
        return regular;
    }

    private double modulus(int row, int column) {
        return Math.abs(re[row * n + column]) + Math.abs(im[row * n + column]);
    }

    private void pivot(int k) {
        int best = k;
        for (int i = k + 1; i < n; i++) {
            best = modulus(i, k) > modulus(best, k) ? i : best;
        }
        swaps[k] = best;
        swapped = true;
        Arrays.fill(firsts, 0);
        Arrays.fill(ends, n);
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
        int end = a != 0 || b != 0 ? ends[k] : 0;
        ends[i] = end > ends[i] ? end : ends[i];
        for (int j = k + 1; j < end; j++) {
            re[row + j] -= a * re[top + j] - b * im[top + j];
            im[row + j] -= a * im[top + j] + b * re[top + j];
        }
    }

    @Override
    public void solve(double[] x) {
        if (swapped) {
            permute(x);
        }
        for (int i = 1; i < n; i++) {
            for (int j = firsts[i]; j < i; j++) {
                x[i] -= re[i * n + j] * x[j];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < ends[i]; j++) {
                sum -= re[i * n + j] * x[j];
            }
            x[i] = sum * re[i * n + i];
        }
    }

    @Override
    public void solve(double[] x, double[] y) {
        if (swapped) {
            permute(x);
            permute(y);
        }
        for (int i = 1; i < n; i++) {
            if (firsts[i] < i) {
                subtract(i, firsts[i], i, x, y);
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            if (ends[i] > i + 1) {
                subtract(i, i + 1, ends[i], x, y);
            }
            double a = x[i];
            x[i] = a * re[i * n + i] - y[i] * im[i * n + i];
            y[i] = a * im[i * n + i] + y[i] * re[i * n + i];
        }
    }

    private void permute(double[] x) {
        for (int i = 0; i < n; i++) {
            Lu.exchange(x, i, swaps[i]);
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
