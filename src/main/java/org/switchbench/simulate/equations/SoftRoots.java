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
        return Graph.fold(
                expressions,
                (node, operands) -> softened.computeIfAbsent(
                        node, unused -> isRoot(node) ? soft(node, operands) : node.with(operands)));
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

    private boolean isRoot(Expr node) {
        if (node.op() == Op.POW) {
            Expr exponent = system.valued(node.operand(1));
            if (!exponent.isConstant() || exponent.value() <= 0 || exponent.value() == Math.rint(exponent.value())) {
                return false;
            }
        } else if (node.op() != Op.SQRT) {
            return false;
        }
        return !system.valued(node.operand(0)).isConstant();
    }

    private Expr soft(Expr root, List<Expr> operands) {
        Expr weight = Expr.ONE;
        Expr domain = Graph.substitute(
                        List.of(operands.get(0)),
                        system.alphas(),
                        Lists.map(system.psis(), psi -> Expr.call(Op.STEP, psi)))
                .get(0);
        for (int j = 0; j < held.size(); j++) {
            OnSurface surface = new OnSurface(system, j);
            if (surface.vanishes(root.operand(0))) {
                surfaces.set(j);
                weight = weight.times(Expr.ONE.minus(held.get(j))).times(surface.support(root.operand(0)));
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
        Expr radicand = Expr.call(Op.MAX, operands.get(0), least);
        Expr exponent = root.op() == Op.SQRT ? Expr.constant(0.5) : operands.get(1);
        Expr value = radicand.times(Expr.call(
                Op.POW,
                radicand.times(radicand).plus(width.times(width)),
                exponent.minus(1).times(0.5)));
        all.add(new Root(value, operands.get(0), width, least, weight, domain));
        return weight.gate(value);
    }
}
