package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Exact derivatives as new expressions. Nonsmooth functions get their derivative away from the kink. */
public final class Derivatives {
    private Derivatives() {}

    /** The entries of a matrix that are not identically zero. */
    public record Sparse(int[] rows, int[] columns, List<Expr> values) {}

    public static Expr derivative(Expr expression, Expr symbol) {
        return directional(List.of(expression), List.of(symbol), List.of(Expr.ONE))
                .get(0);
    }

    /** Forward mode: Σ_j ∂output/∂symbols_j · direction_j for each output. */
    public static List<Expr> directional(List<Expr> outputs, List<Expr> symbols, List<Expr> direction) {
        return forward(outputs, symbols, direction, false);
    }

    /** The same for a direction that is given later. Where that is zero, a slope that is not finite does no harm. */
    @API(status = INTERNAL)
    public static List<Expr> seeded(List<Expr> outputs, List<Expr> symbols, List<Expr> seeds) {
        return forward(outputs, symbols, seeds, true);
    }

    private static List<Expr> forward(List<Expr> outputs, List<Expr> symbols, List<Expr> direction, boolean gated) {
        Map<Expr, Expr> tangents = new HashMap<>();
        for (int j = 0; j < symbols.size(); j++) {
            tangents.put(symbols.get(j), direction.get(j));
        }
        for (Expr node : Graph.order(outputs)) {
            for (int i = 0; i < node.operands().size(); i++) {
                Expr tangent = tangents.get(node.operand(i));
                if (tangent != null && !tangent.isZero()) {
                    Expr term = !gated || Dependents.isSum(node)
                            ? chain(node, i, tangent)
                            : node.op() == Op.GATE && i == 1
                                    ? node.operand(0).gate(tangent)
                                    : tangent.gate(chain(node, i, Expr.ONE));
                    tangents.merge(node, term, Expr::plus);
                }
            }
        }
        return Lists.map(outputs, output -> tangents.getOrDefault(output, Expr.ZERO));
    }

    /** Reverse mode: the whole gradient for about the cost of the expression. */
    public static List<Expr> gradient(Expr output, List<Expr> symbols) {
        List<Expr> order = Graph.order(List.of(output));
        Set<Expr> active = new HashSet<>(symbols);
        for (Expr node : order) {
            if (!Collections.disjoint(active, node.operands())) {
                active.add(node);
            }
        }
        Map<Expr, Expr> adjoints = new HashMap<>(Map.of(output, Expr.ONE));
        for (int k = order.size() - 1; k >= 0; k--) {
            Expr node = order.get(k);
            Expr adjoint = adjoints.get(node);
            for (int i = 0; adjoint != null && i < node.operands().size(); i++) {
                if (active.contains(node.operand(i))) {
                    adjoints.merge(node.operand(i), chain(node, i, adjoint), Expr::plus);
                }
            }
        }
        return Lists.map(symbols, symbol -> adjoints.getOrDefault(symbol, Expr.ZERO));
    }

    /** ∂outputs/∂symbols by forward mode. A column costs what depends on its symbol. */
    public static Sparse jacobian(List<Expr> outputs, List<Expr> symbols) {
        return columns(outputs, symbols, false);
    }

    /** The lower triangle of the Hessian (row ≥ column), forward over reverse. */
    public static Sparse hessian(Expr output, List<Expr> symbols) {
        return columns(gradient(output, symbols), symbols, true);
    }

    private static Sparse columns(List<Expr> outputs, List<Expr> symbols, boolean lower) {
        Dependents graph = new Dependents(outputs);
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        List<Expr> values = new ArrayList<>();
        for (int j = 0; j < symbols.size(); j++) {
            for (Map.Entry<Integer, Expr> entry : graph.slopes(symbols.get(j)).entrySet()) {
                int i = entry.getKey();
                if (!lower || i >= j) {
                    rows.add(i);
                    columns.add(j);
                    values.add(entry.getValue());
                }
            }
        }
        return new Sparse(rows.build().toArray(), columns.build().toArray(), List.copyOf(values));
    }

    /** seed · ∂node/∂(operand i). */
    @API(status = INTERNAL)
    public static Expr chain(Expr node, int i, Expr seed) {
        Expr a = node.operand(0);
        Expr b = node.operand(node.operands().size() - 1);
        return switch (node.op()) {
            case ADD -> seed;
            case SUB -> i == 0 ? seed : seed.negate();
            case NEG -> seed.negate();
            case MUL, AND -> i == 0 ? seed.times(b) : a.times(seed);
            case OR -> Expr.ONE.minus(i == 0 ? b : a).times(seed);
            case GATE -> i == 0 ? seed.gate(b) : a.gate(seed);
            case DIV -> (i == 0 ? reciprocal(b) : node.times(reciprocal(b)).negate()).times(seed);
            case POW ->
                (i == 0 ? b.times(Expr.call(Op.POW, a, b.minus(1))) : node.gate(Expr.call(Op.LOG, a))).times(seed);
            case CURVE -> Expr.curve(node.function().derivative(), a).times(seed);
            case TABLE -> Expr.table(node.function().derivative(), a).times(seed);
            case SIN -> Expr.call(Op.COS, a).times(seed);
            case COS -> Expr.call(Op.SIN, a).negate().times(seed);
            case TAN -> node.pow(2).plus(1).times(seed);
            case ASIN ->
                reciprocal(Expr.call(Op.SQRT, Expr.ONE.minus(a.pow(2)))).times(seed);
            case ACOS ->
                reciprocal(Expr.call(Op.SQRT, Expr.ONE.minus(a.pow(2))))
                        .negate()
                        .times(seed);
            case ATAN -> reciprocal(a.pow(2).plus(1)).times(seed);
            case ATAN2 ->
                (i == 0 ? b : a.negate()).dividedBy(a.pow(2).plus(b.pow(2))).times(seed);
            case SINH -> Expr.call(Op.COSH, a).times(seed);
            case COSH -> Expr.call(Op.SINH, a).times(seed);
            case TANH -> Expr.ONE.minus(node.pow(2)).times(seed);
            case EXP -> node.times(seed);
            case LOG -> reciprocal(a).times(seed);
            case SQRT -> Expr.constant(0.5).dividedBy(node).times(seed);
            case ABS -> Expr.call(Op.SIGN, a).times(seed);
            case MAX -> Expr.call(Op.STEP, i == 0 ? a.minus(b) : b.minus(a)).times(seed);
            case MIN -> Expr.call(Op.STEP, i == 0 ? b.minus(a) : a.minus(b)).times(seed);
            case STEP, SIGN, FLOOR, WHOLE, ABOVE, AT_LEAST, LATCH -> Expr.ZERO;
            case CONSTANT, SYMBOL, FLAG -> throw new IllegalStateException(node + " has no operands");
        };
    }

    private static Expr reciprocal(Expr e) {
        return Expr.ONE.dividedBy(e);
    }
}
