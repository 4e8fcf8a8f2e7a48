package org.switchbench.dcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;

/**
 * Lagrange's equations M(q) v̇ = forces + Σ (J_n N + J_t T). The vectors here have one entry for each coordinate.
 *
 * @param positions where each coordinate is among the states
 * @param velocities where each velocity is among the states
 * @param mass the inertia matrix M, by rows
 * @param forces applied, potential and Coriolis forces, in terms of α where they switch
 * @param impactRate the paper's a_n, the impulse per unit of numerical time
 */
public record MechanicalSystem(
        List<Integer> positions,
        List<Integer> velocities,
        List<List<Expr>> mass,
        List<Expr> forces,
        Expr impactRate,
        List<Contact> contacts) {

    /**
     * A unilateral contact. Restitution and friction are expressions of parameters.
     *
     * @param tangent null when the contact has no friction
     */
    public record Contact(
            String name, Direction normal, @Nullable Direction tangent, Expr restitution, Expr friction) {
        public Expr gap() {
            return normal.position();
        }
    }

    /**
     * The gap or the position along the surface, with its derivatives.
     *
     * @param velocity Jᵀv, plus the surface's own motion
     * @param jacobian J = ∂position/∂q
     * @param response M⁻¹J, the change of v for a unit impulse
     */
    public record Direction(Expr position, Expr velocity, List<Expr> jacobian, List<Expr> response) {}
}
