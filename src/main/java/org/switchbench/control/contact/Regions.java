package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.mpcc.program.Block;

/**
 * Writes one contact's choice of region in the time-frozen system as complementarity products. The unknowns are the
 * numerical times hθ spent in each region, which in the impact regions are impulses, so the dynamics are linear in them.
 * The switching functions are the gap, the normal velocity and, with friction, the tangential velocity.
 */
final class Regions {
    /** The weight of a pull on multipliers that are otherwise free to grow together where their partners are zero. */
    static final Expr DAMPING = Expr.symbol("damping#");

    private Regions() {}

    /**
     * Adds the equations and their variables, which are non-negative and of order one, and returns the sum of the products.
     *
     * @param impulses in the impact regions: one, or with friction the one while slipping forwards, then backwards
     * @param flight the share of the step in which the clock runs, in the impulses' unit
     */
    static Expr products(Block.Builder block, Reformulation form, List<Expr> psi, List<Expr> impulses, Expr flight) {
        return form == Reformulation.HEAVISIDE
                ? heaviside(block, psi, impulses)
                : stewart(block, psi, impulses, flight);
    }

    /** ψ = λᵖ − λⁿ, and a region's time is complementary to the λ of each side that it excludes. The gap has no λⁿ. */
    private static Expr heaviside(Block.Builder block, List<Expr> psi, List<Expr> impulses) {
        Expr gap = block.variable();
        block.equation(psi.get(0).minus(gap), "the gap");
        Expr products =
                Expr.sum(impulses).times(gap.plus(split(block, psi.get(1)).get(0)));
        if (psi.size() > 2) {
            List<Expr> slip = split(block, psi.get(2));
            products = products.plus(impulses.get(0).times(slip.get(1)))
                    .plus(impulses.get(1).times(slip.get(0)));
        }
        return products;
    }

    /** New variables λᵖ and λⁿ with ψ = λᵖ − λⁿ. */
    static List<Expr> split(Block.Builder block, Expr psi) {
        List<Expr> parts = block.variables(2);
        block.equation(psi.minus(parts.get(0)).plus(parts.get(1)), "a switching function");
        block.addCost(DAMPING.times(Expr.sum(parts)));
        return parts;
    }

    /**
     * g = −Sψ / 2 and λ = g − μ, with a time and a λ for every base region. The first λ stands in for μ, and the times
     * of the base regions of flight add up to the step.
     */
    private static Expr stewart(Block.Builder block, List<Expr> psi, List<Expr> impulses, Expr flight) {
        int bases = 1 << psi.size();
        List<Expr> lambdas = block.variables(bases);
        List<Expr> shares = block.variables(bases - impulses.size());
        block.equation(Expr.sum(shares).minus(1), "the step");
        block.nonNegative(psi.get(0), "the gap");
        block.addCost(DAMPING.times(lambdas.get(0)).times(2));
        List<Expr> times = new ArrayList<>(shares.stream().map(flight::times).toList());
        times.addAll(impulses);
        for (int row = 1; row < bases; row++) {
            // g_row − g_0 is the sum of the functions that are negative in this base region.
            Expr rise = Expr.ZERO;
            for (int j = 0; j < psi.size(); j++) {
                rise = (row >> (psi.size() - 1 - j) & 1) == 1 ? rise.plus(psi.get(j)) : rise;
            }
            block.equation(lambdas.get(row).minus(lambdas.get(0)).minus(rise), "a base region");
        }
        return Expr.dot(times, lambdas);
    }
}
