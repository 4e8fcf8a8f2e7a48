package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** Evaluates an expression once, without compiling it. Use a {@link Kernel} for many points. */
public final class Evaluator {
    private Evaluator() {}

    /** The value, with {@code symbols} giving each symbol's. */
    public static double evaluate(Expr expression, ToDoubleFunction<Expr> symbols) {
        return at(symbols).of(expression);
    }

    /** For many expressions at one point. */
    @API(status = INTERNAL)
    public static Fold<Double> at(ToDoubleFunction<Expr> symbols) {
        return new Fold<>((node, operands) -> switch (node.op()) {
            case CONSTANT, FLAG -> node.value();
            case SYMBOL -> symbols.applyAsDouble(node);
            case CURVE, TABLE -> node.function().at(operands.get(0));
            case ADD,
                    SUB,
                    MUL,
                    DIV,
                    POW,
                    NEG,
                    GATE,
                    SIN,
                    COS,
                    TAN,
                    ASIN,
                    ACOS,
                    ATAN,
                    ATAN2,
                    SINH,
                    COSH,
                    TANH,
                    EXP,
                    LOG,
                    SQRT,
                    STEP,
                    SIGN,
                    ABS,
                    MIN,
                    MAX,
                    FLOOR,
                    WHOLE,
                    ABOVE,
                    AT_LEAST,
                    AND,
                    OR,
                    LATCH -> node.op().apply(operands.get(0), operands.get(operands.size() - 1));
        });
    }

    /** The value, with symbols looked up by name; one that is missing is NaN. */
    public static double evaluate(Expr expression, Map<String, Double> values) {
        return evaluate(expression, symbol -> values.getOrDefault(symbol.name(), Double.NaN));
    }
}
