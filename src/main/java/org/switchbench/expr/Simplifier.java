package org.switchbench.expr;

/** The local rules applied whenever a node is made. Signs move outwards, so that more products are shared. */
final class Simplifier {
    private Simplifier() {}

    static Expr apply(Op op, Expr[] operands) {
        Expr a = operands[0];
        Expr b = operands[operands.length - 1];
        if (a.isConstant() && b.isConstant()) {
            return Expr.constant(op.apply(a.value(), b.value()));
        }
        return switch (op) {
            case ADD -> add(a, b);
            case SUB -> subtract(a, b);
            case MUL -> multiply(a, b);
            case GATE -> gate(a, b);
            case DIV -> divide(a, b);
            case POW -> b.isZero() ? Expr.ONE : b == Expr.ONE ? a : Expr.node(op, a, b);
            case NEG -> a.op() == Op.NEG ? a.operand(0) : Expr.node(op, a);
            case CONSTANT,
                    SYMBOL,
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
                    MAX,
                    FLAG,
                    TABLE,
                    FLOOR,
                    WHOLE,
                    ABOVE,
                    AT_LEAST,
                    AND,
                    OR,
                    LATCH -> Expr.node(op, operands);
        };
    }

    private static boolean negative(Expr e) {
        return e.op() == Op.NEG || (e.isConstant() && e.value() < 0);
    }

    private static Expr add(Expr a, Expr b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        if (negative(b)) {
            return a.minus(b.negate());
        }
        if (a.op() == Op.NEG && a.operand(0) == b) {
            return Expr.ZERO;
        }
        return a == b ? a.times(2) : Expr.node(Op.ADD, a, b);
    }

    private static Expr subtract(Expr a, Expr b) {
        if (a == b) {
            return Expr.ZERO;
        }
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b.negate() : a;
        }
        if (b.op() == Op.SUB && b.operand(0) == a) {
            return b.operand(1);
        }
        return negative(b) ? a.plus(b.negate()) : Expr.node(Op.SUB, a, b);
    }

    private static Expr multiply(Expr a, Expr b) {
        if (b.isConstant()) {
            return multiply(b, a);
        }
        if (a.isZero() || a == Expr.ONE) {
            return a.isZero() ? a : b;
        }
        if (negative(a)) {
            return a.negate().times(b).negate();
        }
        if (negative(b)) {
            return a.times(b.negate()).negate();
        }
        if (factor(a) != 1 && factor(b) != 1) {
            return withoutFactor(a).times(withoutFactor(b)).times(factor(a) * factor(b));
        }
        return Expr.node(Op.MUL, a, b);
    }

    /** The number in 3, 3·x or x/2. Other divisors stay, since their reciprocals would be rounded. */
    private static double factor(Expr e) {
        if (e.op() == Op.DIV) {
            return e.operand(1).value() == 2 ? 0.5 : 1;
        }
        Expr first = e.op() == Op.MUL ? e.operand(0) : e;
        return first.isConstant() ? first.value() : 1;
    }

    private static Expr withoutFactor(Expr e) {
        return e.isConstant() ? Expr.ONE : e.operand(e.op() == Op.DIV ? 0 : 1);
    }

    private static Expr gate(Expr weight, Expr value) {
        if (weight.isConstant() || value.isConstant() || value.op() == Op.SYMBOL) {
            return weight.times(value);
        }
        return Expr.node(Op.GATE, weight, value);
    }

    private static Expr divide(Expr a, Expr b) {
        if (b == Expr.ONE || a.isZero()) {
            return a;
        }
        if (negative(a)) {
            return a.negate().dividedBy(b).negate();
        }
        if (a.op() == Op.MUL && b.op() == Op.SYMBOL && a.operands().contains(b)) {
            return a.operand(a.operand(0) == b ? 1 : 0);
        }
        return negative(b) ? a.dividedBy(b.negate()).negate() : Expr.node(Op.DIV, a, b);
    }
}
