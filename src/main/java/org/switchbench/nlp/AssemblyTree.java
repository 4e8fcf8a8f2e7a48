package org.switchbench.nlp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The symbolic side of a multifrontal factorisation: which unknowns each front eliminates, and which it passes on. */
final class AssemblyTree {
    /** What a front costs before any arithmetic, in multiply-adds. */
    private static final double FRONT_COST = 100;

    /** What it costs to pass one entry from a front to its parent, in multiply-adds. */
    private static final double ENTRY_COST = 3;

    /** One front, before any pivot is delayed. */
    static final class Node {
        final List<Node> children = new ArrayList<>();
        /** The unknowns that are complete here. */
        int[] pivots;
        /** The later unknowns that they touch, in the order of elimination. */
        int[] border;
        /** The unknowns eliminated here and below. */
        private int subtree;

        Node(int[] pivots, int[] border) {
            this.pivots = pivots;
            this.border = border;
            subtree = pivots.length;
        }
    }

    private AssemblyTree() {}

    /**
     * The fronts, each directly after its descendants.
     *
     * @param partner for each unknown the one that should share its front, or −1
     */
    static List<Node> of(RowPattern pattern, int[] partner) {
        int n = partner.length;
        int[] group = new int[n];
        int[] leader = new int[n];
        int[] weight = new int[n];
        int groups = 0;
        for (int i = 0; i < n; i++) {
            if (partner[i] < 0 || partner[i] > i) {
                leader[groups] = i;
                group[i] = groups++;
            } else {
                group[i] = group[partner[i]];
            }
            weight[group[i]]++;
        }
        int[] order = MinimumFill.order(pattern.graph(group, groups), Arrays.copyOf(weight, groups));
        int[][] pivots = new int[groups][];
        for (int k = 0; k < groups; k++) {
            int i = leader[order[k]];
            pivots[k] = partner[i] < 0 ? new int[] {i} : new int[] {i, partner[i]};
        }
        List<Node> fronts = postorder(grow(pattern, pivots));
        fronts.forEach(front -> putPairsFirst(front.pivots, partner));
        sortBorders(fronts, n);
        return fronts;
    }

    /** Eliminates the groups symbolically and returns the roots. */
    private static List<Node> grow(RowPattern pattern, int[][] pivots) {
        int n = pattern.rowCount();
        int[] step = new int[n];
        Node[] nodes = new Node[pivots.length];
        for (int k = 0; k < pivots.length; k++) {
            nodes[k] = new Node(pivots[k], new int[0]);
            for (int i : pivots[k]) {
                step[i] = k;
            }
        }
        int[] border = new int[n];
        Arrays.setAll(border, i -> i);
        RowPattern graph = pattern.graph(border, n);
        int[] seen = new int[n];
        Arrays.fill(seen, -1);
        List<Node> roots = new ArrayList<>();
        for (int k = 0; k < nodes.length; k++) {
            List<int[]> touched = new ArrayList<>();
            for (int i : pivots[k]) {
                touched.add(Arrays.copyOfRange(graph.column, graph.start[i], graph.start[i + 1]));
            }
            nodes[k].children.forEach(child -> touched.add(child.border));
            int size = 0;
            int parent = nodes.length;
            for (int[] unknowns : touched) {
                for (int i : unknowns) {
                    if (step[i] > k && seen[i] != k) {
                        seen[i] = k;
                        border[size++] = i;
                        parent = Math.min(parent, step[i]);
                    }
                }
            }
            nodes[k].border = Arrays.copyOf(border, size);
            amalgamate(nodes[k]);
            (size == 0 ? roots : nodes[parent].children).add(nodes[k]);
        }
        return roots;
    }

    /** Takes in each child for which working on a few zeros is cheaper than a front of its own. */
    private static void amalgamate(Node node) {
        List<Node> children = new ArrayList<>(node.children);
        children.sort((a, b) -> b.border.length - a.border.length);
        node.children.clear();
        for (Node child : children) {
            node.subtree += child.subtree;
            double border = child.border.length;
            double zeros = child.pivots.length * (node.pivots.length + node.border.length - border);
            double wasted = zeros * (ENTRY_COST + (border + child.pivots.length) / 2);
            if (wasted <= FRONT_COST + ENTRY_COST * border * border / 2) {
                int[] both = Arrays.copyOf(child.pivots, child.pivots.length + node.pivots.length);
                System.arraycopy(node.pivots, 0, both, child.pivots.length, node.pivots.length);
                node.pivots = both;
                node.children.addAll(child.children);
            } else {
                node.children.add(child);
            }
        }
    }

    private static List<Node> postorder(List<Node> roots) {
        List<Node> fronts = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Node node = open.removeLast();
            fronts.add(node);
            // With the largest subtree first, few finished fronts wait for their parents at any time.
            node.children.sort((a, b) -> b.subtree - a.subtree);
            open.addAll(node.children);
        }
        Collections.reverse(fronts);
        return fronts;
    }

    /** Pivots are tried two by two, so no single unknown may stand between the pairs. */
    private static void putPairsFirst(int[] pivots, int[] partner) {
        int next = 0;
        int[] mixed = pivots.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (int i : mixed) {
                if ((partner[i] >= 0) == (pass == 0)) {
                    pivots[next++] = i;
                }
            }
        }
    }

    private static void sortBorders(List<Node> fronts, int n) {
        int[] unknown = new int[n];
        int[] position = new int[n];
        int count = 0;
        for (Node front : fronts) {
            for (int i : front.pivots) {
                unknown[count] = i;
                position[i] = count++;
            }
        }
        for (Node front : fronts) {
            int[] border = front.border;
            Arrays.setAll(border, k -> position[border[k]]);
            Arrays.sort(border);
            Arrays.setAll(border, k -> unknown[border[k]]);
        }
    }
}
