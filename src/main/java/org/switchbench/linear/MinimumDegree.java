package org.switchbench.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;

/** An order of elimination that keeps the fill small: always the index with the fewest neighbours in A + Aᵀ (Tinney and Walker).
 * Among equals it is the one that has waited longest, so that successive steps seldom depend on each other. */
final class MinimumDegree {
    private record Entry(int degree, long turn, int index) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return degree != other.degree ? Integer.compare(degree, other.degree) : Long.compare(turn, other.turn);
        }
    }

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
        PriorityQueue<Entry> waiting = new PriorityQueue<>();
        long turn = 0;
        for (int i = 0; i < n; i++) {
            neighbours[i].clear(i);
            degrees[i] = neighbours[i].cardinality();
            waiting.add(new Entry(degrees[i], turn++, i));
        }
        int[] order = new int[n];
        for (int done = 0; done < n; ) {
            Entry entry = waiting.remove();
            int next = entry.index;
            if (entry.degree != degrees[next]) {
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
                waiting.add(new Entry(degrees[i], turn++, i));
            }
        }
        return order;
    }
}
