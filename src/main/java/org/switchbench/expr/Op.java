package org.switchbench.expr;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of node in an expression, and what each computes. */
public enum Op {
    CONSTANT(0, Kind.OPERATOR),
    SYMBOL(0, Kind.OPERATOR),
    ADD(2, Kind.OPERATOR),
    SUB(2, Kind.OPERATOR),
    MUL(2, Kind.OPERATOR),
    DIV(2, Kind.OPERATOR),
    POW(2, Kind.OPERATOR),
    NEG(1, Kind.OPERATOR),
    /** A product that is zero whenever its first factor is, even if the second is undefined there. */
    GATE(2, Kind.OPERATOR),
    /** A piecewise polynomial of its operand. */
    CURVE(1, Kind.OPERATOR),
    SIN(1, Kind.SMOOTH_FUNCTION),
    COS(1, Kind.SMOOTH_FUNCTION),
    TAN(1, Kind.SMOOTH_FUNCTION),
    ASIN(1, Kind.SMOOTH_FUNCTION),
    ACOS(1, Kind.SMOOTH_FUNCTION),
    ATAN(1, Kind.SMOOTH_FUNCTION),
    ATAN2(2, Kind.SMOOTH_FUNCTION),
    SINH(1, Kind.SMOOTH_FUNCTION),
    COSH(1, Kind.SMOOTH_FUNCTION),
    TANH(1, Kind.SMOOTH_FUNCTION),
    EXP(1, Kind.SMOOTH_FUNCTION),
    LOG(1, Kind.SMOOTH_FUNCTION),
    SQRT(1, Kind.SMOOTH_FUNCTION),
    STEP(1, Kind.NONSMOOTH_FUNCTION),
    SIGN(1, Kind.NONSMOOTH_FUNCTION),
    ABS(1, Kind.NONSMOOTH_FUNCTION),
    MIN(2, Kind.NONSMOOTH_FUNCTION),
    MAX(2, Kind.NONSMOOTH_FUNCTION),
    FLOOR(1, Kind.NONSMOOTH_FUNCTION),
    /** 1 where its operand is above zero, else 0. */
    ABOVE(1, Kind.NONSMOOTH_OPERATOR),
    /** 1 where its operand is zero or above, else 0. */
    AT_LEAST(1, Kind.NONSMOOTH_OPERATOR),
    /** Of two conditions, each between 0 and 1. */
    AND(2, Kind.NONSMOOTH_OPERATOR),
    OR(2, Kind.NONSMOOTH_OPERATOR),
    /** A piecewise polynomial whose knots are met at times that are not known beforehand. */
    TABLE(1, Kind.NONSMOOTH_OPERATOR),
    /** Turns 1 when its first operand rises to zero, and 0 when its second falls to zero. */
    LATCH(2, Kind.NONSMOOTH_OPERATOR),
    /** The floor of an operand that keeps away from whole numbers, and so a constant. */
    WHOLE(1, Kind.OPERATOR),
    /** An input that only a simulation knows. Wherever it is not given, it has its {@link Expr#value}. */
    FLAG(0, Kind.OPERATOR);

    /** Only functions can be called by name. */
    private enum Kind {
        OPERATOR,
        NONSMOOTH_OPERATOR,
        SMOOTH_FUNCTION,
        NONSMOOTH_FUNCTION
    }

    private final int arity;
    private final Kind kind;

    Op(int arity, Kind kind) {
        this.arity = arity;
        this.kind = kind;
    }

    /** The functions that a formula may call. */
    public static List<Op> functions() {
        return Arrays.stream(values()).filter(Op::isFunction).toList();
    }

    boolean isFunction() {
        return kind == Kind.SMOOTH_FUNCTION || kind == Kind.NONSMOOTH_FUNCTION;
    }

    public String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean nonsmooth() {
        return kind == Kind.NONSMOOTH_FUNCTION || kind == Kind.NONSMOOTH_OPERATOR;
    }

    int arity() {
        return arity;
    }

    /** A step function evaluated as a plain number takes the middle of its set at 0. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL, AND -> a * b;
            case OR -> or(a, b);
            case DIV -> a / b;
            case POW -> Math.pow(a, b);
            case NEG -> -a;
            case GATE -> gate(a, b);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case STEP -> step(a);
            case SIGN -> Math.signum(a);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case FLOOR, WHOLE -> Math.floor(a);
            case ABOVE -> above(a);
            case AT_LEAST -> atLeast(a);
            case LATCH -> latch(a, b);
            case CONSTANT, SYMBOL, FLAG, CURVE, TABLE ->
                throw new IllegalStateException(this + " is not an operation on numbers");
        };
    }

    static double gate(double weight, double value) {
        return weight == 0 ? 0 : weight * value;
    }

    static double step(double value) {
        return (1 + Math.signum(value)) / 2;
    }

    static double above(double value) {
        return value > 0 ? 1 : 0;
    }

    static double atLeast(double value) {
        return value >= 0 ? 1 : 0;
    }

    static double or(double a, double b) {
        return a + b - a * b;
    }

    /** Between its thresholds only a simulation knows it. */
    static double latch(double aboveHigh, double aboveLow) {
        return aboveHigh >= 0 ? 1 : aboveLow <= 0 ? 0 : Double.NaN;
    }

    boolean readsCurve() {
        return this == CURVE || this == TABLE;
    }
}
