package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;

/**
 * The functions in the flow that can make a thin feature out of a plain argument: exp(−u²), sin(u)²⁰⁰, 1/(ε + u²), or
 * tanh(u) − tanh(u − 1). Samples of such a function can all miss the feature, but samples of its argument show it coming.
 */
@API(status = INTERNAL)
public final class SteepFunctions {
    /** A polynomial up to this degree has nothing that the stage points do not show. */
    private static final int PLAIN_DEGREE = 4;

    private final ModeEquations equations;
    private final List<Expr> flow;
    private final List<Expr> nodes;

    /** Each node's argument; then each one's exponent, or 1. */
    private final Kernel arguments;

    private @Nullable IntervalBounds bounds;

    SteepFunctions(ModeEquations equations) {
        this.equations = equations;
        List<Expr> rates = Lists.join(
                equations.outputs.subList(equations.layout.flow, equations.layout.rate), equations.residuals);
        Set<Expr> changing = equations.varying(rates);
        // A power with a moving exponent is an exponential.
        flow = Graph.fold(
                rates,
                (node, operands) -> node.op() == Op.POW && changing.contains(node.operand(1))
                        ? Expr.call(Op.EXP, operands.get(1).times(Expr.call(Op.LOG, operands.get(0))))
                        : node.with(operands));
        Set<Expr> moving = equations.varying(flow);
        nodes = moving.stream()
                .filter(node -> isSteep(node) && moving.contains(argument(node)))
                .toList();
        arguments = Kernel.compile(
                equations.inputs,
                Lists.join(
                        Lists.map(nodes, SteepFunctions::argument),
                        Lists.map(nodes, node -> node.op() == Op.POW ? node.operand(1) : Expr.ONE)));
    }

    private SteepFunctions(SteepFunctions other) {
        equations = other.equations;
        flow = other.flow;
        nodes = other.nodes;
        arguments = other.arguments.copy();
    }

    SteepFunctions copy() {
        return new SteepFunctions(this);
    }

    private boolean isSteep(Expr node) {
        return switch (node.op()) {
            case SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH, EXP, DIV -> true;
            case POW -> {
                Expr exponent = node.operand(1);
                boolean root = equations.roots.all.stream()
                        .anyMatch(soft -> soft.value().operands().contains(node));
                double value = equations.system.valued(exponent).value();
                yield root ? 2 * value + 1 > PLAIN_DEGREE : !exponent.isConstant() || value < 0 || value > PLAIN_DEGREE;
            }
            case CONSTANT,
                    SYMBOL,
                    ADD,
                    SUB,
                    MUL,
                    NEG,
                    GATE,
                    CURVE,
                    ATAN2,
                    LOG,
                    SQRT,
                    STEP,
                    SIGN,
                    ABS,
                    MIN,
                    MAX,
                    FLAG,
                    TABLE,
                    FLOOR,
                    WHOLE,
                    ABOVE,
                    AT_LEAST,
                    AND,
                    OR,
                    LATCH -> false;
        };
    }

    private static Expr argument(Expr node) {
        return node.operand(node.op() == Op.DIV ? 1 : 0);
    }

    /** The length of the arrays that hold the arguments; zero if there is nothing to watch. */
    public int size() {
        return 2 * nodes.size();
    }

    public void arguments(KernelPoint point, double[] into) {
        arguments.evaluate(point.in, into);
    }

    /** Whether every function is close to a polynomial over these samples of its argument. */
    public boolean isGentle(double[] left, double[] middle, double[] right) {
        for (int k = 0; k < nodes.size(); k++) {
            if (!isGentle(k, left, middle, right)) {
                return false;
            }
        }
        return true;
    }

    private boolean isGentle(int k, double[] left, double[] middle, double[] right) {
        double low = Math.min(middle[k], Math.min(left[k], right[k]));
        double high = Math.max(middle[k], Math.max(left[k], right[k]));
        return !(high - low > gentleSpan(nodes.get(k).op(), low, high, middle[nodes.size() + k]));
    }

    /**
     * Whether some function could do what three samples of it do not show, and by that move a state by more than its
     * limit. An argument may stray beyond its samples by as much as they differ.
     *
     * @param point where the middle sample is from
     */
    public boolean canHide(
            double[] left, double[] middle, double[] right, KernelPoint point, double duration, double[] limits) {
        IntervalBounds enclosure = null;
        for (int k = 0; k < nodes.size(); k++) {
            if (!isGentle(k, left, middle, right)) {
                double low = Math.min(middle[k], Math.min(left[k], right[k]));
                double high = Math.max(middle[k], Math.max(left[k], right[k]));
                double span = high - low;
                enclosure = bounds = bounds == null ? new IntervalBounds(flow, equations.inputs) : bounds;
                enclosure.assume(nodes.get(k), low - span, high + span);
            }
        }
        if (enclosure == null) {
            return false;
        }
        enclosure.evaluate(point.in, point.in);
        for (int i = 0; i < flow.size(); i++) {
            if (!(enclosure.width(i) * duration <= (i < limits.length ? limits[i] : 0))) {
                return true;
            }
        }
        return false;
    }

    /** The change of an argument over which a function is close to a polynomial: half the way to its nearest pole. */
    private static double gentleSpan(Op op, double low, double high, double exponent) {
        double fromZero = Math.max(0, Math.max(low, -high));
        if (op == Op.DIV || op == Op.POW) {
            return fromZero / Math.max(2, Math.abs(exponent));
        } else if (op == Op.ATAN) {
            return Math.max(1, fromZero) / 2;
        } else if (op == Op.TAN) {
            return Math.abs(Math.cos((low + high) / 2)) / 2;
        }
        return op == Op.ASIN || op == Op.ACOS ? (1 - Math.max(high, -low)) / 2 : 1;
    }
}
