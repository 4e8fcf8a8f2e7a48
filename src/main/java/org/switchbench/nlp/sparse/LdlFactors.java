package org.switchbench.nlp.sparse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * L and D of P A Pᵀ = L D Lᵀ, in the order of elimination, and the inertia that D shows. Every pivot is stored as a 2×2
 * block with two columns of L side by side. A 1×1 pivot names its unknown twice and has a second column of zeros.
 */
@API(status = INTERNAL)
public final class LdlFactors {

    /** The two entries of L in each row of each block. A front reads a few rows past the end, and ignores them. */
    double[] values;

    private int[] rows;
    private final int[] pivots;
    private final int[] start;
    /** The upper triangle of each block of D⁻¹. */
    private final double[] inverse;

    private int blocks;
    private int negative;
    private int zero;

    /** For a matrix of a size. The rows of all blocks together may outgrow the expected number. */
    public LdlFactors(int size, int expectedRows) {
        rows = new int[expectedRows];
        values = new double[2 * expectedRows];
        pivots = new int[2 * size];
        start = new int[size + 1];
        inverse = new double[3 * size];
    }

    void clear() {
        blocks = 0;
        negative = 0;
        zero = 0;
    }

    public int negativeEigenvalues() {
        return negative;
    }

    public int zeroEigenvalues() {
        return zero;
    }

    /** How many numbers L takes up. */
    int entries() {
        return 2 * start[blocks];
    }

    void countEigenvalues(int negatives, int zeros) {
        negative += negatives;
        zero += zeros;
    }

    /** Makes room for a front's pivots, even if they are all 1×1. */
    void reserve(FrontalMatrix front) {
        int needed = start[blocks] + front.complete * front.size + FrontalMatrix.PADDING;
        if (needed > rows.length) {
            rows = Arrays.copyOf(rows, 3 * needed / 2);
            values = Arrays.copyOf(values, 2 * rows.length);
        }
    }

    /**
     * Appends the pivot in the columns first to last of a front, given the upper triangle (p, q, r) of its inverse.
     * Returns the offset at which the entries of the front's row i are values[offset + 2i] and the one after.
     */
    int append(FrontalMatrix front, int first, int last, double p, double q, double r) {
        int shift = start[blocks] - last - 1;
        int size = front.size;
        double[] a = front.a;
        double[] l = values;
        int[] names = rows;
        int[] unknowns = front.unknowns;
        int left = first * size;
        int right = last * size;
        for (int i = last + 1; i < size; i++) {
            double u = a[left + i];
            double v = a[right + i];
            names[shift + i] = unknowns[i];
            l[2 * (shift + i)] = p * u + q * v;
            l[2 * (shift + i) + 1] = q * u + r * v;
        }
        pivots[2 * blocks] = unknowns[first];
        pivots[2 * blocks + 1] = unknowns[last];
        inverse[3 * blocks] = p;
        inverse[3 * blocks + 1] = q;
        inverse[3 * blocks + 2] = r;
        start[++blocks] = shift + size;
        return 2 * shift;
    }

    /** Overwrites b with A⁻¹ b. The unknown of a zero pivot is set to zero. */
    public void solve(double[] b) {
        int[] row = rows;
        double[] l = values;
        for (int k = 0; k < blocks; k++) {
            double u = b[pivots[2 * k]];
            double v = b[pivots[2 * k + 1]];
            for (int e = start[k], end = start[k + 1]; e < end; e++) {
                b[row[e]] -= l[2 * e] * u + l[2 * e + 1] * v;
            }
            b[pivots[2 * k + 1]] = inverse[3 * k + 1] * u + inverse[3 * k + 2] * v;
            b[pivots[2 * k]] = inverse[3 * k] * u + inverse[3 * k + 1] * v;
        }
        // With >= in place of >, the optimising compiler guards against overflow, fails its guard, and starts again.
        for (int k = blocks - 1; k > -1; k--) {
            double u = 0;
            double v = 0;
            for (int before = start[k] - 1, e = start[k + 1] - 1; e > before; e--) {
                double x = b[row[e]];
                u += l[2 * e] * x;
                v += l[2 * e + 1] * x;
            }
            b[pivots[2 * k]] -= u;
            b[pivots[2 * k + 1]] -= v;
        }
    }
}
