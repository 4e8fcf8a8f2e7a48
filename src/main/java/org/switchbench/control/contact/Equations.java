package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.Model;
import org.switchbench.model.Region;
import org.switchbench.mpcc.Probe;

/** The model's equations of motion in implicit form, for use in blocks. */
final class Equations {
    final ControlProblem problem;
    final SwitchedSystem system;
    final MechanicalSystem mechanics;
    final int states;
    final int controls;
    final int switches;
    final int contacts;

    /** The model's own symbols. */
    final Point symbols;

    /** M v̇ in free flight. */
    final List<Expr> forces;

    Equations(ControlProblem problem) {
        this.problem = problem;
        system = problem.system();
        mechanics = Objects.requireNonNull(system.mechanics());
        states = system.states().size();
        controls = system.controls().size();
        switches = system.switches().size();
        contacts = system.contacts().size();
        symbols = new Point(system.states(), system.time(), system.controls(), system.alphas());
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

    static <T> List<T> select(List<T> all, List<Integer> indices) {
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

    Probe probe(List<Expr> expressions) {
        return new Probe(system, system.parameterValues(), at(symbols, expressions));
    }

    /** Each contact's gap, normal velocity and tangential velocity in turn, then the model's own ψ. */
    Probe probeOfSwitches() {
        List<Expr> functions = new ArrayList<>();
        for (int c = 0; c < contacts; c++) {
            Collections.addAll(
                    functions,
                    contact(c).gap(),
                    contact(c).normal().velocity(),
                    rough(c) ? tangent(c).velocity() : Expr.ZERO);
        }
        return probe(Lists.join(functions, system.psis()));
    }

    Expr at(Point point, Expr expression) {
        return at(point, List.of(expression)).get(0);
    }

    /** The expressions at a point, with the parameters at their values. */
    List<Expr> at(Point point, List<Expr> expressions) {
        List<Expr> values = new ArrayList<>(arguments(point));
        List<Expr> names = new ArrayList<>(arguments(symbols));
        names.addAll(system.parameters());
        for (double value : system.parameterValues()) {
            values.add(Expr.constant(value));
        }
        return Graph.substitute(expressions, names, values);
    }

    static List<Expr> arguments(Point point) {
        return Stream.of(point.state(), List.of(point.time()), point.controls(), point.alphas())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * For each state, what is left of its change after the physical time h and the contacts' impulses.
     *
     * @param impulses the normal and the tangential one of each contact in turn
     */
    List<Expr> defects(Point point, List<Expr> change, Expr h, List<Expr> impulses) {
        List<Expr> rates = at(point, system.rates());
        List<Expr> defects = new ArrayList<>(IntStream.range(0, states)
                .mapToObj(i -> change.get(i).minus(h.times(rates.get(i))))
                .toList());
        List<Expr> jump = select(change, mechanics.velocities());
        List<Expr> free = at(point, forces);
        for (int k = 0; k < jump.size(); k++) {
            // M Δv − h f − Σ (J_n P_n + J_t P_t)
            Expr defect = Expr.dot(at(point, mechanics.mass().get(k)), jump).minus(h.times(free.get(k)));
            for (int c = 0; c < contacts; c++) {
                Expr along = rough(c) ? tangent(c).jacobian().get(k) : Expr.ZERO;
                List<Expr> jacobians =
                        at(point, List.of(contact(c).normal().jacobian().get(k), along));
                defect = defect.minus(Expr.dot(jacobians, impulses.subList(2 * c, 2 * c + 2)));
            }
            defects.set(mechanics.velocities().get(k), defect);
        }
        return defects;
    }
}
