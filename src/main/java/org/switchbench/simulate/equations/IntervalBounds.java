package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;

/**
 * Interval arithmetic on one expression: bounds on its values while each input stays in a range. It shows a narrow
 * pulse that falls between samples. Rounding is not directed, as the bounds only steer the sampling.
 */
@API(status = INTERNAL)
public final class IntervalBounds {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Expr[] nodes;
    private final int[] first;
    private final int[] second;
    private final double[] lows;
    private final double[] highs;

    IntervalBounds(Expr expression, List<Expr> inputs) {
        List<Expr> order = Graph.order(List.of(expression));
        nodes = order.toArray(Expr[]::new);
        Map<Expr, Integer> places = new HashMap<>();
        first = new int[nodes.length];
        second = new int[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            List<Expr> operands = nodes[k].operands();
            places.put(nodes[k], k);
            if (!operands.isEmpty()) {
                first[k] = places.getOrDefault(operands.get(0), 0);
                second[k] = places.getOrDefault(operands.get(operands.size() - 1), 0);
            } else if (nodes[k].op() == Op.SYMBOL) {
                first[k] = inputs.indexOf(nodes[k]);
            }
        }
        lows = new double[nodes.length];
        highs = new double[nodes.length];
    }

    /** The least value of sign × expression; NaN where it is not defined throughout. */
    public double least(double sign, double[] low, double[] high) {
        for (int k = 0; k < nodes.length; k++) {
            switch (nodes[k].op()) {
                case CONSTANT -> hull(k, nodes[k].value(), nodes[k].value());
                case SYMBOL -> hull(k, low[first[k]], high[first[k]]);
                default -> apply(k, lows[first[k]], highs[first[k]], lows[second[k]], highs[second[k]]);
            }
        }
        return sign > 0 ? lows[nodes.length - 1] : -highs[nodes.length - 1];
    }

    /** The node's operation on [a, b] and [c, d]. */
    private void apply(int k, double a, double b, double c, double d) {
        switch (nodes[k].op()) {
            case ADD -> hull(k, a + c, b + d);
            case SUB -> hull(k, a - d, b - c);
            case NEG -> hull(k, -a, -b);
            case MUL, GATE -> corners(k, a, b, c, d, (x, y) -> x == 0 || y == 0 ? 0 : x * y);
            case DIV -> {
                corners(k, a, b, c, d, (x, y) -> x / y);
                widen(k, c <= 0 && d >= 0, -INFINITY, INFINITY);
            }
            case POW -> {
                corners(k, a, b, c, d, Math::pow);
                widen(k, a < 0 && b > 0, c > 0 ? 0 : -INFINITY, c > 0 ? 0 : INFINITY);
            }
            case SIN -> wave(k, a, b);
            case COS -> wave(k, a + Math.PI / 2, b + Math.PI / 2);
            case TAN -> {
                hull(k, Math.tan(a), Math.tan(b));
                widen(k, reaches(a, b, Math.PI / 2, Math.PI), -INFINITY, INFINITY);
            }
            case COSH -> {
                hull(k, Math.cosh(a), Math.cosh(b));
                widen(k, a < 0 && b > 0, 1, 1);
            }
            case ATAN2 -> corners(k, a, b, c, d, Math::atan2);
            case EXP -> hull(k, Math.exp(a), Math.exp(b));
            case LOG -> hull(k, Math.log(Math.max(a, 0)), Math.log(b));
            case SQRT -> hull(k, Math.sqrt(Math.max(a, 0)), Math.sqrt(b));
            case ASIN -> hull(k, Math.asin(Math.max(a, -1)), Math.asin(Math.min(b, 1)));
            case ACOS -> hull(k, Math.acos(Math.max(a, -1)), Math.acos(Math.min(b, 1)));
            case ATAN -> hull(k, Math.atan(a), Math.atan(b));
            case SINH -> hull(k, Math.sinh(a), Math.sinh(b));
            case TANH -> hull(k, Math.tanh(a), Math.tanh(b));
            default -> hull(k, Double.NaN, Double.NaN);
        }
    }

    private void wave(int k, double a, double b) {
        hull(k, Math.sin(a), Math.sin(b));
        widen(k, reaches(a, b, Math.PI / 2, 2 * Math.PI), 1, 1);
        widen(k, reaches(a, b, -Math.PI / 2, 2 * Math.PI), -1, -1);
    }

    private static boolean reaches(double a, double b, double phase, double period) {
        return Math.ceil((a - phase) / period) <= Math.floor((b - phase) / period);
    }

    private void corners(int k, double a, double b, double c, double d, DoubleBinaryOperator operation) {
        hull(k, operation.applyAsDouble(a, c), operation.applyAsDouble(b, c));
        if (c != d) {
            widen(k, true, operation.applyAsDouble(a, d), operation.applyAsDouble(b, d));
        }
    }

    private void hull(int k, double x, double y) {
        lows[k] = Math.min(x, y);
        highs[k] = Math.max(x, y);
    }

    private void widen(int k, boolean needed, double x, double y) {
        if (needed) {
            lows[k] = Math.min(lows[k], Math.min(x, y));
            highs[k] = Math.max(highs[k], Math.max(x, y));
        }
    }
}
