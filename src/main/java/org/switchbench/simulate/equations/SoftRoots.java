package org.switchbench.simulate.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;
import org.switchbench.expr.Polynomial;

/**
 * Continues roots such as √|ψ| past the surface where they end. A switch is found by stepping a little beyond it with
 * the old field, which must therefore be defined there; and on the surface the root of a rounding error must be zero.
 */
final class SoftRoots {
    private SoftRoots() {}

    static List<Expr> clamped(List<Expr> rates, SwitchedSystem system, List<Expr> held) {
        return Graph.rewrite(rates, node -> {
            if (!isRoot(node, system)) {
                return node;
            }
            List<Expr> operands = new ArrayList<>(node.operands());
            operands.set(0, clamped(node.operand(0), system, held));
            return node.with(operands);
        });
    }

    private static boolean isRoot(Expr node, SwitchedSystem system) {
        if (node.op() != Op.POW) {
            return node.op() == Op.SQRT;
        }
        Expr exponent = system.valued(node.operand(1));
        return exponent.isConstant() && exponent.value() > 0 && exponent.value() != Math.rint(exponent.value());
    }

    private static Expr clamped(Expr radicand, SwitchedSystem system, List<Expr> held) {
        for (int j = 0; j < held.size(); j++) {
            SwitchingFunction function = system.switches().get(j);
            double above = multiple(radicand, function, Expr.ONE, system);
            double below = multiple(radicand, function, Expr.ZERO, system);
            if (!Double.isNaN(above + below) && (above > 0 || below < 0)) {
                // On a side where the radicand is truly negative it stays so, and the root stays undefined.
                Expr undefined =
                        above < 0 ? function.alpha() : below > 0 ? Expr.ONE.minus(function.alpha()) : Expr.ZERO;
                return Expr.ONE.minus(held.get(j)).times(Expr.call(Op.MAX, radicand, undefined.times(radicand)));
            }
        }
        return radicand;
    }

    /** The k for which the radicand is k ψ on one side, or NaN. */
    private static double multiple(Expr radicand, SwitchingFunction function, Expr alpha, SwitchedSystem system) {
        Polynomial onSide = Polynomial.of(system.valued(Graph.substitute(radicand, Map.of(function.alpha(), alpha))));
        return onSide.terms().isEmpty() ? 0 : onSide.ratioTo(Polynomial.of(system.valued(function.psi())));
    }
}
