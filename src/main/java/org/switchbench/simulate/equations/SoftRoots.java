package org.switchbench.simulate.equations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.simulate.numerics.Precision;

/**
 * Gives each root rᵖ of a model a finite slope at zero, as r (r² + δ²)^((p − 1)/2). The width δ is an input, which
 * {@link RootWidths} keeps near the resolution of r, so this is the root to rounding wherever r has a few digits.
 * Its reciprocal becomes (r² + δ²)^(−p/2).
 *
 * <p>It is defined for negative r too, because a switch is found by stepping a little past it with the old field. A
 * root whose radicand vanishes on a surface is exactly zero while that surface is held.
 */
final class SoftRoots {
    /**
     * @param width the input δ
     * @param least the input below which the radicand counts as constant
     * @param weight zero where the root is held at zero or switched off, else one
     * @param domain the radicand without what a level that dips through its surface by an error would take from it
     */
    record Root(Expr value, Expr radicand, Expr width, Expr least, Expr weight, Expr domain) {}

    final List<Root> all = new ArrayList<>();

    /** The switches on whose surface some radicand vanishes. */
    final BitSet surfaces = new BitSet();

    private final SwitchedSystem system;
    private final List<Expr> held;
    private final Map<Expr, Expr> softened = new HashMap<>();

    /** {@code held} has a symbol for each switch, which is 1 while it is held. */
    SoftRoots(SwitchedSystem system, List<Expr> held) {
        this.system = system;
        this.held = held;
    }

    List<Expr> soften(List<Expr> expressions) {
        return Graph.fold(expressions, (node, operands) -> {
            Expr soft = softened.containsKey(node) ? softened.get(node) : soften(node, operands);
            softened.put(node, soft);
            return soft;
        });
    }

    private Expr soften(Expr node, List<Expr> operands) {
        if (node.op() == Op.DIV) {
            // d/√|d| and v/√(v² + w²) must not divide by the zero of a soft root.
            Expr below = node.operand(1);
            List<Expr> factors =
                    below.op() == Op.MUL || below.op() == Op.GATE ? below.operands() : List.of(below, Expr.ONE);
            for (int i = 0; i < 2; i++) {
                Expr root = factors.get(i);
                if (isRoot(root) && Math.abs(exponent(root).value() - 0.5) < 0.5) {
                    Expr inverse = softened.computeIfAbsent(
                            root.pow(-1),
                            unused -> soft(
                                    root.operand(0),
                                    softened.getOrDefault(root.operand(0), root.operand(0)),
                                    rawExponent(root).negate()));
                    return operands.get(0)
                            .dividedBy(softened.getOrDefault(factors.get(1 - i), factors.get(1 - i)))
                            .times(inverse);
                }
            }
        }
        return isRoot(node) ? soft(node.operand(0), operands.get(0), rawExponent(node)) : node.with(operands);
    }

    /** Each root's width, then each one's least radicand. */
    List<Expr> inputs() {
        return Lists.join(Lists.map(all, Root::width), Lists.map(all, Root::least));
    }

    /** Adds the sizes of these inputs, such that a radicand is known to this share of its width. */
    Map<Expr, Expr> withSizes(Map<Expr, Expr> given, double share) {
        Map<Expr, Expr> sizes = new HashMap<>(given);
        all.forEach(root -> sizes.put(root.least, root.width.times(share / Precision.EPSILON)));
        return sizes;
    }

    /** A power of something that moves, with an exponent above −1 that is no whole number. */
    private boolean isRoot(Expr node) {
        if (node.op() != Op.SQRT && node.op() != Op.POW) {
            return false;
        }
        Expr exponent = exponent(node);
        return exponent.isConstant()
                && exponent.value() > -1
                && exponent.value() % 1 != 0
                && !system.valued(node.operand(0)).isConstant();
    }

    private Expr exponent(Expr root) {
        return system.valued(rawExponent(root));
    }

    private static Expr rawExponent(Expr root) {
        return root.op() == Op.SQRT ? Expr.constant(0.5) : root.operand(1);
    }

    private Expr soft(Expr written, Expr softRadicand, Expr exponent) {
        Expr weight = Expr.ONE;
        Expr domain = Graph.substitute(
                        List.of(softRadicand),
                        system.alphas(),
                        Lists.map(system.psis(), psi -> Expr.call(Op.STEP, psi)))
                .get(0);
        for (int j = 0; j < held.size(); j++) {
            OnSurface surface = new OnSurface(system, j);
            if (surface.vanishes(written)) {
                surfaces.set(j);
                weight = weight.times(Expr.ONE.minus(held.get(j))).times(surface.support(written));
                domain = Expr.call(
                                Op.STEP,
                                system.alphas()
                                        .get(j)
                                        .minus(0.5)
                                        .times(system.psis().get(j)))
                        .gate(domain);
            }
        }
        Expr width = Expr.symbol("width#" + (all.size() + 1));
        Expr least = Expr.symbol("least#" + (all.size() + 1));
        Expr radicand = Expr.call(Op.MAX, softRadicand, least);
        Expr square = radicand.times(radicand).plus(width.times(width));
        Expr value = system.valued(exponent).value() > 0
                ? radicand.times(Expr.call(Op.POW, square, exponent.minus(1).times(0.5)))
                : Expr.call(Op.POW, square, exponent.times(0.5));
        all.add(new Root(value, softRadicand, width, least, weight, domain));
        return weight.gate(value);
    }
}
