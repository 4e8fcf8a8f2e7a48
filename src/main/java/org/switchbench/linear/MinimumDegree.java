package org.switchbench.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;

/** An order of elimination that keeps the fill small: always the index with the fewest neighbours in A + Aᵀ (Tinney and Walker). */
final class MinimumDegree {
    private MinimumDegree() {}

    static int[] order(SparseMatrix square) {
        int n = square.rows();
        BitSet[] neighbours = new BitSet[n];
        Arrays.setAll(neighbours, i -> new BitSet());
        for (int i = 0; i < n; i++) {
            for (int e = square.starts[i]; e < square.starts[i + 1]; e++) {
                neighbours[i].set(square.columns[e]);
                neighbours[square.columns[e]].set(i);
            }
        }
        int[] degrees = new int[n];
        PriorityQueue<Long> waiting = new PriorityQueue<>();
        for (int i = 0; i < n; i++) {
            neighbours[i].clear(i);
            degrees[i] = neighbours[i].cardinality();
            waiting.add((long) degrees[i] * n + i);
        }
        int[] order = new int[n];
        for (int done = 0; done < n; ) {
            long key = waiting.remove();
            int next = (int) (key % n);
            if (key / n != degrees[next]) {
                continue;
            }
            order[done++] = next;
            degrees[next] = -1;
            BitSet clique = neighbours[next];
            for (int i = clique.nextSetBit(0); i >= 0; i = clique.nextSetBit(i + 1)) {
                neighbours[i].or(clique);
                neighbours[i].clear(i);
                neighbours[i].clear(next);
                degrees[i] = neighbours[i].cardinality();
                waiting.add((long) degrees[i] * n + i);
            }
        }
        return order;
    }
}
