package org.switchbench.nlp.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The symbolic side of a multifrontal factorisation: which unknowns each front eliminates, and which it passes on. */
final class AssemblyTree {
    /** What a front costs before any arithmetic, in multiply-adds. */
    private static final double FRONT_COST = 100;

    /** What it costs to pass one entry from a front to its parent, in multiply-adds. */
    private static final double ENTRY_COST = 3;

    /** One front, before any pivot is delayed. */
    static final class Node {
        List<Node> children = new ArrayList<>();
        /** The unknowns that are complete here. */
        int[] pivots;
        /** The later unknowns that they touch, in the order of elimination. */
        int[] border = NONE;

        /** The unknowns eliminated here and below. */
        private int subtree;

        Node(int[] pivots) {
            this.pivots = pivots;
            subtree = pivots.length;
        }
    }

    private static final int[] NONE = {};
    private static final Comparator<Node> WIDEST_FIRST = (a, b) -> b.border.length - a.border.length;
    private static final Comparator<Node> LARGEST_FIRST = (a, b) -> b.subtree - a.subtree;

    private final RowPattern pattern;
    private final Node[] nodes;
    private final List<Node> roots = new ArrayList<>();

    /** For each unknown, the node that eliminates it, and the last node whose border it joined. */
    private final int[] step;

    private final int[] seen;
    private final int[] border;
    private int size;
    private int parent;

    /** Eliminates the nodes symbolically, in their order. */
    private AssemblyTree(RowPattern pattern, Node[] nodes, int[] step) {
        this.pattern = pattern;
        this.nodes = nodes;
        this.step = step;
        border = new int[step.length];
        seen = new int[step.length];
        Arrays.fill(seen, -1);
        Buckets entries = new Buckets(pattern, step, nodes.length);
        for (int k = 0; k < nodes.length; k++) {
            eliminate(k, entries);
        }
    }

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
        Node[] nodes = new Node[groups];
        int[] step = new int[n];
        for (int k = 0; k < groups; k++) {
            int i = leader[order[k]];
            nodes[k] = new Node(partner[i] < 0 ? new int[] {i} : new int[] {i, partner[i]});
            step[i] = k;
            step[partner[i] < 0 ? i : partner[i]] = k;
        }
        List<Node> fronts = postorder(new AssemblyTree(pattern, nodes, step).roots);
        for (Node front : fronts) {
            putPairsFirst(front.pivots, partner);
        }
        sortBorders(fronts, n);
        return fronts;
    }

    private void eliminate(int k, Buckets entries) {
        Node node = nodes[k];
        size = 0;
        parent = nodes.length;
        for (int e = entries.first[k]; e >= 0; e = entries.next[e]) {
            touch(pattern.row[e], k);
            touch(pattern.column[e], k);
        }
        for (int c = 0; c < node.children.size(); c++) {
            for (int i : node.children.get(c).border) {
                touch(i, k);
            }
        }
        node.border = Arrays.copyOf(border, size);
        if (!node.children.isEmpty()) {
            amalgamate(node);
        }
        (size == 0 ? roots : nodes[parent].children).add(node);
    }

    private void touch(int unknown, int k) {
        if (step[unknown] > k && seen[unknown] != k) {
            seen[unknown] = k;
            border[size++] = unknown;
            parent = Math.min(parent, step[unknown]);
        }
    }

    /** Takes in each child for which working on a few zeros is cheaper than a front of its own. */
    private static void amalgamate(Node node) {
        List<Node> children = node.children;
        children.sort(WIDEST_FIRST);
        node.children = new ArrayList<>();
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
        List<Node> open = new ArrayList<>(roots);
        while (!open.isEmpty()) {
            Node node = open.remove(open.size() - 1);
            fronts.add(node);
            // With the largest subtree first, few finished fronts wait for their parents at any time.
            node.children.sort(LARGEST_FIRST);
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
            renumber(front.border, position);
            Arrays.sort(front.border);
            renumber(front.border, unknown);
        }
    }

    private static void renumber(int[] values, int[] names) {
        for (int k = 0; k < values.length; k++) {
            values[k] = names[values[k]];
        }
    }
}
