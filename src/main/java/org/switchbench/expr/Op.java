package org.switchbench.expr;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The kinds of node in an expression, and what each computes. */
public enum Op {
    CONSTANT,
    SYMBOL,
    ADD,
    SUB,
    MUL,
    DIV,
    POW,
    NEG,
    /** A product that is zero whenever its first factor is, even if the second is undefined there. */
    GATE,
    /** A piecewise polynomial of its operand. */
    CURVE,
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
    MAX;

    /** The functions that a formula may call. */
    public static List<Op> functions() {
        return List.copyOf(EnumSet.range(SIN, MAX));
    }

    public String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean nonsmooth() {
        return compareTo(STEP) >= 0;
    }

    int arity() {
        return switch (this) {
            case CONSTANT, SYMBOL -> 0;
            case ADD, SUB, MUL, DIV, POW, GATE, ATAN2, MIN, MAX -> 2;
            default -> 1;
        };
    }

    /** A step function evaluated as a plain number takes the middle of its set at 0. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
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
            case CONSTANT, SYMBOL, CURVE -> throw new IllegalStateException(this + " is not an operation on numbers");
        };
    }

    static double gate(double weight, double value) {
        return weight == 0 ? 0 : weight * value;
    }

    static double step(double value) {
        return (1 + Math.signum(value)) / 2;
    }
}
