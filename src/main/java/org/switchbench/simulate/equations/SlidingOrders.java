package org.switchbench.simulate.equations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Polynomial;

/**
 * Finds for each switch what holding it means. Its chain is ψ, then the derivatives of ψ on the surface on which no z
 * acts yet: all of them are zero while it is held, and the derivative of the last one determines z.
 */
final class SlidingOrders {
    /** The switches found to have a root, and an α that acts on a higher derivative of their own ψ. */
    final BitSet twisting = new BitSet();

    private final SwitchedSystem system;
    private final List<Expr> moving;
    private final List<Expr> motion;
    private final List<Expr> algebraics;
    private final List<Expr> held;
    private final List<Expr> inner = new ArrayList<>();

    /** Whether the z act on a slope only through its derivative. Parallel surfaces have the same slope. */
    private final Map<Expr, Boolean> delayed = new HashMap<>();

    /** The nodes of each slope, so that one which many surfaces share is searched once. */
    private final Map<Expr, Set<Expr>> parts = new HashMap<>();

    /** {@code moving} are the states and time, and {@code motion} their rates in physical time. */
    SlidingOrders(SwitchedSystem system, List<Expr> moving, List<Expr> motion, List<Expr> algebraics, List<Expr> held) {
        this.system = system;
        this.moving = moving;
        this.motion = motion;
        this.algebraics = algebraics;
        this.held = held;
    }

    /** Each switch's chain, given its ψ and the derivative of that. */
    List<List<Expr>> chains(List<Expr> psis, List<Expr> slopes, BitSet rooted) {
        // A first round finds what each switch holds by itself, which the second can then build on.
        List<List<Expr>> first = Lists.tabulate(psis.size(), j -> chain(j, psis.get(j), slopes.get(j), rooted.get(j)));
        first.forEach(chain -> inner.add(chain.get(chain.size() - 1)));
        return Lists.tabulate(
                psis.size(), j -> twisting.get(j) ? chain(j, psis.get(j), slopes.get(j), true) : first.get(j));
    }

    /** Only roots of ψ bring a single surface to sliding of more than second order in finite time. */
    private List<Expr> chain(int index, Expr psi, Expr slope, boolean rooted) {
        List<Expr> own = List.of(algebraics.get(index));
        if (rooted
                && motion.stream()
                        .anyMatch(rate -> Graph.dependsOn(rate, own) && actsOn(onSurface(index, rate), own))) {
            List<Expr> chain = new ArrayList<>(List.of(psi));
            Expr next = onSurface(index, slope);
            while (chain.size() <= ModeEquations.HIGHEST_ORDER && !next.isZero()) {
                if (actsOn(next, own)) {
                    twisting.set(index, chain.size() > 1);
                    return chain;
                }
                chain.add(withEquivalentControls(index, next));
                next = onSurface(index, derivative(chain.get(chain.size() - 1)));
            }
        }
        Expr first = rooted
                ? onSurface(index, slope)
                : parts.computeIfAbsent(slope, whole -> new HashSet<>(Graph.order(List.of(whole))))
                                .contains(psi)
                        ? Graph.substitute(slope, Map.of(psi, Expr.ZERO))
                        : slope;
        return delayed.computeIfAbsent(
                        first, level -> !actsOn(level, algebraics) && Graph.dependsOn(derivative(level), algebraics))
                ? List.of(psi, first)
                : List.of(psi);
    }

    /**
     * The α of another switch moves while that slides, as an observer's does in the controller that it feeds. A level
     * can be differentiated through it as α − r / (∂r/∂α), for the rate r that the other switch holds at zero.
     */
    private Expr withEquivalentControls(int index, Expr level) {
        Map<Expr, Expr> controls = new HashMap<>();
        for (int j = 0; j < inner.size(); j++) {
            Expr alpha = algebraics.get(j);
            if (j != index && Graph.dependsOn(level, List.of(alpha)) && actsOn(onSurface(j, level), List.of(alpha))) {
                Expr rate = onSurface(j, derivative(inner.get(j)));
                Expr gain = Derivatives.derivative(rate, alpha);
                if (actsOn(rate, List.of(alpha))
                        && !Graph.dependsOn(gain, algebraics)
                        && !actsOn(withoutRoots(index, rate), List.of(algebraics.get(index)))) {
                    Expr free = held.get(j)
                            .gate(Graph.substitute(rate, Map.of(alpha, Expr.ZERO))
                                    .negate()
                                    .dividedBy(gain));
                    controls.put(alpha, Expr.ONE.minus(held.get(j)).times(alpha).plus(free));
                }
            }
        }
        return controls.isEmpty() ? level : Graph.substitute(level, controls);
    }

    /** The switches at which some expression jumps, as sign(x) − 0.5 does at x = 0 and x + v |v| does not. */
    int[] jumps(List<Expr> expressions) {
        Set<Expr> symbols = Graph.symbols(expressions);
        return IntStream.range(0, held.size())
                .filter(j -> symbols.contains(algebraics.get(j))
                        && expressions.stream()
                                .anyMatch(expression -> actsOn(onSurface(j, expression), List.of(algebraics.get(j)))))
                .toArray();
    }

    /** With the roots that vanish on a switch's surface left out. */
    Expr withoutRoots(int index, Expr expression) {
        return Graph.substitute(expression, Map.of(held.get(index), Expr.ONE));
    }

    private Expr onSurface(int index, Expr expression) {
        return new OnSurface(system, index).reduce(withoutRoots(index, expression));
    }

    private Expr derivative(Expr level) {
        return Derivatives.directional(List.of(level), moving, motion).get(0);
    }

    /** Whether some of these z change it. One that only occurs, as in α v + (1 − α) v, does not. */
    private static boolean actsOn(Expr expression, List<Expr> z) {
        return Derivatives.gradient(expression, z).stream()
                .anyMatch(slope ->
                        !slope.isZero() && !Polynomial.of(slope).terms().isEmpty());
    }
}
