package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A node of the expression graph. Nodes are interned, so equal expressions are one object and common subexpressions
 * are shared without a search. Construction folds constants and drops zeros and ones.
 */
public final class Expr {
    private static final Interner<Expr> NODES = new Interner<>();

    public static final Expr ZERO = constant(0);
    public static final Expr ONE = constant(1);

    private final Op op;
    private final List<Expr> operands;
    private final double value;
    private final @Nullable Object payload;
    private final int hash;
    private final int treeSize;
    private final boolean smooth;

    private Expr(Op op, List<Expr> operands, double value, @Nullable Object payload) {
        this.op = op;
        this.operands = operands;
        this.value = value;
        this.payload = payload;
        int mixed = op.name().hashCode() + 31 * Double.hashCode(value) + Objects.hashCode(payload);
        long size = 1;
        boolean allSmooth = !op.nonsmooth();
        for (Expr operand : operands) {
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + operand.hash;
            size += operand.treeSize;
            allSmooth &= operand.smooth;
        }
        this.hash = mixed;
        this.treeSize = (int) Math.min(size, Integer.MAX_VALUE);
        this.smooth = allSmooth;
    }

    /** A node exactly as given, with no simplification. */
    static Expr node(Op op, Expr... operands) {
        return NODES.intern(new Expr(op, List.of(operands), 0, null));
    }

    public static Expr constant(double value) {
        return NODES.intern(new Expr(Op.CONSTANT, List.of(), value + 0.0, null)); // adding zero turns -0 into 0
    }

    public static Expr symbol(String name) {
        return NODES.intern(new Expr(Op.SYMBOL, List.of(), 0, name));
    }

    /** The symbols {@code prefix#1} to {@code prefix#count}, which no formula can name. */
    public static List<Expr> symbols(String prefix, int count) {
        return Lists.tabulate(count, i -> symbol(prefix + "#" + (i + 1)));
    }

    /** See {@link Op#FLAG}. One that is zero by default is left out in print. */
    @API(status = INTERNAL)
    public static Expr flag(String name, double byDefault) {
        return NODES.intern(new Expr(Op.FLAG, List.of(), byDefault, name));
    }

    public static Expr curve(Curve curve, Expr argument) {
        return lookUp(Op.CURVE, curve, argument);
    }

    @API(status = INTERNAL)
    public static Expr table(Curve curve, Expr argument) {
        return lookUp(Op.TABLE, curve, argument);
    }

    private static Expr lookUp(Op op, Curve curve, Expr argument) {
        if (curve.isZero()) {
            return ZERO;
        }
        return argument.isConstant()
                ? constant(curve.at(argument.value))
                : NODES.intern(new Expr(op, List.of(argument), 0, curve));
    }

    /** See {@link Op#LATCH}. Between its thresholds it starts {@code on} or off. */
    static Expr latch(Expr aboveHigh, Expr aboveLow, boolean on) {
        return NODES.intern(new Expr(Op.LATCH, List.of(aboveHigh, aboveLow), 0, on));
    }

    @API(status = INTERNAL)
    public boolean startsOn() {
        return Boolean.TRUE.equals(payload);
    }

    public static Expr call(Op op, Expr... operands) {
        if (operands.length != op.arity() || op.arity() == 0 || op.readsCurve() || op == Op.LATCH) {
            throw new IllegalArgumentException(op + " cannot be called with " + operands.length + " operands");
        }
        return Simplifier.apply(op, operands);
    }

    public static Expr sum(List<Expr> terms) {
        Expr sum = ZERO;
        for (Expr term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    public static Expr dot(List<Expr> left, List<Expr> right) {
        return sum(Lists.tabulate(left.size(), i -> left.get(i).times(right.get(i))));
    }

    public Expr plus(Expr other) {
        return call(Op.ADD, this, other);
    }

    public Expr plus(double number) {
        return plus(constant(number));
    }

    public Expr minus(Expr other) {
        return call(Op.SUB, this, other);
    }

    public Expr minus(double number) {
        return minus(constant(number));
    }

    public Expr times(Expr other) {
        return call(Op.MUL, this, other);
    }

    public Expr times(double number) {
        return times(constant(number));
    }

    /** This weight times a value that may be undefined where the weight is zero. */
    public Expr gate(Expr other) {
        return call(Op.GATE, this, other);
    }

    public Expr dividedBy(Expr other) {
        return call(Op.DIV, this, other);
    }

    public Expr pow(double exponent) {
        return call(Op.POW, this, constant(exponent));
    }

    public Expr negate() {
        return call(Op.NEG, this);
    }

    public Op op() {
        return op;
    }

    public List<Expr> operands() {
        return operands;
    }

    public Expr operand(int index) {
        return operands.get(index);
    }

    /** A constant's value. */
    public double value() {
        return value;
    }

    /** A symbol's name. */
    public String name() {
        return (String) Objects.requireNonNull(payload);
    }

    /** A curve node's function. */
    public Curve function() {
        return (Curve) Objects.requireNonNull(payload);
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean isZero() {
        return op == Op.CONSTANT && value == 0;
    }

    /** Whether it is free of functions with a jump or a kink. */
    public boolean isSmooth() {
        return smooth;
    }

    /** The number of nodes if nothing were shared, which is about what printing it costs. */
    public int treeSize() {
        return treeSize;
    }

    /** The same operation on other operands. */
    public Expr with(List<Expr> replacements) {
        if (replacements.equals(operands)) {
            return this;
        }
        if (op == Op.LATCH) {
            return latch(replacements.get(0), replacements.get(1), startsOn());
        }
        return op.readsCurve()
                ? lookUp(op, function(), replacements.get(0))
                : call(op, replacements.toArray(Expr[]::new));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Expr that) || hash != that.hash || op != that.op) {
            return false;
        }
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i) != that.operands.get(i)) {
                return false;
            }
        }
        return Double.compare(value, that.value) == 0 && Objects.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Printer.formula().print(this);
    }
}
