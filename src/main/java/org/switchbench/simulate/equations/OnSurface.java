package org.switchbench.simulate.equations;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Polynomial;

/** What an expression comes to on a switching surface, as far as its spelling shows. */
final class OnSurface {
    /** Only parts up to this many nodes are multiplied out to be compared with ψ. */
    private static final int LARGEST_PART = 200;

    private final SwitchedSystem system;
    private final SwitchingFunction function;
    private final Expr tie;
    private final Set<Expr> symbols;
    private @Nullable Polynomial shape;

    OnSurface(SwitchedSystem system, int index) {
        this.system = system;
        function = system.switches().get(index);
        tie = system.surface(index).tie();
        symbols = Graph.symbols(List.of(function.psi()));
        symbols.removeAll(system.parameters());
    }

    /** The expression with every multiple of ψ in it replaced by zero. */
    Expr reduce(Expr expression) {
        return Graph.rewrite(List.of(expression), node -> isMultiple(node) ? Expr.ZERO : node)
                .get(0);
    }

    private boolean isMultiple(Expr node) {
        if (node == function.psi()) {
            return true;
        }
        if (node.treeSize() > LARGEST_PART || !Graph.symbols(List.of(node)).containsAll(symbols)) {
            return false;
        }
        shape = shape == null ? multipliedOut(function.psi()) : shape;
        return !Double.isNaN(multipliedOut(node).ratioTo(shape));
    }

    /** Whether it tends to zero at the surface, from both sides. */
    boolean vanishes(Expr expression) {
        return Graph.symbols(List.of(expression)).containsAll(symbols)
                && isZero(reduce(onSide(expression, Expr.ZERO)))
                && isZero(reduce(onSide(expression, Expr.ONE)));
    }

    /** 0 on a side where it is zero throughout, as max(ψ, 0) is on the negative one, and otherwise 1. */
    Expr support(Expr expression) {
        Expr alpha = function.alpha();
        return isZero(onSide(expression, Expr.ZERO))
                ? alpha
                : isZero(onSide(expression, Expr.ONE)) ? Expr.ONE.minus(alpha) : Expr.ONE;
    }

    private Expr onSide(Expr expression, Expr alpha) {
        return Graph.substitute(expression, Map.of(function.alpha(), alpha, tie, Expr.ZERO));
    }

    private boolean isZero(Expr expression) {
        return multipliedOut(expression).terms().isEmpty();
    }

    private Polynomial multipliedOut(Expr expression) {
        return Polynomial.of(system.valued(expression));
    }
}
