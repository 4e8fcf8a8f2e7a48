package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.nlp.form.KktBlocks;
import org.switchbench.nlp.sparse.LongHeap;
import org.switchbench.nlp.sparse.RowPattern;

/**
 * Matches each equation with a variable that it determines. An equation has a zero on the KKT diagonal and cannot be a
 * pivot alone, so an order that keeps such pairs together delays few pivots.
 */
@API(status = INTERNAL)
public final class PivotPairing {
    /** An entry under this share of its row's largest is too weak to pivot on. */
    private static final double WEAK = 1e-2;

    private final KktBlocks blocks;
    private final RowPattern pattern;
    private final double[] strength;
    private final int[] partner;
    private final int[] cameFrom;
    /** For each variable, the row whose search reached it last. */
    private final int[] visited;
    /** What a failed search has reached leads nowhere, so later searches skip it. */
    private final boolean[] failed;

    private final int[] queue;

    private PivotPairing(KktBlocks blocks) {
        this.blocks = blocks;
        pattern = blocks.pattern;
        strength = new double[pattern.size()];
        partner = new int[pattern.rowCount()];
        cameFrom = new int[blocks.variables];
        visited = new int[blocks.variables];
        failed = new boolean[partner.length];
        queue = new int[blocks.rows];
        Arrays.fill(partner, -1);
    }

    /** For each unknown of the KKT system its partner, or −1, judged by the present Jacobian. */
    public static int[] of(KktBlocks blocks, int[] slackRows) {
        return new PivotPairing(blocks).match(slackRows);
    }

    private int[] match(int[] slackRows) {
        int n = blocks.variables;

        int[] uses = new int[n];
        int count = 0;
        int[] strong = new int[pattern.size() - pattern.start[n]];
        for (int i = n; i < partner.length; i++) {
            if (Arrays.binarySearch(slackRows, i - n) < 0) {
                count = weigh(i, uses, strong, count);
            }
        }
        // Strong entries first, and variables that few other equations could claim.
        LongHeap ranked = new LongHeap(count);
        for (int e = 0; e < count; e++) {
            ranked.add(rank(strong[e], uses));
        }
        while (!ranked.isEmpty()) {
            pairIfFree((int) ranked.remove());
        }
        for (int i = n; i < partner.length; i++) {
            if (partner[i] < 0) {
                augment(i);
            }
        }

        return partner;
    }

    private long rank(int entry, int[] uses) {
        return LongHeap.key(uses[pattern.column[entry]] / strength[entry], entry);
    }

    private void pairIfFree(int entry) {
        if (partner[pattern.row[entry]] < 0 && partner[pattern.column[entry]] < 0) {
            partner[pattern.row[entry]] = pattern.column[entry];
            partner[pattern.column[entry]] = pattern.row[entry];
        }
    }

    /** Counts an equation's uses of the variables, appends its strong entries to the others, and returns their number. */
    private int weigh(int row, int[] uses, int[] strong, int count) {
        double largest = blocks.largestInRow(row - blocks.variables);
        for (int k = pattern.start[row]; k < pattern.start[row + 1]; k++) {
            strength[k] = Math.abs(blocks.values[k]) / largest;
            if (strength[k] >= WEAK) {
                strong[count++] = k;
            }
            uses[pattern.column[k]]++;
        }
        return count;
    }

    /** Frees a variable for the row along the shortest alternating path, if there is one. */
    private void augment(int row) {
        queue[0] = row;
        for (int head = 0, tail = 1; head < tail; head++) {
            int i = queue[head];
            for (int k = pattern.start[i]; k < pattern.start[i + 1]; k++) {
                int j = pattern.column[k];
                if (strength[k] >= WEAK && visited[j] != row && !failed[visited[j]]) {
                    visited[j] = row;
                    cameFrom[j] = i;
                    if (partner[j] < 0) {
                        flip(j);
                        return;
                    }
                    queue[tail++] = partner[j];
                }
            }
        }
        failed[row] = true;
    }

    private void flip(int free) {
        for (int j = free; j >= 0; ) {
            int i = cameFrom[j];
            int released = partner[i];
            partner[i] = j;
            partner[j] = i;
            j = released;
        }
    }
}
