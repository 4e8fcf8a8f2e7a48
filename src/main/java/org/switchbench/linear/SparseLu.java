package org.switchbench.linear;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Sparse LU factors, found row by row in the order of {@link MinimumDegree}, with threshold pivoting within the row. The
 * work is proportional to the arithmetic (Gilbert and Peierls). The order is kept while the pattern stays, and
 * so is the pattern of the factors while the diagonal makes sound pivots.
 */
final class SparseLu implements LinearSolver {
    /** The diagonal is the pivot down to this share of the best, since the order counts on it. */
    private static final double THRESHOLD = 0.1;

    private final double shiftRe;
    private final double shiftIm;
    private int n = -1;
    private int[] knownStarts = {};
    private int[] knownColumns = {};

    /** By step, its row and its pivot's column; and by column its step, or −1. */
    private int[] order = {};

    private int[] pivots = {};
    private int[] steps = {};

    /**
     * Step k has L's entries from {@code bounds[2k]}, with their steps, then the reciprocal of the pivot at {@code bounds[2k + 1]},
     * then the entries of U over the pivot, with their columns.
     */
    private int[] bounds = {};

    private int[] indices = new int[64];
    private double[] re = new double[64];
    private double[] im = new double[64];
    private int entries;

    /** The row being eliminated, by column: the steps that it still meets, and its columns that have no pivot yet. */
    private double[] rowRe = {};

    private double[] rowIm = {};
    private final BitSet pending = new BitSet();
    private int[] open = {};
    private int opened;
    private boolean[] isOpen = {};

    /** By column the sum of its moduli, which takes the unit of its unknown out of the choice of pivots. */
    private double[] weights = {};

    private boolean regular;

    /** Whether the factors have the pattern of the present matrix, with every pivot on the diagonal. */
    private boolean reusable;

    SparseLu(double shiftRe, double shiftIm) {
        this.shiftRe = shiftRe;
        this.shiftIm = shiftIm;
    }

    @Override
    public boolean factor(SparseMatrix jacobian, double h) {
        analyse(jacobian);
        if (reusable && refactor(jacobian, h)) {
            return true;
        }
        Arrays.fill(weights, Math.abs(shiftRe) + Math.abs(shiftIm));
        for (int e = 0; e < jacobian.entries(); e++) {
            weights[jacobian.columns[e]] += Math.abs(h * jacobian.values[e]);
        }
        Arrays.fill(steps, -1);
        Arrays.fill(rowRe, 0);
        Arrays.fill(rowIm, 0);
        entries = 0;
        regular = true;
        for (int k = 0; k < n && regular; k++) {
            int row = order[k];
            add(row, shiftRe, shiftIm);
            for (int e = jacobian.starts[row]; e < jacobian.starts[row + 1]; e++) {
                add(jacobian.columns[e], -h * jacobian.values[e], 0);
            }
            eliminate();
            regular = close(k);
        }
        reusable = regular && shiftRe > 0 && Arrays.equals(pivots, order);
        return regular;
    }

    /** New values in the last pattern. False if a pivot is not sound. */
    private boolean refactor(SparseMatrix jacobian, double h) {
        Arrays.fill(rowRe, 0);
        Arrays.fill(rowIm, 0);
        for (int k = 0; k < n; k++) {
            int row = order[k];
            for (int e = jacobian.starts[row]; e < jacobian.starts[row + 1]; e++) {
                rowRe[jacobian.columns[e]] = -h * jacobian.values[e];
            }
            int pivot = bounds[2 * k + 1];
            for (int e = bounds[2 * k]; e < pivot; e++) {
                subtractStep(e);
            }
            double x = rowRe[row] + shiftRe;
            double y = rowIm[row] + shiftIm;
            double square = x * x + y * y;
            if (!(Math.abs(x) + Math.abs(y) >= SOUND_PIVOT * shiftRe && square < Double.POSITIVE_INFINITY)) {
                return false;
            }
            double a = x / square;
            double b = -y / square;
            re[pivot] = a;
            im[pivot] = b;
            rowRe[row] = 0;
            rowIm[row] = 0;
            for (int e = pivot + 1; e < bounds[2 * k + 2]; e++) {
                int column = indices[e];
                re[e] = a * rowRe[column] - b * rowIm[column];
                im[e] = a * rowIm[column] + b * rowRe[column];
                rowRe[column] = 0;
                rowIm[column] = 0;
            }
        }
        return true;
    }

    /** Moves an entry of L out of the open row, and subtracts that multiple of its step's row of U. */
    private void subtractStep(int entry) {
        int step = indices[entry];
        int column = pivots[step];
        double a = rowRe[column];
        double b = rowIm[column];
        re[entry] = a;
        im[entry] = b;
        rowRe[column] = 0;
        rowIm[column] = 0;
        for (int e = bounds[2 * step + 1] + 1; e < bounds[2 * step + 2]; e++) {
            rowRe[indices[e]] -= a * re[e] - b * im[e];
            rowIm[indices[e]] -= a * im[e] + b * re[e];
        }
    }

