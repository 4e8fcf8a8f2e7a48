package org.switchbench.nlp.sparse;

import java.util.Arrays;

/** The entries of a symmetric pattern, each filed under the earlier of its row's and its column's turns. */
final class Buckets {
    /** By turn its first entry, and by entry the next one of the same turn; −1 ends a list. */
    final int[] first;

    final int[] next;
    final int[] count;

    /** Unknown i is eliminated in turn[i], which is below {@code turns}. */
    Buckets(RowPattern pattern, int[] turn, int turns) {
        first = new int[turns];
        count = new int[turns];
        next = new int[pattern.size()];
        Arrays.fill(first, -1);
        for (int i = 0; i < pattern.rowCount(); i++) {
            addRow(pattern, turn, i);
        }
    }

    private void addRow(RowPattern pattern, int[] turn, int row) {
        for (int k = pattern.start[row]; k < pattern.start[row + 1]; k++) {
            int earlier = Math.min(turn[row], turn[pattern.column[k]]);
            next[k] = first[earlier];
            first[earlier] = k;
            count[earlier]++;
        }
    }
}
