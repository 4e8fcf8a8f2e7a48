package org.switchbench.nlp.sparse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The multifrontal LDLᵀ factorisation of a sparse symmetric indefinite matrix, with threshold pivoting and delayed
 * pivots (Duff and Reid, 1983). The pattern is analysed once. Work space grows to what the pivots need and is kept.
 */
@API(status = INTERNAL)
public final class SparseLdl {
    private final SymmetricMatrix matrix;
    private final AssemblyTree.Node[] nodes;
    /** For each front, the matrix entries that it takes in, as triples of entry, local column and local row. */
    private final int[][] entries;

    private final LdlFactors factors;
    private final Elimination elimination;
    private final int[] local;
    private final int[] places;
    /** The fronts that wait for their parents, and after them spare ones. */
    private final List<FrontalMatrix> stack = new ArrayList<>();

    /**
     * Analyses the pattern.
     *
     * @param partner for each unknown the one with which it is likely to form a 2×2 pivot, or −1
     */
    public SparseLdl(SymmetricMatrix matrix, int[] partner) {
        this.matrix = matrix;
        List<AssemblyTree.Node> tree = AssemblyTree.of(matrix.pattern, partner);
        nodes = tree.toArray(AssemblyTree.Node[]::new);
        int rows = 0;
        for (AssemblyTree.Node node : nodes) {
            rows += (node.pivots.length + 1) / 2 * (node.border.length + node.pivots.length / 2);
        }
        factors = new LdlFactors(matrix.size(), rows + rows / 4);
        local = new int[matrix.size()];
        places = new int[matrix.size() + FrontalMatrix.PADDING];
        elimination = new Elimination(factors);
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
        Buckets byFront = new Buckets(matrix.pattern, owner, nodes.length);
        int[][] triples = new int[nodes.length][];
        for (int f = 0; f < nodes.length; f++) {
            triples[f] = entriesOf(f, byFront);
        }
        return triples;
    }

    private int[] entriesOf(int f, Buckets byFront) {
        RowPattern pattern = matrix.pattern;
        number(nodes[f].pivots, 0, places);
        number(nodes[f].border, nodes[f].pivots.length, places);
        int[] triples = new int[3 * byFront.count[f]];
        for (int k = byFront.first[f], t = triples.length; k >= 0; k = byFront.next[k]) {
            triples[--t] = Math.max(local[pattern.row[k]], local[pattern.column[k]]);
            triples[--t] = Math.min(local[pattern.row[k]], local[pattern.column[k]]);
            triples[--t] = k;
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
    public LdlFactors factorize(double threshold) {
        factors.clear();
        for (int f = 0, top = 0; f < nodes.length; f++) {
            top = eliminate(f, top, threshold);
        }
        return factors;
    }

    /** Eliminates a front, whose children are the last of the {@code top} that wait. Returns how many wait then. */
    private int eliminate(int f, int top, double threshold) {
        if (top == stack.size()) {
            stack.add(new FrontalMatrix());
        }
        FrontalMatrix front = stack.get(top);
        int firstChild = top - nodes[f].children.size();
        assemble(front, f, firstChild, top);
        factors.reserve(front);
        elimination.run(front, threshold);
        Collections.swap(stack, firstChild, top);
        if (front.complete < front.size) {
            return firstChild + 1;
        }
        // A root always has a stable pivot unless its entries are not finite.
        factors.countEigenvalues(0, front.complete - front.done);
        return firstChild;
    }

    /** Lays out the unknowns that the children left over, the front's own and its border, and adds up the entries. */
    private void assemble(FrontalMatrix front, int f, int firstChild, int top) {
        AssemblyTree.Node node = nodes[f];
        int shift = 0;
        for (int c = firstChild; c < top; c++) {
            shift += stack.get(c).complete - stack.get(c).done;
        }
        int complete = shift + node.pivots.length;
        front.reset(complete + node.border.length, complete);
        number(node.pivots, shift, front.unknowns);
        number(node.border, complete, front.unknowns);
        front.setDiagonal(shift, matrix.diagonal);
        front.setEntries(shift, entries[f], matrix.below);
        for (int c = firstChild, next = 0; c < top; c++) {
            next = place(stack.get(c), front, next);
            front.add(stack.get(c), places);
        }
    }

    /** Finds the places of a child's rows. Its delayed pivots take those from the next on; returns the one after. */
    private int place(FrontalMatrix child, FrontalMatrix front, int next) {
        int delayed = child.complete - child.done;
        System.arraycopy(child.unknowns, child.done, front.unknowns, next, delayed);
        for (int k = child.done; k < child.size; k++) {
            places[k] = k < child.complete ? next + k - child.done : local[child.unknowns[k]];
        }
        return next + delayed;
    }
}
