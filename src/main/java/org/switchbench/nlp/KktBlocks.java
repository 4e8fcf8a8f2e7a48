package org.switchbench.nlp;

import java.util.Arrays;

/** The Hessian H and the Jacobian J of the free variables and live rows, stored as the lower triangle of [H Jᵀ; J 0]. */
final class KktBlocks {
    final int variables;
    final int rows;
    /** Strictly below the diagonal. The rows of J follow those of H. */
    final RowPattern pattern;
    /** The entries of the pattern, then the diagonal of H, then one place for whatever is left out. */
    final double[] values;

    private final int[] hessianSlots;
    private final int[] jacobianSlots;

    KktBlocks(Layout layout, Sparsity jacobian, Sparsity hessian) {
        variables = layout.variables.length;
        rows = layout.rows.length;
        int[] variableAt = inverse(layout.variables, layout.xLower.length, 0);
        int[] rowAt = inverse(layout.rows, layout.gLower.length, variables);
        int split = hessian.size();
        int[] high = new int[split + jacobian.size()];
        int[] low = new int[high.length];
        for (int k = 0; k < split; k++) {
            int i = variableAt[hessian.rows()[k]];
            int j = variableAt[hessian.columns()[k]];
            high[k] = i == j ? -1 : Math.max(i, j);
            low[k] = Math.min(i, j);
        }
        for (int k = 0; k < jacobian.size(); k++) {
            high[split + k] = rowAt[jacobian.rows()[k]];
            low[split + k] = variableAt[jacobian.columns()[k]];
        }
        pattern = new RowPattern(variables + rows, high, low);
        values = new double[pattern.size() + variables + 1];
        hessianSlots = new int[split];
        jacobianSlots = new int[jacobian.size()];
        for (int k = 0; k < split; k++) {
            hessianSlots[k] = high[k] < 0 && low[k] >= 0 ? pattern.size() + low[k] : slot(high[k], low[k]);
        }
        for (int k = split; k < high.length; k++) {
            jacobianSlots[k - split] = slot(high[k], low[k]);
        }
    }

    private int slot(int row, int column) {
        return row >= 0 && column >= 0 ? pattern.find(row, column) : values.length - 1;
    }

    private static int[] inverse(int[] chosen, int size, int first) {
        int[] place = new int[size];
        Arrays.fill(place, -1);
        for (int k = 0; k < chosen.length; k++) {
            place[chosen[k]] = first + k;
        }
        return place;
    }

    double hessianDiagonal(int j) {
        return values[pattern.size() + j];
    }

    /**
     * By how much each row of H + Σ falls short of diagonal dominance, against the mean of all rows. By Gershgorin's
     * theorem, adding the shortfalls to the diagonal would leave no negative eigenvalue.
     */
    void relativeDeficit(double[] sigma, double[] deficit) {
        for (int j = 0; j < variables; j++) {
            deficit[j] = -hessianDiagonal(j) - sigma[j];
        }
        for (int k = 0; k < pattern.start[variables]; k += Vectors.STRIP) {
            addSizes(deficit, k, Math.min(pattern.start[variables], k + Vectors.STRIP));
        }
        double sum = Double.MIN_NORMAL;
        for (int j = 0; j < variables; j++) {
            deficit[j] = Math.max(0, deficit[j]);
            sum += deficit[j];
        }
        for (int j = 0; j < variables; j++) {
            deficit[j] = deficit[j] / sum * variables;
        }
    }

    private void addSizes(double[] deficit, int first, int end) {
        for (int k = first; k < end; k++) {
            double size = Math.abs(values[k]);
            deficit[pattern.row[k]] += size;
            deficit[pattern.column[k]] += size;
        }
    }

    void clearHessian() {
        Arrays.fill(values, 0, pattern.start[variables], 0);
        Arrays.fill(values, pattern.size(), values.length, 0);
    }

    /** Entries that are not finite count as zero: the Hessian shapes the step but has no say in what is a solution. */
    void setHessian(double[] triplets) {
        clearHessian();
        for (int k = 0; k < hessianSlots.length; k += Vectors.STRIP) {
            addHessian(triplets, k, Math.min(hessianSlots.length, k + Vectors.STRIP));
        }
    }

    private void addHessian(double[] triplets, int first, int end) {
        for (int k = first; k < end; k++) {
            if (Double.isFinite(triplets[k])) {
                values[hessianSlots[k]] += triplets[k];
            }
        }
    }

    /** Returns whether every entry is finite. */
    boolean setJacobian(double[] triplets, double[] rowScale) {
        Arrays.fill(values, pattern.start[variables], pattern.size(), 0);
        addJacobian(triplets);
        return Double.isFinite(scaleRows(rowScale));
    }

    private void addJacobian(double[] triplets) {
        for (int k = 0; k < jacobianSlots.length; k++) {
            values[jacobianSlots[k]] += triplets[k];
        }
    }

    /** Returns the sum of the Jacobian's entries. */
    private double scaleRows(double[] rowScale) {
        double total = 0;
        for (int k = pattern.start[variables]; k < pattern.size(); k++) {
            values[k] *= rowScale[pattern.row[k] - variables];
            total += values[k];
        }
        return total;
    }

    double largestInRow(int i) {
        return Vectors.largest(values, pattern.start[variables + i], pattern.start[variables + i + 1]);
    }

    /** sum += Jᵀ y. */
    void addTransposed(double[] y, double[] sum) {
        for (int k = pattern.start[variables]; k < pattern.size(); k += Vectors.STRIP) {
            addTransposed(y, sum, k, Math.min(pattern.size(), k + Vectors.STRIP));
        }
    }

    private void addTransposed(double[] y, double[] sum, int first, int end) {
        for (int k = first; k < end; k++) {
            sum[pattern.column[k]] += values[k] * y[pattern.row[k] - variables];
        }
    }
}
