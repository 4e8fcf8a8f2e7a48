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
        int[] end = new int[rowCount + 1];
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] >= 0 && columns[k] >= 0) {
                end[rows[k] + 1]++;
            }
        }
        for (int i = 0; i < rowCount; i++) {
            end[i + 1] += end[i];
        }
        int[] all = new int[end[rowCount]];
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] >= 0 && columns[k] >= 0) {
                all[end[rows[k]]++] = columns[k];
            }
        }
        start = new int[rowCount + 1];
        int count = 0;
        for (int i = 0, from = 0; i < rowCount; from = end[i++]) {
            Arrays.sort(all, from, end[i]);
            for (int k = from; k < end[i]; k++) {
                if (count == start[i] || all[count - 1] != all[k]) {
                    all[count++] = all[k];
                }
            }
            start[i + 1] = count;
        }
        column = Arrays.copyOf(all, count);
        row = new int[count];
        for (int i = 0; i < rowCount; i++) {
            Arrays.fill(row, start[i], start[i + 1], i);
        }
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
        for (int k = 0; k < size(); k++) {
            int a = label[row[k]];
            int b = label[column[k]];
            from[2 * k] = to[2 * k + 1] = a == b ? -1 : a;
            to[2 * k] = from[2 * k + 1] = b;
        }
        return new RowPattern(labelCount, from, to);
    }
}
