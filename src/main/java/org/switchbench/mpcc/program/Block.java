package org.switchbench.mpcc.program;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;

/**
 * Constraints and a cost term in a few local variables, compiled with their first and second derivatives. A block is
 * immutable, and any number of programs and threads may share it.
 */
public final class Block {
    /** The constraint lower ≤ value ≤ upper, and its name in messages. */
    @API(status = INTERNAL)
    public record Row(Expr value, double lower, double upper, String label) {}

    /** What a builder has collected. */
    @API(status = INTERNAL)
    public record Contents(List<Row> rows, Expr cost, List<Expr> variables, List<Expr> constants) {}

    final int variableCount;
    final int constantCount;
    final List<Expr> parameters;
    final List<Row> rows;
    final double[] lower;
    final double[] upper;

    /** Takes variables, constants and parameters; gives the rows, then the cost. */
    final Kernel values;

    /** The same inputs; gives the entries at {@link #jacobianRows}, where the row after the last is the cost's. */
    final Kernel jacobian;

    /** The same inputs, then a multiplier for each row and the cost's weight; gives the lower triangle. */
    final Kernel hessian;

    final int[] jacobianRows;
    final int[] jacobianColumns;
    /** How many of those entries are not the cost's. */
    final int jacobianSize;

    final int[] hessianRows;
    final int[] hessianColumns;

    private Block(Builder from) {
        variableCount = from.variables.size();
        constantCount = from.constants.size();
        rows = List.copyOf(from.rows);
        lower = rows.stream().mapToDouble(Row::lower).toArray();
        upper = rows.stream().mapToDouble(Row::upper).toArray();
        List<Expr> outputs = new ArrayList<>(rows.stream().map(Row::value).toList());
        outputs.add(from.cost);

        List<Expr> inputs = new ArrayList<>(from.variables);
        inputs.addAll(from.constants);
        Set<Expr> others = Graph.symbols(outputs);
        inputs.forEach(others::remove);
        parameters = List.copyOf(others);
        inputs.addAll(parameters);
        values = Kernel.compile(inputs, outputs);

        Derivatives.Sparse first = Derivatives.jacobian(outputs, from.variables);
        jacobianRows = first.rows();
        jacobianColumns = first.columns();
        jacobianSize = (int)
                Arrays.stream(jacobianRows).filter(row -> row < rows.size()).count();
        jacobian = Kernel.compile(inputs, first.values());

        List<Expr> multipliers = Expr.symbols("block multiplier", outputs.size());
        Derivatives.Sparse second = Derivatives.hessian(Expr.dot(multipliers, outputs), from.variables);
        hessianRows = second.rows();
        hessianColumns = second.columns();
        inputs.addAll(multipliers);
        hessian = Kernel.compile(inputs, second.values());
    }

    public static Builder builder() {
        return new Builder();
    }

    public int rowCount() {
        return rows.size();
    }

    /**
     * Collects a block. Variables and constants are placed in the order in which they are made here. Any other symbol
     * that occurs is a parameter of the whole program; see {@link Program#set}.
     */
    public static final class Builder {
        private final List<Expr> variables = new ArrayList<>();
        private final List<Expr> constants = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private Expr cost = Expr.ZERO;

        private Builder() {}

        public Expr variable() {
            return variables(1).get(0);
        }

        public List<Expr> variables(int count) {
            return extend(variables, "block variable#", count);
        }

        /** A number that each placement has its own value of. */
        public Expr constant() {
            return constants(1).get(0);
        }

        public List<Expr> constants(int count) {
            return extend(constants, "block constant#", count);
        }

        private static List<Expr> extend(List<Expr> symbols, String prefix, int count) {
            int first = symbols.size();
            for (int i = 0; i < count; i++) {
                symbols.add(Expr.symbol(prefix + symbols.size()));
            }
            return List.copyOf(symbols.subList(first, symbols.size()));
        }

        /** Adds lower ≤ value ≤ upper and returns its row in the block. A placement may change the bounds. */
        public int constraint(Expr value, double lower, double upper, String label) {
            rows.add(new Row(value, lower, upper, label));
            return rows.size() - 1;
        }

        public int equation(Expr residual, String label) {
            return constraint(residual, 0, 0, label);
        }

        public int nonNegative(Expr value, String label) {
            return constraint(value, 0, Double.POSITIVE_INFINITY, label);
        }

        public void addCost(Expr term) {
            cost = cost.plus(term);
        }

        @API(status = INTERNAL)
        public Contents contents() {
            return new Contents(List.copyOf(rows), cost, List.copyOf(variables), List.copyOf(constants));
        }

        /** Differentiates and compiles, which is the costly step: keep the block. */
        public Block build() {
            return new Block(this);
        }
    }
}
