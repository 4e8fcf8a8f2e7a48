package org.switchbench.nlp;

import java.util.Arrays;

/** A sparsity pattern by rows, with ascending columns and no place repeated. */
final class RowPattern {
    /** Row i holds the entries from start[i] up to start[i + 1]. */
    final int[] start;

    final int[] row;
    final int[] column;

    /** Collects the given places, leaving out those with a negative index. */
    RowPattern(int rowCount, int[] rows, int[] columns) {
        int[] last = new int[rowCount];
        int[] earlier = new int[rows.length];
        Arrays.fill(last, -1);
        for (int k = 0; k < rows.length; k += Vectors.STRIP) {
            chain(rows, columns, last, earlier, k, Math.min(rows.length, k + Vectors.STRIP));
        }
        start = new int[rowCount + 1];
        int[] allRows = new int[rows.length];
        int[] allColumns = new int[rows.length];
        for (int i = 0; i < rowCount; i++) {
            collect(i, last[i], earlier, columns, allColumns);
            Arrays.fill(allRows, start[i], start[i + 1], i);
        }
        row = Arrays.copyOf(allRows, start[rowCount]);
        column = Arrays.copyOf(allColumns, start[rowCount]);
    }

    /** Links each place to the one before it in its row. */
    private static void chain(int[] rows, int[] columns, int[] last, int[] earlier, int first, int end) {
        for (int k = first; k < end; k++) {
            if (rows[k] >= 0 && columns[k] >= 0) {
                earlier[k] = last[rows[k]];
                last[rows[k]] = k;
            }
        }
    }

    /** Appends the distinct columns of a row's chain in order, and notes where the next row starts. */
    private void collect(int i, int last, int[] earlier, int[] columns, int[] all) {
        int end = start[i];
        for (int k = last; k >= 0; k = earlier[k]) {
            all[end++] = columns[k];
        }
        Arrays.sort(all, start[i], end);
        int next = start[i];
        for (int k = next; k < end; k++) {
            if (next == start[i] || all[next - 1] != all[k]) {
                all[next++] = all[k];
            }
        }
        start[i + 1] = next;
    }

    int rowCount() {
        return start.length - 1;
    }

    int size() {
        return column.length;
    }

    /** The entry at a place that is in the pattern. */
    int find(int row, int col) {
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
