package org.switchbench.nlp;

import java.util.Arrays;

/**
 * A dense symmetric frontal matrix. Its leading unknowns are complete and may be eliminated, by 1×1 and 2×2 pivots that
 * pass the threshold tests of Duff and Reid. Those that pass none are left for the parent front.
 */
final class Front {
    /** A column of an equilibrated matrix with nothing above this is rounding noise: some fifty units of it. */
    private static final double NEGLIGIBLE = 1e-14;

    /** A diagonal this large against the best partner's entry is taken without a look at the 2×2 pivot. */
    private static final double DOMINANT = 0.1;

    /** The lower triangle: a[j][i] with i ≥ j. An eliminated column keeps its entries of L D. */
    double[][] a = new double[0][];

    int[] unknowns = new int[0];

    private double[][] l = new double[0][];
    private int[] active = new int[0];
    private int size;
    private int complete;
    private int done;
    private int partner;

    /** Starts a zero matrix. */
    void reset(int newSize, int newComplete) {
        size = newSize;
        complete = newComplete;
        done = 0;
        if (size > a.length) {
            int capacity = size + size / 2;
            a = new double[capacity][capacity];
            l = new double[capacity][capacity];
            unknowns = new int[capacity];
            active = new int[capacity];
        }
        for (int j = 0; j < size; j++) {
            Arrays.fill(a[j], j, size, 0);
        }
    }

    /** Eliminates what it can, leaves the Schur complement in the trailing columns, and returns how many it took. */
    int eliminate(double threshold, Factors factors) {
        for (int candidate = 0, failures = 0; failures < complete - done; ) {
            if (tryPivot(candidate, threshold, factors)) {
                failures = 0;
                candidate = Math.max(candidate, done);
            } else {
                failures++;
                candidate++;
            }
            if (candidate >= complete) {
                candidate = done;
            }
        }
        for (int j = complete; j < size; j++) {
            updateBorder(j);
        }
        return done;
    }

    private boolean tryPivot(int j, double threshold, Factors factors) {
        double diagonal = Math.abs(a[j][j]);
        double inner = largestComplete(j, -1);
        double outer = largestInBorder(j);
        double largest = Math.max(inner, outer);
        if (!(Math.max(diagonal, largest) > NEGLIGIBLE)) {
            swap(done, j);
            Arrays.fill(l[done], complete, size, 0);
            factors.append(unknowns[done], 0, 0, l[done], unknowns, size, size);
            factors.countEigenvalues(0, 1);
            done++;
            return true;
        }
        boolean stable = diagonal >= threshold * largest;
        int r = partner;
        if (!(stable && diagonal >= DOMINANT * inner) && inner > 0 && isStablePair(j, r, outer, threshold)) {
            swap(done, Math.min(j, r));
            swap(done + 1, Math.max(j, r));
            eliminatePair(factors);
            return true;
        }
        if (stable) {
            swap(done, j);
            eliminateSingle(factors);
        }
        return stable;
    }

    /** The largest entry off the diagonal of column j among the complete rows but one. Its row becomes the partner. */
    private double largestComplete(int j, int except) {
        double largest = 0;
        for (int i = done; i < complete; i++) {
            double entry = Math.abs(i < j ? a[i][j] : a[j][i]);
            if (entry > largest && i != j && i != except) {
                largest = entry;
                partner = i;
            }
        }
        return largest;
    }

