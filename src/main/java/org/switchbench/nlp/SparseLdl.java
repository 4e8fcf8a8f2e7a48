package org.switchbench.nlp;

import java.util.Arrays;
import java.util.List;

/**
 * The multifrontal LDLᵀ factorisation of a sparse symmetric indefinite matrix, with threshold pivoting and delayed
 * pivots (Duff and Reid, 1983). The pattern is analysed once. Work space grows to what the pivots need and is kept.
 */
final class SparseLdl {
    private final SymmetricMatrix matrix;
    private final AssemblyTree.Node[] nodes;
    /** For each front, the matrix entries that it takes in, as triples of entry, local column and local row. */
    private final int[][] entries;

    private final Front front = new Front();
    private final Factors factors;
    private final int[] local;
    private final int[] places;

    // The stack of Schur complements that wait for their parents: packed lower triangles and their unknowns.
    private double[] values = new double[0];
    private int[] unknowns = new int[0];
    private final int[] sizes;
    private final int[] delays;
    private int valueTop;
    private int unknownTop;
    private int top;
    long delayed;

    /**
     * Analyses the pattern.
     *
     * @param partner for each unknown the one with which it is likely to form a 2×2 pivot, or −1
     */
    SparseLdl(SymmetricMatrix matrix, int[] partner) {
        this.matrix = matrix;
        List<AssemblyTree.Node> tree = AssemblyTree.of(matrix.pattern, partner);
        nodes = tree.toArray(AssemblyTree.Node[]::new);
        factors = new Factors(matrix.size());
        local = new int[matrix.size()];
        places = new int[matrix.size()];
        sizes = new int[nodes.length];
        delays = new int[nodes.length];
        entries = distributeEntries();
    }

    /** Gives each entry to the first front that eliminates its row or its column. */
    private int[][] distributeEntries() {
        int[] owner = new int[matrix.size()];
        for (int f = 0; f < nodes.length; f++) {
            for (int i : nodes[f].pivots) {
                owner[i] = f;
            }
        }
        RowPattern pattern = matrix.pattern;
        int[] rowOf = new int[pattern.size()];
        int[] frontOf = new int[pattern.size()];
        int[] numbers = new int[pattern.size()];
        for (int i = 0; i < matrix.size(); i++) {
            for (int k = pattern.start[i]; k < pattern.start[i + 1]; k++) {
                rowOf[k] = i;
                frontOf[k] = Math.min(owner[i], owner[pattern.column[k]]);
                numbers[k] = k;
            }
        }
        RowPattern byFront = new RowPattern(nodes.length, frontOf, numbers);
        int[][] triples = new int[nodes.length][];
        for (int f = 0; f < nodes.length; f++) {
            number(nodes[f].pivots, 0, places);
            number(nodes[f].border, nodes[f].pivots.length, places);
            triples[f] = new int[3 * (byFront.start[f + 1] - byFront.start[f])];
            for (int e = byFront.start[f], t = 0; e < byFront.start[f + 1]; e++) {
                int k = byFront.column[e];
                triples[f][t++] = k;
                triples[f][t++] = Math.min(local[rowOf[k]], local[pattern.column[k]]);
                triples[f][t++] = Math.max(local[rowOf[k]], local[pattern.column[k]]);
            }
        }
        return triples;
    }

    private void number(int[] members, int first, int[] names) {
        for (int k = 0; k < members.length; k++) {
            local[members[k]] = first + k;
            names[first + k] = members[k];
        }
    }

    /**
     * Factorises the matrix's present values, which should be equilibrated. The result is valid until the next call.
     *
     * @param threshold at most 0.5; no entry of L is larger than its inverse
     */
    Factors factorize(double threshold) {
        factors.clear();
        valueTop = 0;
        unknownTop = 0;
        top = 0;
        delayed = 0;
        for (int f = 0; f < nodes.length; f++) {
            AssemblyTree.Node node = nodes[f];
            int inherited = 0;
            for (int c = top - node.children.size(); c < top; c++) {
                inherited += delays[c];
            }
            int complete = inherited + node.pivots.length;
            int size = complete + node.border.length;
            front.reset(size, complete);
            assemble(node, entries[f], inherited);
            for (int c = node.children.size(); c > 0; c--) {
                inherited -= delays[top - 1];
                addChild(inherited);
            }
            int done = front.eliminate(threshold, factors);
            delayed += complete - done;
            if (node.border.length > 0) {
                push(done, complete, size);
            } else {
                // A root always has a stable pivot unless its entries are not finite.
                factors.countEigenvalues(0, complete - done);
            }
        }
        return factors;
    }

    String stats() {
        double flops = 0, nz = 0, cb = 0;
        int max = 0;
        for (var n : nodes) {
            for (int k = 0; k < n.pivots.length; k++) {
                double c = k + n.border.length;
                flops += c * (c + 1) / 2;
                nz += c;
            }
            cb += n.border.length * (n.border.length + 1.0) / 2;
            max = Math.max(max, n.border.length + n.pivots.length);
        }
        return "n=" + matrix.size() + " nnzA=" + matrix.below.length + " fronts=" + nodes.length + " max=" + max
                + " madds=" + flops + " nzL=" + nz + " cb=" + cb + " actualL=" + factors.entries() + " delayed="
                + delayed;
    }

    private void assemble(AssemblyTree.Node node, int[] triples, int shift) {
        number(node.pivots, shift, front.unknowns);
        number(node.border, shift + node.pivots.length, front.unknowns);
        double[][] a = front.a;
        for (int k = 0; k < node.pivots.length; k++) {
            a[shift + k][shift + k] = matrix.diagonal[node.pivots[k]];
        }
        double[] below = matrix.below;
        for (int t = 0; t < triples.length; t += 3) {
            a[shift + triples[t + 1]][shift + triples[t + 2]] = below[triples[t]];
        }
    }

    /** Pops a Schur complement and adds it to the front, with its delayed unknowns from the given place on. */
    private void addChild(int firstDelayed) {
        int size = sizes[--top];
        unknownTop -= size;
        valueTop -= size * (size + 1) / 2;
        int[] place = places;
        for (int k = 0; k < delays[top]; k++) {
            place[k] = firstDelayed + k;
            front.unknowns[firstDelayed + k] = unknowns[unknownTop + k];
        }
        for (int k = delays[top]; k < size; k++) {
            place[k] = local[unknowns[unknownTop + k]];
        }
        double[] from = values;
        for (int j = 0, offset = valueTop; j < size; offset += size - ++j) {
            double[] column = front.a[place[j]];
            for (int i = j; i < size; i++) {
                column[place[i]] += from[offset + i];
            }
        }
    }

    private void push(int done, int complete, int size) {
        int rest = size - done;
        if (unknownTop + rest > unknowns.length) {
            unknowns = Arrays.copyOf(unknowns, 2 * (unknownTop + rest));
        }
        if (valueTop + rest * rest > values.length) {
            values = Arrays.copyOf(values, 2 * (valueTop + rest * rest));
        }
        System.arraycopy(front.unknowns, done, unknowns, unknownTop, rest);
        unknownTop += rest;
        for (int j = done; j < size; j++) {
            System.arraycopy(front.a[j], j, values, valueTop, size - j);
            valueTop += size - j;
        }
        sizes[top] = rest;
        delays[top++] = complete - done;
    }
}
