package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An expression graph read upwards, from a symbol to what depends on it. */
@API(status = INTERNAL)
public final class Dependents {
    private final List<Expr> order;
    private final Map<Expr, Integer> positions = new HashMap<>();

    /** By position: those of the operands, those of the nodes that use it, and the outputs that it is. */
    private final int[][] operands;

    private final int[][] users;
    private final int[][] outputsOf;
    private final @Nullable Expr[] tangents;

    public Dependents(List<Expr> outputs) {
        order = Graph.order(outputs);
        order.forEach(node -> positions.put(node, positions.size()));
        operands = new int[order.size()][];
        Arrays.setAll(operands, k -> positions(order.get(k).operands()));
        users = transposed(operands);
        int[][] roots = new int[outputs.size()][];
        Arrays.setAll(roots, i -> positions(List.of(outputs.get(i))));
        outputsOf = transposed(roots);
        tangents = new Expr[order.size()];
    }

    private int[] positions(List<Expr> nodes) {
        int[] found = new int[nodes.size()];
        Arrays.setAll(found, i -> Objects.requireNonNull(positions.get(nodes.get(i))));
        return found;
    }

    private int[][] transposed(int[][] lists) {
        int[] counts = new int[order.size()];
        for (int[] list : lists) {
            for (int position : list) {
                counts[position]++;
            }
        }
        int[][] transposed = new int[counts.length][];
        Arrays.setAll(transposed, k -> new int[counts[k]]);
        for (int i = 0; i < lists.length; i++) {
            for (int position : lists[i]) {
                transposed[position][--counts[position]] = i;
            }
        }
        return transposed;
    }

    /** The number of nodes. */
    public int size() {
        return order.size();
    }

    /** The outputs in which a symbol occurs. */
    public BitSet outputs(Expr symbol) {
        BitSet outputs = new BitSet();
        BitSet reached = reached(symbol);
        for (int k = reached.nextSetBit(0); k >= 0; k = reached.nextSetBit(k + 1)) {
            for (int output : outputsOf[k]) {
                outputs.set(output);
            }
        }
        return outputs;
    }

    /** About how many new nodes the derivatives by a symbol take. A sum passes on the slope of a single term. */
    public int effort(Expr symbol) {
        int effort = 0;
        BitSet reached = reached(symbol);
        for (int k = reached.nextSetBit(0); k >= 0; k = reached.nextSetBit(k + 1)) {
            for (int operand : operands[k]) {
                effort += reached.get(operand) ? 1 : 0;
            }
            effort -= isSum(order.get(k)) ? 1 : 0;
        }
        return effort;
    }

    static boolean isSum(Expr node) {
        return node.op() == Op.ADD || node.op() == Op.SUB || node.op() == Op.NEG;
    }

    /** By output, its derivative by a symbol, unless that is zero. */
    SortedMap<Integer, Expr> slopes(Expr symbol) {
        SortedMap<Integer, Expr> slopes = new TreeMap<>();
        BitSet reached = reached(symbol);
        for (int k = reached.nextSetBit(0); k >= 0; k = reached.nextSetBit(k + 1)) {
            Expr node = order.get(k);
            Expr sum = node == symbol ? Expr.ONE : null;
            for (int i = 0; i < operands[k].length; i++) {
                Expr tangent = reached.get(operands[k][i]) ? tangents[operands[k][i]] : null;
                if (tangent != null && !tangent.isZero()) {
                    Expr term = Derivatives.chain(node, i, tangent);
                    sum = sum == null ? term : sum.plus(term);
                }
            }
            tangents[k] = sum;
            for (int i = 0; sum != null && !sum.isZero() && i < outputsOf[k].length; i++) {
                slopes.put(outputsOf[k][i], sum);
            }
        }
        return slopes;
    }

    private BitSet reached(Expr symbol) {
        BitSet reached = new BitSet();
        Integer start = positions.get(symbol);
        for (int k = start == null ? -1 : start; k >= 0; k = reached.nextSetBit(k + 1)) {
            reached.set(k);
            for (int user : users[k]) {
                reached.set(user);
            }
        }
        return reached;
    }
}