    private void analyse(SparseMatrix jacobian) {
        if (jacobian.rows() == n
                && Arrays.equals(knownStarts, 0, n + 1, jacobian.starts, 0, n + 1)
                && Arrays.equals(knownColumns, 0, knownColumns.length, jacobian.columns, 0, jacobian.entries())) {
            return;
        }
        reusable = false;
        n = jacobian.rows();
        knownStarts = Arrays.copyOf(jacobian.starts, n + 1);
        knownColumns = Arrays.copyOf(jacobian.columns, jacobian.entries());
        order = MinimumDegree.order(jacobian);
        pivots = new int[n];
        steps = new int[n];
        bounds = new int[2 * n + 1];
        rowRe = new double[n];
        rowIm = new double[n];
        open = new int[n];
        isOpen = new boolean[n];
        weights = new double[n];
    }

    private void add(int column, double a, double b) {
        rowRe[column] += a;
        rowIm[column] += b;
        if (steps[column] >= 0) {
            pending.set(steps[column]);
        } else if (!isOpen[column]) {
            isOpen[column] = true;
            open[opened++] = column;
        }
    }

    private void eliminate() {
        for (int step = pending.nextSetBit(0); step >= 0; step = pending.nextSetBit(step + 1)) {
            int column = pivots[step];
            double a = rowRe[column];
            double b = rowIm[column];
            rowRe[column] = 0;
            rowIm[column] = 0;
            if (keepsZeros() || a != 0 || b != 0) {
                append(step, a, b);
                for (int e = bounds[2 * step + 1] + 1; e < bounds[2 * step + 2]; e++) {
                    add(indices[e], b * im[e] - a * re[e], -(a * im[e] + b * re[e]));
                }
            }
        }
        pending.clear();
    }

    /** Makes what is left of the row a row of U. False if nothing is. */
    private boolean close(int k) {
        int pivot = pivot(order[k]);
        double a = 0;
        double b = 0;
        if (pivot >= 0) {
            double size = modulus(pivot);
            double x = rowRe[pivot] / size;
            double y = rowIm[pivot] / size;
            double divisor = (x * x + y * y) * size;
            a = x / divisor;
            b = -y / divisor;
            pivots[k] = pivot;
            steps[pivot] = k;
        }
        bounds[2 * k + 1] = entries;
        append(pivot, a, b);
        for (int i = 0; i < opened; i++) {
            int column = open[i];
            if (column != pivot && (keepsZeros() || modulus(column) != 0)) {
                append(column, a * rowRe[column] - b * rowIm[column], a * rowIm[column] + b * rowRe[column]);
            }
            rowRe[column] = 0;
            rowIm[column] = 0;
            isOpen[column] = false;
        }
        opened = 0;
        bounds[2 * k + 2] = entries;
        return pivot >= 0;
    }

    private int pivot(int diagonal) {
        if (isOpen[diagonal] && shiftRe > 0 && modulus(diagonal) >= SOUND_PIVOT * shiftRe) {
            return diagonal;
        }
        int best = -1;
        double merit = 0;
        for (int i = 0; i < opened; i++) {
            double weighted = modulus(open[i]) / weights[open[i]] * (open[i] == diagonal ? 1 : THRESHOLD);
            if (weighted > merit) {
                merit = weighted;
                best = open[i];
            }
        }
        return best;
    }

    /** Without a shift the pivots are chosen anew each time, so no pattern is worth keeping. */
    private boolean keepsZeros() {
        return shiftRe > 0;
    }

    private double modulus(int column) {
        return Math.abs(rowRe[column]) + Math.abs(rowIm[column]);
    }

    private void append(int index, double a, double b) {
        if (entries == indices.length) {
            indices = Arrays.copyOf(indices, 2 * entries);
            re = Arrays.copyOf(re, 2 * entries);
            im = Arrays.copyOf(im, 2 * entries);
        }
        indices[entries] = index;
        re[entries] = a;
        im[entries++] = b;
    }

    @Override
    public void solve(double[] x) {
        if (!regular) {
            Arrays.fill(x, 0, n, Double.NaN);
            return;
        }
        for (int k = 0; k < n; k++) {
            double sum = x[order[k]];
            int pivot = bounds[2 * k + 1];
            for (int e = bounds[2 * k]; e < pivot; e++) {
                sum -= re[e] * rowRe[indices[e]];
            }
            rowRe[k] = sum * re[pivot];
        }
        for (int k = n - 1; k >= 0; k--) {
            double sum = rowRe[k];
            for (int e = bounds[2 * k + 1] + 1; e < bounds[2 * k + 2]; e++) {
                sum -= re[e] * x[indices[e]];
            }
            x[pivots[k]] = sum;
        }
    }

    @Override
    public void solve(double[] x, double[] y) {
        if (!regular) {
            Arrays.fill(x, 0, n, Double.NaN);
            return;
        }
        for (int k = 0; k < n; k++) {
            double a = x[order[k]];
            double b = y[order[k]];
            int pivot = bounds[2 * k + 1];
            for (int e = bounds[2 * k]; e < pivot; e++) {
                int j = indices[e];
                a -= re[e] * rowRe[j] - im[e] * rowIm[j];
                b -= re[e] * rowIm[j] + im[e] * rowRe[j];
            }
            rowRe[k] = a * re[pivot] - b * im[pivot];
            rowIm[k] = a * im[pivot] + b * re[pivot];
        }
        for (int k = n - 1; k >= 0; k--) {
            double a = rowRe[k];
            double b = rowIm[k];
            for (int e = bounds[2 * k + 1] + 1; e < bounds[2 * k + 2]; e++) {
                int j = indices[e];
                a -= re[e] * x[j] - im[e] * y[j];
                b -= re[e] * y[j] + im[e] * x[j];
            }
            x[pivots[k]] = a;
            y[pivots[k]] = b;
        }
    }
}
