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
        for (int i = 0, from = 0; i < rowCount; from = end[i++]) {
            start[i + 1] = moveDistinct(all, from, end[i], start[i]);
        }
        column = Arrays.copyOf(all, start[rowCount]);
        row = new int[column.length];
        for (int i = 0; i < rowCount; i++) {
            Arrays.fill(row, start[i], start[i + 1], i);
        }
    }

    /** Sorts a range, moves its distinct values down to a place, and returns the place after them. */
    private static int moveDistinct(int[] values, int from, int to, int place) {
        Arrays.sort(values, from, to);
        int next = place;
        for (int k = from; k < to; k++) {
            if (next == place || values[next - 1] != values[k]) {
                values[next++] = values[k];
            }
        }
        return next;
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
