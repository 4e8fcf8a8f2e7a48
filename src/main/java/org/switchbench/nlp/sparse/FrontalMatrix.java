package org.switchbench.nlp.sparse;

import java.util.Arrays;

/**
 * A dense symmetric frontal matrix, and the arithmetic on it. Fronts are small, so starting a loop costs as much as
 * running it, and the loops here take four columns at once. They spill into the upper triangle and into a few columns
 * of padding, neither of which is ever read back.
 */
final class FrontalMatrix {
    static final int PADDING = 4;

    /** Rows to spare, since one object serves many fronts of about the same size. */
    private static final int SPARE = 8;

    /** Entry (i, j), with i ≥ j, is a[j · size + i]. */
    double[] a = new double[0];

    int[] unknowns = new int[0];
    int size;
    /** The leading unknowns, whose rows have all their entries, so that they may be eliminated. */
    int complete;
    /** The leading unknowns that have been. Their columns keep L D, and the others hold the Schur complement. */
    int done;

    /** Starts a zero matrix. */
    void reset(int newSize, int newComplete) {
        size = newSize;
        complete = newComplete;
        done = 0;
        if (size > unknowns.length) {
            unknowns = new int[size + SPARE];
            a = new double[unknowns.length * (unknowns.length + PADDING)];
        }
        Arrays.fill(a, 0, size * (size + PADDING), 0);
    }

    double get(int i, int j) {
        return a[Math.min(i, j) * size + Math.max(i, j)];
    }

    /** Takes the diagonal of the complete unknowns from the first on out of the whole matrix's. */
    void setDiagonal(int first, double[] diagonal) {
        for (int k = first; k < complete; k++) {
            a[k * (size + 1)] = diagonal[unknowns[k]];
        }
    }

    /** Takes values by triples of their index, column and row, the last two counted from the first unknown given. */
    void setEntries(int first, int[] triples, double[] values) {
        int corner = first * (size + 1);
        for (int t = 0; t < triples.length; t += 3) {
            a[corner + triples[t + 1] * size + triples[t + 2]] = values[triples[t]];
        }
    }

    /** Adds a child's Schur complement, whose row i is row place[i] here. The places ascend, and have room for padding. */
    void add(FrontalMatrix child, int[] place) {
        double[] from = child.a;
        double[] to = a;
        int n = child.size;
        for (int k = 0; k < PADDING; k++) {
            place[n + k] = size;
        }
        for (int j = child.done; j < n; j += 4) {
            int source = j * n;
            int c0 = place[j] * size;
            int c1 = place[j + 1] * size;
            int c2 = place[j + 2] * size;
            int c3 = place[j + 3] * size;
            for (int i = j; i < n; i++) {
                int row = place[i];
                to[c0 + row] += from[source + i];
                to[c1 + row] += from[source + n + i];
                to[c2 + row] += from[source + 2 * n + i];
                to[c3 + row] += from[source + 3 * n + i];
            }
        }
    }

    /** Exchanges unknowns p ≤ q in the part that is not yet eliminated. */
    void swap(int p, int q) {
        if (p == q) {
            return;
        }
        for (int i = done; i < size; i++) {
            if (i != q) {
                int first = Math.min(i, p) * size + Math.max(i, p);
                int second = i == p ? q * size + q : Math.min(i, q) * size + Math.max(i, q);
                double kept = a[first];
                a[first] = a[second];
                a[second] = kept;
            }
        }
        int unknown = unknowns[p];
        unknowns[p] = unknowns[q];
        unknowns[q] = unknown;
    }

    /** Applies the pivot in columns u and v, whose part of L is at an offset in l, to the one or two columns first to last. */
    void updateNext(int first, int last, int u, int v, double[] l, int offset) {
        double[] x = a;
        int n = size;
        double p0 = l[offset + 2 * first];
        double q0 = l[offset + 2 * first + 1];
        double p1 = last > first ? l[offset + 2 * last] : 0;
        double q1 = last > first ? l[offset + 2 * last + 1] : 0;
        for (int i = first; i < n; i++) {
            double ui = x[u * n + i];
            double vi = x[v * n + i];
            x[first * n + i] -= p0 * ui + q0 * vi;
            x[first * n + n + i] -= p1 * ui + q1 * vi;
        }
    }

    /** Applies that pivot to all the columns from the first on. */
    void update(int first, int u, int v, double[] l, int offset) {
        double[] x = a;
        int n = size;
        for (int j = first; j < n; j += 4) {
            int at = offset + 2 * j;
            double p0 = l[at];
            double q0 = l[at + 1];
            double p1 = l[at + 2];
            double q1 = l[at + 3];
            double p2 = l[at + 4];
            double q2 = l[at + 5];
            double p3 = l[at + 6];
            double q3 = l[at + 7];
            int c = j * n;
            for (int i = j; i < n; i++) {
                double ui = x[u * n + i];
                double vi = x[v * n + i];
                x[c + i] -= p0 * ui + q0 * vi;
                x[c + n + i] -= p1 * ui + q1 * vi;
                x[c + 2 * n + i] -= p2 * ui + q2 * vi;
                x[c + 3 * n + i] -= p3 * ui + q3 * vi;
            }
        }
    }

    /** Applies that pivot, and the one in the columns after it up to the last one done, to all the other columns. */
    void updateTwice(int u, int v, double[] l, int offset, int nextOffset) {
        double[] x = a;
        int n = size;
        int w = v + 1;
        int z = done - 1;
        for (int j = done; j < n; j += 4) {
            int at = offset + 2 * j;
            double p0 = l[at];
            double q0 = l[at + 1];
            double p1 = l[at + 2];
            double q1 = l[at + 3];
            double p2 = l[at + 4];
            double q2 = l[at + 5];
            double p3 = l[at + 6];
            double q3 = l[at + 7];
            at = nextOffset + 2 * j;
            double r0 = l[at];
            double s0 = l[at + 1];
            double r1 = l[at + 2];
            double s1 = l[at + 3];
            double r2 = l[at + 4];
            double s2 = l[at + 5];
            double r3 = l[at + 6];
            double s3 = l[at + 7];
            int c = j * n;
            for (int i = j; i < n; i++) {
                double ui = x[u * n + i];
                double vi = x[v * n + i];
                double wi = x[w * n + i];
                double zi = x[z * n + i];
                x[c + i] -= (p0 * ui + q0 * vi) + (r0 * wi + s0 * zi);
                x[c + n + i] -= (p1 * ui + q1 * vi) + (r1 * wi + s1 * zi);
                x[c + 2 * n + i] -= (p2 * ui + q2 * vi) + (r2 * wi + s2 * zi);
                x[c + 3 * n + i] -= (p3 * ui + q3 * vi) + (r3 * wi + s3 * zi);
            }
        }
    }
}