    private double largestInBorder(int j) {
        double[] column = a[j];
        // Sizes compare as their bits do, and the maximum of integers needs no branch.
        long largest = 0;
        for (int i = complete; i < size; i++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(column[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** |P⁻¹| (γⱼ, γᵣ)ᵀ ≤ 1/u, where γ is the largest entry of a column outside the pivot P. */
    private boolean isStablePair(int j, int r, double outer, double threshold) {
        double off = Math.abs(a[Math.min(j, r)][Math.max(j, r)]);
        double first = Math.abs(a[j][j]);
        double second = Math.abs(a[r][r]);
        double determinant = Math.abs(a[j][j] * a[r][r] - off * off);
        if (determinant < off * off / 2 || determinant <= NEGLIGIBLE * Math.max(off, second)) {
            return false;
        }
        double gammaJ = Math.max(outer, largestComplete(j, r));
        double gammaR = Math.max(largestInBorder(r), largestComplete(r, j));
        return threshold * (second * gammaJ + off * gammaR) <= determinant
                && threshold * (off * gammaJ + first * gammaR) <= determinant;
    }

    /** Exchanges unknowns p ≤ q in the part that is not yet eliminated. */
    private void swap(int p, int q) {
        if (p == q) {
            return;
        }
        for (int j = done; j < p; j++) {
            exchange(a[j], p, a[j], q);
        }
        double[] first = a[p];
        double[] second = a[q];
        // The two columns change places whole, which leaves only the rows from p to q to put right.
        a[p] = second;
        a[q] = first;
        second[p] = second[q];
        second[q] = first[q];
        first[q] = first[p];
        for (int i = p + 1; i < q; i++) {
            second[i] = a[i][q];
            a[i][q] = first[i];
        }
        int unknown = unknowns[p];
        unknowns[p] = unknowns[q];
        unknowns[q] = unknown;
    }

    private static void exchange(double[] x, int i, double[] y, int j) {
        double kept = x[i];
        x[i] = y[j];
        y[j] = kept;
    }

    private void eliminateSingle(Factors factors) {
        int k = done++;
        double[] w = a[k];
        double[] lk = l[k];
        double inverse = 1 / w[k];
        for (int i = done; i < size; i++) {
            lk[i] = inverse * w[i];
        }
        factors.append(unknowns[k], inverse, 0, lk, unknowns, done, size);
        factors.countEigenvalues(inverse < 0 ? 1 : 0, 0);
        for (int j = done; j < complete; j++) {
            if (lk[j] != 0) {
                subtract(a[j], j, size, lk[j], w);
            }
        }
    }

    private void eliminatePair(Factors factors) {
        int k = done;
        done += 2;
        double[] v = a[k];
        double[] w = a[k + 1];
        double[] lv = l[k];
        double[] lw = l[k + 1];
        double determinant = v[k] * w[k + 1] - v[k + 1] * v[k + 1];
        double first = w[k + 1] / determinant;
        double off = -v[k + 1] / determinant;
        double second = v[k] / determinant;
        for (int i = done; i < size; i++) {
            lv[i] = first * v[i] + off * w[i];
            lw[i] = off * v[i] + second * w[i];
        }
        factors.append(unknowns[k], first, off, lv, unknowns, done, size);
        factors.append(unknowns[k + 1], second, 0, lw, unknowns, done, size);
        factors.countEigenvalues(determinant < 0 ? 1 : v[k] < 0 ? 2 : 0, 0);
        for (int j = done; j < complete; j++) {
            if (lv[j] != 0 || lw[j] != 0) {
                subtract(a[j], j, size, lv[j], v, lw[j], w);
            }
        }
    }

    /** Applies all the pivots to one column of the border, four at a time, leaving out those that do not touch it. */
    private void updateBorder(int j) {
        int count = 0;
        for (int k = 0; k < done; k++) {
            active[count] = k;
            count += l[k][j] != 0 ? 1 : 0;
        }
        double[] column = a[j];
        int t = 0;
        for (; t + 4 <= count; t += 4) {
            int p = active[t];
            int q = active[t + 1];
            int r = active[t + 2];
            int s = active[t + 3];
            subtract(column, j, size, l[p][j], a[p], l[q][j], a[q], l[r][j], a[r], l[s][j], a[s]);
        }
        if (t + 2 <= count) {
            int p = active[t++];
            int q = active[t++];
            subtract(column, j, size, l[p][j], a[p], l[q][j], a[q]);
        }
        if (t < count) {
            subtract(column, j, size, l[active[t]][j], a[active[t]]);
        }
    }

    private static void subtract(double[] y, int from, int to, double p, double[] x) {
        for (int i = from; i < to; i++) {
            y[i] -= p * x[i];
        }
    }

    private static void subtract(double[] y, int from, int to, double p, double[] u, double q, double[] v) {
        for (int i = from; i < to; i++) {
            y[i] -= p * u[i] + q * v[i];
        }
    }

    private static void subtract(
            double[] y,
            int from,
            int to,
            double p,
            double[] u,
            double q,
            double[] v,
            double r,
            double[] w,
            double s,
            double[] x) {
        for (int i = from; i < to; i++) {
            y[i] -= (p * u[i] + q * v[i]) + (r * w[i] + s * x[i]);
        }
    }
}
