package org.switchbench.dcs;

import org.switchbench.expr.Expr;

/**
 * One switching surface ψ = 0, with its selection α ∈ step(ψ).
 *
 * @param name the user's name, or for one that a nonsmooth function brought, its formula
 * @param psi smooth in the states; it may hold the α of earlier functions when nonsmooth functions are nested
 * @param kink whether only abs, min and max use it, so that the dynamics are continuous across it
 */
public record SwitchingFunction(String name, Expr psi, Expr alpha, boolean kink) {
    static Expr alphaSymbol(int index) {
        return Expr.symbol("α#" + (index + 1));
    }
}
