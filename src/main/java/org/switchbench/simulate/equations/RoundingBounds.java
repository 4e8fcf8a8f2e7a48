package org.switchbench.simulate.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;
import org.switchbench.simulate.numerics.Precision;

/**
 * Running error analysis (Wilkinson): for each expression a size such that its rounding error is about machine epsilon
 * times that size. It is the yardstick for every "zero", and is why no tolerance needs a unit.
 */
final class RoundingBounds {
    private static final List<Expr> ARGUMENTS = Expr.symbols("argument", 2);

    /** Nearer to a pole than this share of its argument's size, rounding would excuse anything; it is not let grow. */
    private static final double POLE = 1e-6;

    private RoundingBounds() {}

    /** The sizes of the outputs, given those of some symbols. Other symbols, and constants, are exact. */
    static List<Expr> of(List<Expr> outputs, Map<Expr, Expr> given) {
        return Graph.fold(outputs, (node, sizes) -> switch (node.op()) {
            case CONSTANT, STEP, SIGN -> Expr.ZERO;
            case SYMBOL -> given.getOrDefault(node, Expr.ZERO);
            case NEG, ABS -> sizes.get(0);
            case MIN, MAX -> sizes.get(0).plus(sizes.get(1));
            case ADD, SUB -> Expr.sum(sizes).plus(abs(node));
            case MUL, GATE -> product(node, sizes.get(0), sizes.get(1));
            case DIV, POW, CURVE, SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINH, COSH, TANH, EXP, LOG, SQRT ->
                function(node, sizes);
        });
    }

    private static Expr product(Expr node, Expr left, Expr right) {
        Expr inherited =
                left.gate(abs(node.operand(1))).plus(abs(node.operand(0)).gate(right));
        return inherited.isZero() ? abs(node) : inherited;
    }

    /** |g| + Σ |∂g/∂a| size(a). */
    private static Expr function(Expr node, List<Expr> sizes) {
        List<Expr> symbols = new ArrayList<>(ARGUMENTS.subList(0, sizes.size()));
        List<Expr> arguments = new ArrayList<>(node.operands());
        if (node.op() == Op.SQRT || node.op() == Op.POW || node.op() == Op.LOG || node.op() == Op.DIV) {
            // The slope is taken a little away from zero, where it is finite.
            int singular = node.op() == Op.DIV ? 1 : 0;
            boolean root = node.op() == Op.SQRT
                    || (node.op() == Op.POW
                            && node.operand(1).isConstant()
                            && node.operand(1).value() > 0);
            arguments.set(
                    singular,
                    abs(node.operand(singular)).plus(sizes.get(singular).times(root ? Precision.EPSILON : POLE)));
        }
        List<Expr> slopes = Graph.substitute(Derivatives.gradient(node.with(symbols), symbols), symbols, arguments);
        Expr sum = abs(node);
        for (int i = 0; i < sizes.size(); i++) {
            sum = sum.plus(sizes.get(i).gate(abs(slopes.get(i))));
        }
        return sum;
    }

    static Expr abs(Expr expression) {
        return Expr.call(Op.ABS, expression.op() == Op.NEG ? expression.operand(0) : expression);
    }
}
