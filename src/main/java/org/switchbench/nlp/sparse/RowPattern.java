package org.switchbench.nlp.sparse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A sparsity pattern by rows, with ascending columns and no place repeated. */
@API(status = INTERNAL)
public final class RowPattern {
    /** Row i holds the entries from start[i] up to start[i + 1]. */
    public final int[] start;

    public final int[] row;
    public final int[] column;

    /** Collects the given places, leaving out those with a negative index. */
    public RowPattern(int rowCount, int[] rows, int[] columns) {
        int[] first = new int[rowCount];
        int[] next = new int[rows.length];
        Arrays.fill(first, -1);
        // Each row's chain keeps the given order, which is often sorted already.
        for (int k = rows.length - 1; k >= 0; k--) {
            if (rows[k] >= 0 && columns[k] >= 0) {
                next[k] = first[rows[k]];
                first[rows[k]] = k;
            }
        }
        start = new int[rowCount + 1];
        int[] allRows = new int[rows.length];
        int[] allColumns = new int[rows.length];
        for (int i = 0; i < rowCount; i++) {
            collect(i, first[i], next, columns, allColumns);
            Arrays.fill(allRows, start[i], start[i + 1], i);
        }
        row = Arrays.copyOf(allRows, start[rowCount]);
        column = Arrays.copyOf(allColumns, start[rowCount]);
    }

    /** Appends the distinct columns of a row's chain in order, and notes where the next row starts. */
    private void collect(int i, int first, int[] next, int[] columns, int[] all) {
        int end = start[i];
        for (int k = first; k >= 0; k = next[k]) {
            all[end++] = columns[k];
        }
        Arrays.sort(all, start[i], end);
        int kept = start[i];
        for (int k = kept; k < end; k++) {
            if (kept == start[i] || all[kept - 1] != all[k]) {
                all[kept++] = all[k];
            }
        }
        start[i + 1] = kept;
    }

    public int rowCount() {
        return start.length - 1;
    }

    public int size() {
        return column.length;
    }

    /** The entry at a place that is in the pattern. */
    public int find(int row, int col) {
        return Arrays.binarySearch(column, start[row], start[row + 1], col);
    }

    /** The undirected graph of a square pattern, after node i has been renamed label[i]. It has no loops. */
    RowPattern graph(int[] label, int labelCount) {
        int[] from = new int[2 * size()];
        int[] to = new int[2 * size()];
        for (int i = 0; i < rowCount(); i++) {
            addEdges(i, label, from, to);
        }
        return new RowPattern(labelCount, from, to);
    }

    private void addEdges(int i, int[] label, int[] from, int[] to) {
        int a = label[i];
        for (int k = start[i]; k < start[i + 1]; k++) {
            int b = label[column[k]];
            from[2 * k] = to[2 * k + 1] = a == b ? -1 : a;
            to[2 * k] = from[2 * k + 1] = b;
        }
    }
}
