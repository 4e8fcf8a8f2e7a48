package org.switchbench.nlp.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.Sparsity;
import org.switchbench.nlp.sparse.RowPattern;

/** The Hessian H and the Jacobian J of the free variables and live rows, stored as the lower triangle of [H Jᵀ; J 0]. */
@API(status = INTERNAL)
public final class KktBlocks {
    public final int variables;
    public final int rows;
    /** Strictly below the diagonal. The rows of J follow those of H. */
    public final RowPattern pattern;
    /** The entries of the pattern, then the diagonal of H, then one place for whatever is left out. */
    public final double[] values;

    /** For each of the program's entries, the Hessian's first, its place among the values. */
    private final int[] slots;

    private final int hessianEntries;

    public KktBlocks(ProgramLayout layout, Sparsity jacobian, Sparsity hessian) {
        variables = layout.variables.length;
        rows = layout.rows.length;
        hessianEntries = hessian.size();
        slots = new int[hessianEntries + jacobian.size()];
        int[] variableAt = inverse(layout.variables, layout.xLower.length, 0);
        int[] rowAt = inverse(layout.rows, layout.gLower.length, variables);
        Triangle places = new Triangle(slots.length);
        places.add(hessian, variableAt, variableAt);
        places.add(jacobian, rowAt, variableAt);
        pattern = new RowPattern(variables + rows, places.high, places.low);
        values = new double[pattern.size() + variables + 1];
        for (int k = 0; k < slots.length; k++) {
            int row = places.high[k];
            int column = places.low[k];
            slots[k] = column < 0 ? values.length - 1 : row < 0 ? pattern.size() + column : pattern.find(row, column);
        }
    }

    /** Places in a lower triangle. One on the diagonal has the row −1, and one that is left out has the column −1. */
    private static final class Triangle {
        final int[] high;
        final int[] low;
        private int size;

        Triangle(int capacity) {
            high = new int[capacity];
            low = new int[capacity];
        }

        void add(Sparsity entries, int[] rowAt, int[] columnAt) {
            for (int k = 0; k < entries.size(); k++) {
                int i = rowAt[entries.rows()[k]];
                int j = columnAt[entries.columns()[k]];
                high[size] = i == j ? -1 : Math.max(i, j);
                low[size++] = Math.min(i, j);
            }
        }
    }

    private static int[] inverse(int[] chosen, int size, int first) {
        int[] place = new int[size];
        Arrays.fill(place, -1);
        for (int k = 0; k < chosen.length; k++) {
            place[chosen[k]] = first + k;
        }
        return place;
    }

    public double hessianDiagonal(int j) {
        return values[pattern.size() + j];
    }

    /**
     * By how much each row of H + Σ falls short of diagonal dominance, against the mean of all rows. By Gershgorin's
     * theorem, adding the shortfalls to the diagonal would leave no negative eigenvalue.
     */
    public void relativeDeficit(double[] sigma, double[] deficit) {
        for (int j = 0; j < variables; j++) {
            deficit[j] = -hessianDiagonal(j) - sigma[j];
        }
        for (int k = 0; k < pattern.start[variables]; k++) {
            double size = Math.abs(values[k]);
            deficit[pattern.row[k]] += size;
            deficit[pattern.column[k]] += size;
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

    public void clearHessian() {
        Arrays.fill(values, 0, pattern.start[variables], 0);
        Arrays.fill(values, pattern.size(), values.length, 0);
    }

    /** Entries that are not finite count as zero: the Hessian shapes the step but has no say in what is a solution. */
    void setHessian(double[] triplets) {
        clearHessian();
        for (int k = 0; k < hessianEntries; k++) {
            if (Double.isFinite(triplets[k])) {
                values[slots[k]] += triplets[k];
            }
        }
    }

    /** Returns whether every entry is finite. */
    boolean setJacobian(double[] triplets, double[] rowScale) {
        Arrays.fill(values, pattern.start[variables], pattern.size(), 0);
        for (int k = 0; k < triplets.length; k++) {
            values[slots[hessianEntries + k]] += triplets[k];
        }
        double total = 0;
        for (int k = pattern.start[variables]; k < pattern.size(); k++) {
            values[k] *= rowScale[pattern.row[k] - variables];
            total += values[k];
        }
        return Double.isFinite(total);
    }

    public double largestInRow(int i) {
        return Vectors.largest(values, pattern.start[variables + i], pattern.start[variables + i + 1]);
    }

    /** sum += Jᵀ y. */
    public void addTransposed(double[] y, double[] sum) {
        for (int k = pattern.start[variables]; k < pattern.size(); k++) {
            sum[pattern.column[k]] += values[k] * y[pattern.row[k] - variables];
        }
    }
}
