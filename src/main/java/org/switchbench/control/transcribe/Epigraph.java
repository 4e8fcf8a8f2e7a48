package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Op;

/**
 * An expression that is to be small, with its convex kinks written as slack variables: abs(e) becomes s with s ≥ e and
 * s ≥ −e. That is exact, and unlike a switching function it brings no local minima.
 */
@API(status = INTERNAL)
public final class Epigraph {
    private final List<Expr> slacks = new ArrayList<>();
    private final List<Expr> meanings = new ArrayList<>();
    private final List<Expr> gaps = new ArrayList<>();
    private final List<Expr> leftovers = new ArrayList<>();
    private final Map<List<Object>, Expr> rewritten = new HashMap<>();
    private final Expr value;

    /** With {@code small} false the expression must be exact both ways, as in an equation, and no kink is replaced. */
    public Epigraph(Expr expression, boolean small) {
        value = rewrite(expression, small ? 1 : 0);
    }

    public Expr value() {
        return value;
    }

    List<Expr> slacks() {
        return slacks;
    }

    /** What each slack stands for. */
    List<Expr> meanings() {
        return meanings;
    }

    /** Two for each slack, which must not be positive. */
    List<Expr> gaps() {
        return gaps;
    }

    /** The nonsmooth parts that remain, and need switching functions. */
    List<Expr> leftovers() {
        return leftovers;
    }

    /** The direction is +1 if the whole grows with this node, −1 if it falls, and 0 if that is not known. */
    private Expr rewrite(Expr node, int direction) {
        if (node.isSmooth()) {
            return node;
        }
        List<Object> key = List.of(node, direction);
        Expr known = rewritten.get(key);
        if (known == null) {
            known = direction == 0 ? leave(node) : descend(node, direction);
            rewritten.put(key, known);
        }
        return known;
    }

    private Expr descend(Expr node, int direction) {
        Expr a = node.operand(0);
        Expr b = node.operand(node.operands().size() - 1);
        return switch (node.op()) {
            case ADD -> rewrite(a, direction).plus(rewrite(b, direction));
            case SUB -> rewrite(a, direction).minus(rewrite(b, -direction));
            case NEG -> rewrite(a, -direction).negate();
            case EXP -> node.with(List.of(rewrite(a, direction)));
            case MUL, GATE ->
                node.with(List.of(rewrite(a, direction * fixedSign(b)), rewrite(b, direction * fixedSign(a))));
            case DIV -> rewrite(a, direction * fixedSign(b)).dividedBy(rewrite(b, 0));
            case POW ->
                b.isConstant() && b.value() >= 1 && isRectified(a)
                        ? rewrite(a, direction).pow(b.value())
                        : leave(node);
            case ABS -> direction > 0 ? slack(node, 1, a, a.negate()) : leave(node);
            case MAX -> direction > 0 ? slack(node, 1, a, b) : leave(node);
            case MIN -> direction < 0 ? slack(node, -1, a, b) : leave(node);
            case CONSTANT,
                    SYMBOL,
                    FLAG,
                    CURVE,
                    TABLE,
                    FLOOR,
                    WHOLE,
                    ABOVE,
                    AT_LEAST,
                    AND,
                    OR,
                    LATCH,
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
                    LOG,
                    SQRT,
                    STEP,
                    SIGN -> leave(node);
        };
    }

    private static int fixedSign(Expr factor) {
        return factor.isConstant() ? (int) Math.signum(factor.value()) : 0;
    }

    /** Whether its slack is never negative, so that a power of it grows with it. */
    private static boolean isRectified(Expr node) {
        return node.op() == Op.ABS
                || (node.op() == Op.MAX
                        && node.operands().stream().anyMatch(side -> side.isConstant() && side.value() >= 0));
    }

    private Expr slack(Expr node, int direction, Expr first, Expr second) {
        List<Expr> sides = List.of(rewrite(first, direction), rewrite(second, direction));
        Expr slack = Expr.symbol("slack#" + slacks.size());
        slacks.add(slack);
        meanings.add(node);
        sides.forEach(side -> gaps.add(side.minus(slack).times(direction)));
        return slack;
    }

    private Expr leave(Expr node) {
        leftovers.add(node);
        return node;
    }
}
