package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Fold;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Mechanics;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;

/** Derives the equations of motion from the energies: d/dt ∂T/∂v − ∂(T − V)/∂q = Q. */
final class Lagrange {
    /** Numerical time only measures impulse, so any positive rate gives the same motion. */
    private static final double DEFAULT_IMPACT_RATE = 100;

    /** A pivot of M below this share of its diagonal entry is rounding, so M is singular. */
    private static final double SINGULAR = 1e-12;

    /** The mechanical system, and what it adds to each state's derivative in free flight. */
    record Motion(MechanicalSystem system, List<Expr> rates) {}

    private final Mechanics mechanics;
    private final Names names;
    private final List<Problem> problems;
    private final List<Expr> q;
    private final List<Expr> v;

    Lagrange(Mechanics mechanics, Names names, List<Problem> problems) {
        this.mechanics = mechanics;
        this.names = names;
        this.problems = problems;
        this.q = Lists.indexed(
                mechanics.coordinates().keySet().stream().map(Expr::symbol).toList());
        this.v = Lists.indexed(
                mechanics.coordinates().values().stream().map(Expr::symbol).toList());
    }

    /** The motion, or null after an error. {@code lower} writes a force in terms of α. */
    @Nullable
    Motion derive(BiFunction<Expr, KeyPath, Expr> lower, Milestones milestones) {
        milestones.reached("energies", Double.NaN);
        checkCoordinates();
        List<Expr> notPositions =
                names.variables().stream().filter(symbol -> !q.contains(symbol)).toList();
        Expr kinetic = smooth(
                mechanics.kineticEnergy(),
                notPositions.stream().filter(symbol -> !v.contains(symbol)).toList(),
                "the kinetic energy",
                "coordinates, velocities, parameters and t");
        Expr potential = names.parseWithout(
                mechanics.potentialEnergy(), v, "the potential energy cannot depend on velocities", problems);
        Names.requireWithout(
                potential,
                mechanics.potentialEnergy(),
                names.unknowns,
                "the potential energy cannot depend on algebraic unknowns",
                problems);
        if (names.jumps(potential)) {
            problems.add(Problem.error(
                    mechanics.potentialEnergy().key(),
                    "the potential energy must be continuous; use abs, min or max, or give the force itself"));
        }
        List<Expr> applied = SystemBuilder.column(mechanics.forces(), q, "coordinate", names, problems);
        List<Expr> places = new ArrayList<>();
        for (Mechanics.Contact contact : mechanics.contacts()) {
            places.add(smooth(contact.gap(), notPositions, "a gap", "coordinates, parameters and t"));
            places.add(
                    contact.tangent() == null
                            ? Expr.ZERO
                            : smooth(contact.tangent(), notPositions, "a tangent", "coordinates, parameters and t"));
        }
        if (SystemBuilder.hasErrors(problems)) {
            return null;
        }

        // M = ∂²T/∂v², and the rest of d/dt ∂T/∂v moves to the right-hand side.
        List<Expr> momentum = Derivatives.gradient(kinetic, v);
        List<List<Expr>> mass = mass(momentum);
        List<Expr> drift = Derivatives.directional(
                momentum,
                Stream.concat(q.stream(), Stream.of(Names.TIME)).toList(),
                Stream.concat(v.stream(), Stream.of(Expr.ONE)).toList());
        List<Expr> pull = Derivatives.gradient(kinetic.minus(potential), q);
        List<Expr> forces = IntStream.range(0, q.size())
                .mapToObj(i -> lower.apply(
                        applied.get(i).plus(pull.get(i)).minus(drift.get(i)), KeyPath.of("mechanics", "forces")))
                .toList();
        Ldl factors = new Ldl(mass, milestones);
        checkInertia(mass, factors);

        List<Expr> accelerations = factors.solve(forces);
        List<Expr> rates = names.states.stream()
                .map(x -> q.contains(x)
                        ? v.get(q.indexOf(x))
                        : v.contains(x) ? accelerations.get(v.indexOf(x)) : Expr.ZERO)
                .toList();
        List<MechanicalSystem.Contact> contacts = IntStream.range(
                        0, mechanics.contacts().size())
                .mapToObj(c ->
                        contact(c, direction(places.get(2 * c), factors), direction(places.get(2 * c + 1), factors)))
                .toList();
        Quantity rate = mechanics.impactRate();
        return new Motion(
                new MechanicalSystem(
                        q.stream().map(names.states::indexOf).toList(),
                        v.stream().map(names.states::indexOf).toList(),
                        mass,
                        forces,
                        rate == null ? Expr.constant(DEFAULT_IMPACT_RATE) : names.quantity(rate),
                        contacts),
                rates);
    }

