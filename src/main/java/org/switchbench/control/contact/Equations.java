package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.Model;
import org.switchbench.model.Region;

/** The model's equations of motion in implicit form, in its own symbols. */
final class Equations {

    final SwitchedSystem system;
    final MechanicalSystem mechanics;
    final int states;
    final int controls;
    final int switches;
    final int contacts;

    /** Of a stage point: each contact's two impulses in turn. */
    final List<Expr> impulses;

    /** M v̇ in free flight. */
    final List<Expr> forces;

    Equations(SwitchedSystem system) {
        this.system = system;
        mechanics = Objects.requireNonNull(system.mechanics());
        states = system.states().size();
        controls = system.controls().size();
        switches = system.switches().size();
        contacts = system.contacts().size();
        impulses = Expr.symbols("contact impulse", 2 * contacts);
        List<Expr> accelerations = select(system.rates(), mechanics.velocities());
        forces = drivesVelocitiesDirectly(system.model())
                ? mechanics.mass().stream()
                        .map(row -> Expr.dot(row, accelerations))
                        .toList()
                : mechanics.forces();
    }

    private boolean drivesVelocitiesDirectly(Model model) {
        List<String> velocities = select(system.stateNames(), mechanics.velocities());
        return Stream.concat(
                        Stream.of(model.dynamics()), model.regions().stream().map(Region::dynamics))
                .anyMatch(rates -> velocities.stream().anyMatch(rates::containsKey));
    }

    private static <T> List<T> select(List<T> all, List<Integer> indices) {
        return indices.stream().map(all::get).toList();
    }

    MechanicalSystem.Contact contact(int index) {
        return mechanics.contacts().get(index);
    }

    boolean rough(int contact) {
        return contact(contact).tangent() != null;
    }

    /** The direction along the surface of a contact with friction. */
    MechanicalSystem.Direction tangent(int contact) {
        return Objects.requireNonNull(contact(contact).tangent());
    }

    double friction(int contact) {
        return rough(contact) ? system.valued(contact(contact).friction()).value() : 0;
    }

    double restitution(int contact) {
        return system.valued(contact(contact).restitution()).value();
    }

    /** J_nᵀM⁻¹J_t / J_nᵀM⁻¹J_n: how strongly a tangential impulse opens the gap, against a normal one. */
    Expr coupling(int contact) {
        MechanicalSystem.Direction normal = contact(contact).normal();
        return Expr.dot(normal.response(), tangent(contact).jacobian())
                .dividedBy(Expr.dot(normal.response(), normal.jacobian()));
    }

    /** The normal and the tangential force that would make a contact stick, if no other one touched. */
    List<Expr> stickingForces(int contact) {
        MechanicalSystem.Direction normal = contact(contact).normal();
        MechanicalSystem.Direction tangent = tangent(contact);
        List<Expr> free = Derivatives.directional(
                List.of(normal.velocity(), tangent.velocity()),
                Stream.concat(system.states().stream(), Stream.of(system.time()))
                        .toList(),
                Stream.concat(system.rates().stream(), Stream.of(Expr.ONE)).toList());
        // W (N, T) = −(free accelerations), with W = JᵀM⁻¹J.
        Expr nn = Expr.dot(normal.response(), normal.jacobian());
        Expr nt = Expr.dot(normal.response(), tangent.jacobian());
        Expr tt = Expr.dot(tangent.response(), tangent.jacobian());
        Expr determinant = nn.times(tt).minus(nt.times(nt));
        return List.of(
                nt.times(free.get(1)).minus(tt.times(free.get(0))).dividedBy(determinant),
                nt.times(free.get(0)).minus(nn.times(free.get(1))).dividedBy(determinant));
    }

    /** An expression at other states and another time. */
    Expr at(List<Expr> state, Expr time, Expr expression) {
        return Graph.substitute(
                        List.of(expression),
                        Lists.join(system.states(), List.of(system.time())),
                        Lists.join(state, List.of(time)))
                .get(0);
    }

    /**
     * For each state, what is left of its change after the physical time h and the contacts' impulses.
     *
     * @param pushes the normal and the tangential impulse of each contact in turn
     */
    List<Expr> defects(List<Expr> change, Expr h, List<Expr> pushes) {
        List<Expr> defects = new ArrayList<>(Lists.tabulate(
                states, i -> change.get(i).minus(h.times(system.rates().get(i)))));
        List<Expr> jump = select(change, mechanics.velocities());
        for (int k = 0; k < jump.size(); k++) {
            // M Δv − h f − Σ (J_n P_n + J_t P_t)
            Expr defect = Expr.dot(mechanics.mass().get(k), jump).minus(h.times(forces.get(k)));
            for (int c = 0; c < contacts; c++) {
                Expr along = rough(c) ? tangent(c).jacobian().get(k) : Expr.ZERO;
                defect = defect.minus(Expr.dot(
                        List.of(contact(c).normal().jacobian().get(k), along), pushes.subList(2 * c, 2 * c + 2)));
            }
            defects.set(mechanics.velocities().get(k), defect);
        }
        return defects;
    }
}
