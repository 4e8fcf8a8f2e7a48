package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;

/**
 * Interval arithmetic: bounds on expressions while each input stays in a range. It shows a narrow pulse that falls
 * between samples. Rounding is not directed, as the bounds only steer the sampling.
 */
@API(status = INTERNAL)
public final class IntervalBounds {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Expr[] nodes;
    private final Map<Expr, Integer> places = new HashMap<>();
    private final int[] first;
    private final int[] second;
    private final int[] outputs;
    private final double[] lows;
    private final double[] highs;

    /** By node, a range that its operand also covers in the next evaluation; NaN for none. */
    private final double[] assumedLows;

    private final double[] assumedHighs;

    IntervalBounds(List<Expr> expressions, List<Expr> inputs) {
        nodes = Graph.order(expressions).toArray(Expr[]::new);
        first = new int[nodes.length];
        second = new int[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            List<Expr> operands = nodes[k].operands();
            places.put(nodes[k], k);
            if (!operands.isEmpty()) {
                first[k] = place(operands.get(0));
                second[k] = place(operands.get(operands.size() - 1));
            } else if (!nodes[k].isConstant()) {
                first[k] = inputs.indexOf(nodes[k]);
            }
        }
        outputs = expressions.stream().mapToInt(this::place).toArray();
        lows = new double[nodes.length];
        highs = new double[nodes.length];
        assumedLows = new double[nodes.length];
        assumedHighs = new double[nodes.length];
        Arrays.fill(assumedLows, Double.NaN);
    }

    private int place(Expr node) {
        return Objects.requireNonNull(places.get(node));
    }

    /** For the next evaluation only, a node's argument also covers this range. That of a quotient is its denominator. */
    void assume(Expr node, double low, double high) {
        assumedLows[place(node)] = low;
        assumedHighs[place(node)] = high;
    }

    public void evaluate(double[] low, double[] high) {
        for (int k = 0; k < nodes.length; k++) {
            int a = first[k];
            int b = second[k];
            if (nodes[k].op() == Op.SYMBOL || nodes[k].op() == Op.FLAG) {
                apply(k, low[a], high[a], 0, 0);
            } else if (Double.isNaN(assumedLows[k])) {
                apply(k, lows[a], highs[a], lows[b], highs[b]);
            } else if (nodes[k].op() == Op.DIV) {
                apply(k, lows[a], highs[a], Math.min(lows[b], assumedLows[k]), Math.max(highs[b], assumedHighs[k]));
            } else {
                apply(k, Math.min(lows[a], assumedLows[k]), Math.max(highs[a], assumedHighs[k]), lows[b], highs[b]);
            }
            assumedLows[k] = Double.NaN;
        }
    }

    /** The least value of sign × an expression; NaN where it is not defined throughout. */
    public double least(int output, double sign) {
        return sign > 0 ? lows[outputs[output]] : -highs[outputs[output]];
    }

    double width(int output) {
        return highs[outputs[output]] - lows[outputs[output]];
    }

    /** The node's operation on [a, b] and [c, d]. */
    private void apply(int k, double a, double b, double c, double d) {
        switch (nodes[k].op()) {
            case CONSTANT -> hull(k, nodes[k].value(), nodes[k].value());
            case SYMBOL, FLAG -> hull(k, a, b);
            case ADD -> hull(k, a + c, b + d);
            case SUB -> hull(k, a - d, b - c);
            case NEG -> hull(k, -a, -b);
            case MUL, GATE, AND -> corners(k, a, b, c, d, (x, y) -> x == 0 || y == 0 ? 0 : x * y);
            case DIV -> {
                corners(k, a, b, c, d, (x, y) -> x / y);
                widen(k, c <= 0 && d >= 0, -INFINITY, INFINITY);
            }
            case POW -> {
                corners(k, c == Math.rint(d) ? a : Math.max(a, 0), b, c, d, Math::pow);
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
            case ABS -> {
                hull(k, Math.abs(a), Math.abs(b));
                widen(k, a < 0 && b > 0, 0, 0);
            }
            case MAX, OR -> hull(k, Math.max(a, c), Math.max(b, d));
            case MIN -> hull(k, Math.min(a, c), Math.min(b, d));
            case SIGN -> hull(k, Math.signum(a), Math.signum(b));
            case STEP -> hull(k, (1 + Math.signum(a)) / 2, (1 + Math.signum(b)) / 2);
            case FLOOR, WHOLE -> hull(k, Math.floor(a), Math.floor(b));
            case ABOVE -> hull(k, a > 0 ? 1 : 0, b > 0 ? 1 : 0);
            case AT_LEAST -> hull(k, a >= 0 ? 1 : 0, b >= 0 ? 1 : 0);
            case LATCH -> hull(k, 0, 1);
            case CURVE, TABLE -> {
                double[] range = nodes[k].function().range(a, b);
                hull(k, range[0], range[1]);
            }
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
