package org.switchbench.nlp.sparse;

import java.util.Arrays;

/**
 * A fill-reducing elimination order. It works on the quotient graph with approximate degrees (Amestoy, Davis and Duff)
 * and takes next the node with the least approximate fill (Rothberg and Eisenstat).
 */
final class MinimumFill {
    /** A node with more than this many times √n neighbours goes last, unexamined, as in AMD. */
    private static final int DENSE = 10;

    private final int[][] neighbours;
    private final int[] neighbourCount;
    /** Eliminating a node leaves a clique that bears its number. These are the cliques that each node is in. */
    private final int[][] cliques;

    private final int[] cliqueCount;
    private final int[][] members;
    /** The unknowns in a clique, or zero once a later clique has absorbed it. */
    private final int[] cliqueWeight;
    /** The unknowns in a node, or zero once it is eliminated or merged into a twin. */
    private final int[] weight;

    private final int[] nextTwin;
    private final int[] reached;
    private final int[] outside;
    private final int[] outerDegree;
    private final int[] clique;
    private final long[] key;
    private final LongHeap queue;
    private final int[] order;
    private int ordered;

    private MinimumFill(RowPattern graph, int[] weights) {
        int n = weights.length;
        weight = weights.clone();
        neighbours = new int[n][];
        cliques = new int[n][2];
        members = new int[n][];
        neighbourCount = new int[n];
        cliqueCount = new int[n];
        cliqueWeight = new int[n];
        nextTwin = new int[n];
        reached = new int[n];
        outside = new int[n];
        outerDegree = new int[n];
        clique = new int[n];
        key = new long[n];
        order = new int[n];
        queue = new LongHeap(2 * n);
        Arrays.fill(nextTwin, -1);
        Arrays.fill(reached, -1);
        for (int i = 0, last = n; i < n; i++) {
            neighbours[i] = Arrays.copyOfRange(graph.column, graph.start[i], graph.start[i + 1]);
            neighbourCount[i] = neighbours[i].length;
            if (neighbourCount[i] > DENSE * Math.sqrt(n)) {
                weight[i] = 0;
                order[--last] = i;
            }
        }
    }

    /** The nodes in the order of elimination. Node i stands for weights[i] unknowns. */
    static int[] order(RowPattern graph, int[] weights) {
        return new MinimumFill(graph, weights).run();
    }

    private int[] run() {
        for (int i = 0; i < weight.length; i++) {
            if (weight[i] > 0) {
                enqueue(i, pruneNeighbours(i, weight.length), 0);
            }
        }
        for (int node = next(); node >= 0; node = next()) {
            eliminate(node);
        }
        return order;
    }

    /** The node with the least fill, or −1. The queue still holds the keys that later ones have replaced. */
    private int next() {
        while (!queue.isEmpty()) {
            long first = queue.remove();
            int node = (int) first;
            if (weight[node] > 0 && key[node] == first) {
                return node;
            }
        }
        return -1;
    }

    private void enqueue(int node, double degree, double inClique) {
        // fill ≈ (d² − c²)/2, since the c neighbours in the newest clique are joined already
        double fill = degree * degree - inClique * inClique;
        key[node] = LongHeap.key(fill, node);
        queue.add(key[node]);
    }

    private void emit(int node) {
        weight[node] = 0;
        for (int twin = node; twin >= 0; twin = nextTwin[twin]) {
            order[ordered++] = twin;
        }
    }

    private void eliminate(int pivot) {
        emit(pivot);
        int size = collect(neighbours[pivot], neighbourCount[pivot], pivot, 0);
        for (int k = 0; k < cliqueCount[pivot]; k++) {
            int old = cliques[pivot][k];
            if (cliqueWeight[old] > 0) {
                size = collect(members[old], members[old].length, pivot, size);
                cliqueWeight[old] = 0;
            }
        }
        measureOutside(pivot, size);
        int total = 0;
        for (int k = 0; k < size; k++) {
            int node = clique[k];
            outerDegree[node] = pruneNeighbours(node, pivot) + replaceCliques(node, pivot);
            if (outerDegree[node] == 0) {
                emit(node);
            }
            total += weight[node];
        }
        mergeTwins(size);
        members[pivot] = Arrays.copyOf(clique, size);
        cliqueWeight[pivot] = total;
        for (int node : members[pivot]) {
            if (weight[node] > 0) {
                enqueue(node, outerDegree[node] + total - weight[node], total - weight[node]);
            }
        }
    }

    private int collect(int[] nodes, int count, int pivot, int size) {
        for (int k = 0; k < count; k++) {
            int node = nodes[k];
            if (weight[node] > 0 && reached[node] != pivot) {
                reached[node] = pivot;
                clique[size++] = node;
            }
        }
        return size;
    }

    /** Finds how much of each older clique lies outside the new one. */
    private void measureOutside(int pivot, int size) {
        for (int k = 0; k < size; k++) {
            int node = clique[k];
            for (int c = 0; c < cliqueCount[node]; c++) {
                int old = cliques[node][c];
                if (reached[old] != pivot) {
                    reached[old] = pivot;
                    outside[old] = cliqueWeight[old];
                }
                outside[old] -= weight[node];
            }
        }
    }

    /** Drops the edges that the pivot's clique covers, and returns the weight of the other neighbours. */
    private int pruneNeighbours(int node, int pivot) {
        int kept = 0;
        int degree = 0;
        for (int k = 0; k < neighbourCount[node]; k++) {
            int other = neighbours[node][k];
            if (weight[other] > 0 && reached[other] != pivot) {
                neighbours[node][kept++] = other;
                degree += weight[other];
            }
        }
        neighbourCount[node] = kept;
        return degree;
    }

    /** Puts the pivot's clique in place of those it covers, and returns the weight that the others add. */
    private int replaceCliques(int node, int pivot) {
        int kept = 0;
        int degree = 0;
        for (int k = 0; k < cliqueCount[node]; k++) {
            int old = cliques[node][k];
            if (outside[old] > 0) {
                cliques[node][kept++] = old;
                degree += outside[old];
            } else {
                cliqueWeight[old] = 0;
            }
        }
        if (kept == cliques[node].length) {
            cliques[node] = Arrays.copyOf(cliques[node], 2 * kept);
        }
        cliques[node][kept] = pivot;
        cliqueCount[node] = kept + 1;
        return degree;
    }

    /** Nodes with the same neighbours and cliques become one. Both lists keep their order, so they compare directly. */
    private void mergeTwins(int size) {
        for (int k = 0; k < size; k++) {
            int a = clique[k];
            for (int l = k + 1; l < size && weight[a] > 0; l++) {
                int b = clique[l];
                if (outerDegree[a] == outerDegree[b]
                        && weight[b] > 0
                        && Arrays.equals(cliques[a], 0, cliqueCount[a], cliques[b], 0, cliqueCount[b])
                        && Arrays.equals(neighbours[a], 0, neighbourCount[a], neighbours[b], 0, neighbourCount[b])) {
                    weight[a] += weight[b];
                    weight[b] = 0;
                    int last = a;
                    while (nextTwin[last] >= 0) {
                        last = nextTwin[last];
                    }
                    nextTwin[last] = b;
                }
            }
        }
    }
}
