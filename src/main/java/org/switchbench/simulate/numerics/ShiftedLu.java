package org.switchbench.simulate.numerics;

import org.switchbench.linear.Lu;

/** The LU factors of λI − hJ for a real J and a real or complex λ: one block of the transformed Newton matrix. */
final class ShiftedLu {
    /** A diagonal pivot of this share of |λ| is kept, since that choice does not depend on the units of the states. */
    private static final double SOUND_PIVOT = 0.1;

    private final Spectrum.Complex shift;
    private final boolean complex;
    private final int n;
    private final double[] re;
    private final double[] im;
    private final int[] swaps;

    ShiftedLu(Spectrum.Complex shift, int n) {
        this.shift = shift;
        this.n = n;
        complex = shift.im() != 0;
        re = new double[n * n];
        im = new double[n * n];
        swaps = new int[n];
    }

    /** The number of real vectors that it solves for: a real and an imaginary part, or one. */
    int width() {
        return complex ? 2 : 1;
    }

    /** A singular matrix gives solutions that are not finite. The diagonal is left holding reciprocals. */
    void factor(double[] jacobian, double h) {
        for (int k = 0; k < re.length; k++) {
            re[k] = -h * jacobian[k];
            im[k] = 0;
        }
        for (int k = 0; k < re.length; k += n + 1) {
            re[k] += shift.re();
            im[k] = shift.im();
        }
        for (int k = 0; k < n; k++) {
            pivot(k);
            int diagonal = k * n + k;
            double square = re[diagonal] * re[diagonal] + im[diagonal] * im[diagonal];
            re[diagonal] /= square;
            im[diagonal] /= -square;
            for (int i = k + 1; i < n; i++) {
                eliminate(i, k);
            }
        }
    }

    private double modulus(int row, int column) {
        return Math.abs(re[row * n + column]) + Math.abs(im[row * n + column]);
    }

    private void pivot(int k) {
        int best = k;
        for (int i = k + 1; i < n && modulus(k, k) < SOUND_PIVOT * shift.re(); i++) {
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

    void solve(double[] x) {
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

    /** Solves for x + iy in place. */
    void solve(double[] x, double[] y) {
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
