package org.switchbench.dcs;

import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;

/**
 * Spells out with step functions the jumps that atan2(y, x) has at y = 0, and that an arctangent has at a pole of its
 * argument, as in atan(tan(u)). Each branch goes on smoothly past the jump.
 */
final class HiddenJumps {
    /** An argument with more nodes than this is not brought onto one denominator. */
    private static final int LARGEST = 500;

    private record Fraction(Expr top, Expr bottom) {}

    private final Names names;

    HiddenJumps(Names names) {
        this.names = names;
    }

    boolean occurIn(List<Expr> expressions) {
        return Graph.order(expressions).stream().anyMatch(node -> exposed(node) != node);
    }

    List<Expr> expose(List<Expr> expressions) {
        return Graph.rewrite(expressions, this::exposed);
    }

    private Expr exposed(Expr node) {
        if (node.op() == Op.ATAN2 && varies(node.operand(0))) {
            Expr y = node.operand(0);
            Expr x = node.operand(1);
            Expr quarter = Expr.constant(Math.PI / 2);
            return either(y, quarter.minus(angle(x, y)), angle(x, y.negate()).minus(quarter));
        }
        if (node.op() == Op.ATAN && node.treeSize() <= LARGEST) {
            Fraction slope = Graph.fold(node.operands(), HiddenJumps::fraction).get(0);
            if (varies(slope.bottom)) {
                return either(
                        slope.bottom, angle(slope.top, slope.bottom), angle(slope.top.negate(), slope.bottom.negate()));
            }
        }
        return node;
    }

    private boolean varies(Expr expression) {
        return !names.valued(expression).isConstant();
    }

    private static Expr angle(Expr y, Expr x) {
        return Expr.call(Op.ATAN2, y, x);
    }

    private static Expr either(Expr psi, Expr above, Expr below) {
        Expr step = Expr.call(Op.STEP, psi);
        return step.gate(above).plus(Expr.ONE.minus(step).gate(below));
    }

    private static Fraction fraction(Expr node, List<Fraction> operands) {
        if (node.op() == Op.TAN) {
            return new Fraction(Expr.call(Op.SIN, node.operand(0)), Expr.call(Op.COS, node.operand(0)));
        }
        if (node.op() == Op.NEG) {
            return new Fraction(operands.get(0).top.negate(), operands.get(0).bottom);
        }
        if (!List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV).contains(node.op())) {
            return new Fraction(node, Expr.ONE);
        }
        Fraction a = operands.get(0);
        Fraction b = operands.get(1);
        if (node.op() == Op.DIV) {
            return new Fraction(a.top.times(b.bottom), a.bottom.times(b.top));
        }
        if (node.op() == Op.MUL) {
            return new Fraction(a.top.times(b.top), a.bottom.times(b.bottom));
        }
        return a.bottom == b.bottom
                ? new Fraction(node.with(List.of(a.top, b.top)), a.bottom)
                : new Fraction(
                        node.with(List.of(a.top.times(b.bottom), b.top.times(a.bottom))), a.bottom.times(b.bottom));
    }
}