    private void checkCoordinates() {
        Set<Expr> taken = new HashSet<>();
        for (int i = 0; i < q.size(); i++) {
            KeyPath key = KeyPath.of("mechanics", "coordinates", q.get(i).name());
            for (Expr symbol : List.of(q.get(i), v.get(i))) {
                if (!names.states.contains(symbol)) {
                    problems.add(SystemBuilder.unknown(key, symbol.name(), "state", names.states));
                } else if (!taken.add(symbol)) {
                    problems.add(Problem.error(
                            key, "'" + symbol.name() + "' stands twice among the coordinates and velocities"));
                }
            }
        }
    }

    private Expr smooth(Formula formula, List<Expr> barred, String what, String allowed) {
        Expr parsed = names.parseWithout(formula, barred, what + " is an expression of " + allowed, problems);
        if (!names.valued(parsed).isSmooth()) {
            problems.add(
                    Problem.error(formula.key(), what + " must be smooth, without jumps, kinks or look-up tables"));
        }
        return parsed;
    }

    private List<List<Expr>> mass(List<Expr> momentum) {
        List<List<Expr>> columns = v.stream()
                .map(speed -> Derivatives.directional(momentum, List.of(speed), List.of(Expr.ONE)))
                .toList();
        return IntStream.range(0, v.size())
                .mapToObj(i -> IntStream.range(0, v.size())
                        .mapToObj(j -> columns.get(Math.min(i, j)).get(Math.max(i, j)))
                        .toList())
                .toList();
    }

    private void checkInertia(List<List<Expr>> mass, Ldl factors) {
        Fold<Double> atStart = names.atStart();
        for (int i = 0; i < v.size(); i++) {
            if (!(atStart.of(factors.pivot(i))
                    > SINGULAR * Math.abs(atStart.of(mass.get(i).get(i))))) {
                problems.add(Problem.error(
                        mechanics.kineticEnergy().key(),
                        "the inertia matrix is not positive definite at the initial state: '"
                                + v.get(i).name() + "' has no mass of its own"));
                return;
            }
        }
    }

    private MechanicalSystem.Direction direction(Expr position, Ldl factors) {
        List<Expr> jacobian = Derivatives.gradient(position, q);
        Expr velocity = Expr.dot(jacobian, v).plus(Derivatives.derivative(position, Names.TIME));
        return new MechanicalSystem.Direction(position, velocity, jacobian, factors.solve(jacobian));
    }

    private MechanicalSystem.Contact contact(
            int index, MechanicalSystem.Direction normal, MechanicalSystem.Direction tangent) {
        Mechanics.Contact contact = mechanics.contacts().get(index);
        boolean rough = contact.friction().value() > 0;
        if (!Graph.dependsOn(normal.position(), q)) {
            problems.add(
                    Problem.error(contact.gap().key(), "the gap depends on no coordinate, so no force can hold it"));
        }
        if (rough && !Graph.dependsOn(tangent.position(), q)) {
            problems.add(Problem.error(
                    contact.friction().formula().key(),
                    "friction needs a tangent: the position along the surface, in terms of coordinates"));
        }
        String name = !contact.name().isEmpty()
                ? contact.name()
                : mechanics.contacts().size() == 1 ? "contact" : "contact " + (index + 1);
        return new MechanicalSystem.Contact(
                name,
                normal,
                rough ? tangent : null,
                names.quantity(contact.restitution()),
                names.quantity(contact.friction()));
    }
}
