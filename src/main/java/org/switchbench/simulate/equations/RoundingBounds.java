package org.switchbench.simulate.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.simulate.numerics.Precision;

/**
 * Running error analysis (Wilkinson): for each expression a size such that its rounding error is about machine epsilon
 * times that size. It is the yardstick for every "zero", and is why no tolerance needs a unit.
 *
 * <p>That bound adds the worst case along every path through the graph, so it grows exponentially with the depth of a
 * formula. In a deep one, errors of scattered signs are carried by the exact derivatives instead, and cancel where true
 * errors do.
 */
final class RoundingBounds {
    private static final List<Expr> ARGUMENTS = Expr.symbols("argument", 2);

    /** Nearer to a pole than this share of its argument's size, rounding would excuse anything; it is not let grow. */
    private static final double POLE = 1e-6;

    /** A formula with more paths than this is deep. */
    private static final int DEEP = 20_000;

    /** One scattered error can vanish by chance; the sum of two, times this, seldom falls short of the true one. */
    private static final double MARGIN = 4;

    /** The errors are empty where the formula is not deep. */
    private record Bound(Expr size, List<Expr> errors) {}

    private RoundingBounds() {}

    /** The sizes of the outputs, given those of some symbols. Other symbols, and constants, are exact. */
    static List<Expr> of(List<Expr> outputs, Map<Expr, Expr> given) {
        List<Bound> bounds = Graph.fold(
                outputs,
                (node, operands) -> node.treeSize() > DEEP && node.op() != Op.MAX
                        ? scattered(node, operands)
                        : new Bound(worstCase(node, Lists.map(operands, Bound::size), given), List.of()));
        return Lists.map(bounds, Bound::size);
    }

    private static Expr worstCase(Expr node, List<Expr> sizes, Map<Expr, Expr> given) {
        return switch (node.op()) {
            case CONSTANT, FLAG, STEP, SIGN, FLOOR, WHOLE, ABOVE, AT_LEAST, AND, OR, LATCH -> Expr.ZERO;
            case SYMBOL -> given.getOrDefault(node, Expr.ZERO);
            case NEG, ABS -> sizes.get(0);
            case MIN -> sizes.get(0).plus(sizes.get(1));
            // Only the radicand of a soft root is a MAX, and the other operand says how well it is known. Noise that
            // came
            // round from the states would feed on itself there, since the root makes it larger.
            case MAX -> sizes.get(1);
            case ADD, SUB -> Expr.sum(sizes).plus(abs(node));
            case MUL, GATE -> product(node, sizes.get(0), sizes.get(1));
            case DIV -> function(node, sizes, 1);
            case SQRT, POW, LOG -> function(node, sizes, 0);
            case CURVE, TABLE, SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINH, COSH, TANH, EXP ->
                function(node, sizes, -1);
        };
    }

    private static Expr product(Expr node, Expr left, Expr right) {
        Expr inherited =
                left.gate(abs(node.operand(1))).plus(abs(node.operand(0)).gate(right));
        return inherited.isZero() ? abs(node) : inherited;
    }

    /** |g| + Σ |∂g/∂a| size(a), with the slope taken a little away from the zero of a singular operand. */
    private static Expr function(Expr node, List<Expr> sizes, int singular) {
        List<Expr> symbols = ARGUMENTS.subList(0, sizes.size());
        List<Expr> arguments = new ArrayList<>(node.operands());
        if (singular >= 0) {
            boolean pole = node.op() != Op.POW
                    || !node.operand(1).isConstant()
                    || node.operand(1).value() < 1;
            arguments.set(
                    singular,
                    abs(node.operand(singular)).plus(sizes.get(singular).times(pole ? POLE : Precision.EPSILON)));
        }
        List<Expr> slopes = Graph.substitute(Derivatives.gradient(node.with(symbols), symbols), symbols, arguments);
        Expr sum = abs(node);
        for (int i = 0; i < sizes.size(); i++) {
            sum = sum.plus(sizes.get(i).gate(abs(slopes.get(i))));
        }
        return sum;
    }

    /** e = w g + Σ ∂g/∂a e(a), twice, with weights w of either sign that look random. */
    private static Bound scattered(Expr node, List<Bound> operands) {
        List<Expr> errors = Lists.tabulate(2, sample -> {
            Expr error = node.times(weight(node, sample));
            for (int i = 0; i < operands.size(); i++) {
                Bound operand = operands.get(i);
                Expr inherited = operand.errors.isEmpty()
                        ? operand.size.times(weight(node.operand(i), sample))
                        : operand.errors.get(sample);
                error = inherited.isZero() ? error : error.plus(Derivatives.chain(node, i, inherited));
            }
            return error;
        });
        return new Bound(
                abs(node).plus(abs(errors.get(0)).plus(abs(errors.get(1))).times(MARGIN)), errors);
    }

    private static double weight(Expr node, int sample) {
        double uniform = new SplittableRandom(2L * node.hashCode() + sample).nextDouble(-1, 1);
        return uniform + Math.copySign(0.5, uniform);
    }

    static Expr abs(Expr expression) {
        return Expr.call(Op.ABS, expression.op() == Op.NEG ? expression.operand(0) : expression);
    }
}
