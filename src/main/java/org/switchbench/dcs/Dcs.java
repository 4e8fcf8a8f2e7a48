package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Op;
import org.switchbench.model.Discretization;

/**
 * A dynamic complementarity system: ẋ = rates, 0 = equations, and 0 ≤ multiplier ⊥ weight ≥ 0 for each pair. All are
 * expressions of the switched system's states, time, controls and parameters, and of the algebraic variables.
 *
 * @param alphas each switching function's α in terms of the algebraic variables, to substitute into costs
 */
public record Dcs(
        List<Expr> rates, List<Algebraic> algebraics, List<Equation> equations, List<Pair> pairs, List<Expr> alphas) {

    public enum Role {
        ALPHA,
        THETA,
        BETA,
        /** A multiplier λ ≥ 0 of a pair. */
        LAMBDA,
        /** Stewart's μ. */
        MU;

        /** Whether the variable is continuous in time, so that neighbouring elements share it at their boundary. */
        public boolean continuous() {
            return this == LAMBDA || this == MU;
        }
    }

    /**
     * An algebraic variable. Only bounds that the equations do not already imply are finite.
     *
     * @param value its value given the state and the switched system's α, for first guesses and for display
     */
    public record Algebraic(Expr symbol, Role role, double lower, double upper, Expr value) {}

    /**
     * An algebraic equation.
     *
     * @param continuous whether it ties the continuous variables to ψ, and so holds at element boundaries too
     */
    public record Equation(Expr residual, boolean continuous) {}

    /**
     * A complementarity pair.
     *
     * @param multiplier the symbol of a λ, which is continuous in time
     * @param weight α, 1 − α or θ, which may jump
     * @param functions the switching functions whose size λ has
     */
    public record Pair(Expr multiplier, Expr weight, List<Integer> functions) {}

    public static Dcs of(SwitchedSystem system, Discretization discretization) {
        return switch (discretization.reformulation()) {
            case HEAVISIDE -> heaviside(system, discretization.lifting());
            case STEWART -> stewart(system);
        };
    }

    /**
     * The paper's step DCS. Pairs 2j and 2j + 1 are λⁿ_j ⊥ α_j and λᵖ_j ⊥ 1 − α_j. With a lifting depth of 0, θ is
     * substituted into the rates; from 2 on, θ and β are variables.
     */
    public static Dcs heaviside(SwitchedSystem system, int lifting) {
        List<Algebraic> algebraics = new ArrayList<>();
        List<Equation> equations = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        for (int j = 0; j < system.switches().size(); j++) {
            Expr psi = system.switches().get(j).psi();
            Expr alpha = system.switches().get(j).alpha();
            Expr above = Expr.symbol("λᵖ#" + (j + 1));
            Expr below = Expr.symbol("λⁿ#" + (j + 1));
            algebraics.add(new Algebraic(alpha, Role.ALPHA, 0, 1, alpha));
            algebraics.add(multiplier(above, Expr.call(Op.MAX, psi, Expr.ZERO)));
            algebraics.add(multiplier(below, Expr.call(Op.MAX, psi.negate(), Expr.ZERO)));
            equations.add(new Equation(psi.minus(above).plus(below), true));
            pairs.add(new Pair(below, alpha, List.of(j)));
            pairs.add(new Pair(above, Expr.ONE.minus(alpha), List.of(j)));
        }
        List<Expr> rates =
                lifting < 2 ? system.rates() : lift(system, Lifting.of(system, lifting), algebraics, equations);
        return new Dcs(rates, List.copyOf(algebraics), List.copyOf(equations), List.copyOf(pairs), system.alphas());
    }

    private static List<Expr> lift(
            SwitchedSystem system, Lifting lifting, List<Algebraic> algebraics, List<Equation> equations) {
        lifting.expanded().forEach((beta, value) -> algebraics.add(unbounded(beta, Role.BETA, value)));
        for (int k = 0; k < lifting.betas().size(); k++) {
            equations.add(new Equation(
                    lifting.betas().get(k).minus(lifting.definitions().get(k)), false));
        }
        List<Expr> rates = system.commonRates();
        for (int g = 0; g < system.groups().size(); g++) {
            FilippovSystem group = system.groups().get(g);
            List<Expr> thetas = group.regions().stream().map(Dcs::thetaSymbol).toList();
            for (int r = 0; r < thetas.size(); r++) {
                algebraics.add(unbounded(
                        thetas.get(r), Role.THETA, group.regions().get(r).theta()));
                equations.add(
                        new Equation(thetas.get(r).minus(lifting.thetas().get(g).get(r)), false));
            }
            rates = group.addTo(rates, thetas);
        }
        return rates;
    }

    /**
     * Stewart's DCS with g = −Sψ, one simplex for each set of switching functions that act together. It throws a
     * {@link ModelException} if the system is not a Filippov system or the simplex would be too large.
     */
    public static Dcs stewart(SwitchedSystem system) {
        return Stewart.reformulate(system);
    }

    static Expr thetaSymbol(FilippovSystem.Part region) {
        return Expr.symbol("θ#" + (region.index() + 1));
    }

    static Algebraic multiplier(Expr symbol, Expr value) {
        return new Algebraic(symbol, Role.LAMBDA, 0, Double.POSITIVE_INFINITY, value);
    }

    static Algebraic unbounded(Expr symbol, Role role, Expr value) {
        return new Algebraic(symbol, role, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, value);
    }
}
