package org.switchbench.linear;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A matrix that is written row by row and keeps only the entries that were added. It allocates nothing once it has grown. */
@API(status = INTERNAL)
public final class SparseMatrix {
    /** Row i has the entries from {@code starts[i]} up to {@code starts[i + 1]}, in no order. */
    int[] starts = new int[8];

    int[] columns = new int[8];
    double[] values = new double[8];

    /** By column, where it was last added. */
    private int[] places = new int[0];

    private int rows;
    private int entries;

    /** Starts anew, with no rows and this many columns. */
    public void clear(int width) {
        rows = 0;
        entries = 0;
        if (places.length < width) {
            places = new int[width];
        }
    }

    /** Adds to an entry of the open row. */
    public void add(int column, double value) {
        int place = places[column];
        if (place >= starts[rows] && place < entries && columns[place] == column) {
            values[place] += value;
            return;
        }
        if (entries == columns.length) {
            columns = Arrays.copyOf(columns, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        places[column] = entries;
        columns[entries] = column;
        values[entries++] = value;
    }

    /** Adds a multiple of another matrix's row to the open row. */
    public void addRow(double factor, SparseMatrix other, int row) {
        for (int e = other.starts[row]; e < other.starts[row + 1]; e++) {
            add(other.columns[e], factor * other.values[e]);
        }
    }

    /** Adds a multiple of one row of the product of two matrices to the open row. */
    public void addProductRow(double factor, SparseMatrix left, int row, SparseMatrix right) {
        for (int e = left.starts[row]; e < left.starts[row + 1]; e++) {
            if (left.values[e] != 0) {
                addRow(factor * left.values[e], right, left.columns[e]);
            }
        }
    }

    /** Closes the open row, and opens the next. */
    public void endRow() {
        if (rows + 2 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++rows] = entries;
    }

    public void setProduct(SparseMatrix left, SparseMatrix right, int width) {
        clear(width);
        for (int row = 0; row < left.rows; row++) {
            addProductRow(1, left, row, right);
            endRow();
        }
    }

    public int rows() {
        return rows;
    }

    public int entries() {
        return entries;
    }

    /** The first entry of a row, which is also the end of the row before. */
    public int start(int row) {
        return starts[row];
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double get(int row, int column) {
        for (int e = starts[row]; e < starts[row + 1]; e++) {
            if (columns[e] == column) {
                return values[e];
            }
        }
        return 0;
    }

    /** Σ_j a_ij x_j. */
    public double dot(int row, double[] x) {
        double sum = 0;
        for (int e = starts[row]; e < starts[row + 1]; e++) {
            sum += values[e] * x[columns[e]];
        }
        return sum;
    }

    /** The sets of indices that nonzero entries join, each in ascending order. The matrix must be square. */
    public int[][] blocks() {
        int[] leaders = new int[rows];
        Arrays.setAll(leaders, i -> i);
        for (int row = 0; row < rows; row++) {
            for (int e = starts[row]; e < starts[row + 1]; e++) {
                if (values[e] != 0) {
                    int first = leader(leaders, row);
                    int second = leader(leaders, columns[e]);
                    leaders[Math.max(first, second)] = Math.min(first, second);
                }
            }
        }
        int[] sizes = new int[rows];
        int count = 0;
        for (int i = 0; i < rows; i++) {
            leaders[i] = leaders[leaders[i]];
            count += sizes[leaders[i]]++ == 0 ? 1 : 0;
        }
        int[][] blocks = new int[count][];
        int[] numbers = new int[rows];
        for (int i = 0, next = 0; i < rows; i++) {
            if (leaders[i] == i) {
                numbers[i] = next;
                blocks[next++] = new int[sizes[i]];
            }
            int[] block = blocks[numbers[leaders[i]]];
            block[block.length - sizes[leaders[i]]--] = i;
        }
        return blocks;
    }

    private static int leader(int[] leaders, int index) {
        int at = index;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
