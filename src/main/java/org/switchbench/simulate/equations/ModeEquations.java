package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Polynomial;

/**
 * The differential-algebraic equations of every mode at once, as expressions in the order of a {@link KernelLayout}:
 * y' = κ f(y, t, α) + M⁻¹(J_n N + J_t T) and t' = κ in numerical time, with each pair's levels and rate.
 */
@API(status = INTERNAL)
public final class ModeEquations {
    private static final Set<Op> POLYNOMIAL =
            EnumSet.of(Op.CONSTANT, Op.SYMBOL, Op.ADD, Op.SUB, Op.MUL, Op.NEG, Op.GATE);

    public final SwitchedSystem system;
    public final KernelLayout layout;
    final List<Expr> inputs = new ArrayList<>();
    final List<Expr> outputs = new ArrayList<>();

    /** Whether z acts on a pair's outer level only through its second derivative. */
    public final boolean[] secondOrder;

    /** For each level: whether it is affine in the states and time, and whether it is a polynomial in them. */
    public final boolean[] affine;

    public final boolean[] polynomial;

    /** Whether a pair's level holds the α of another. */
    public final boolean[] nested;

    /** Whether a pair's rate holds a function that can oscillate or peak between stage points. */
    public final boolean[] wavy;

    /** Whether the flow holds a root of a switch's level, which can bring it to rest on the surface in finite time. */
    public final boolean[] rooted;

    /** Whether the regions may overlap or leave a gap somewhere. */
    public final boolean hasDoubtfulRegions;

    public ModeEquations(SwitchedSystem system, Expr runningCost) {
        this.system = system;
        hasDoubtfulRegions = system.groups().stream().anyMatch(group -> group.undecided() != SignSet.NONE);
        List<Expr> states = new ArrayList<>(system.states());
        List<Expr> rates = new ArrayList<>(system.rates());
        if (!runningCost.isZero()) {
            states.add(Expr.symbol("cost#"));
            rates.add(runningCost);
        }
        layout = new KernelLayout(system, states.size());
        Stream.of(
                        states,
                        List.of(system.time()),
                        system.alphas(),
                        Expr.symbols("force", 2 * layout.contacts),
                        Expr.symbols("mode", layout.parameters - layout.clock),
                        system.parameters(),
                        system.controls())
                .forEach(inputs::addAll);
        secondOrder = new boolean[layout.pairs];
        assemble(SoftRoots.clamped(rates, system, inputs.subList(layout.held, layout.parameters)));

        List<Expr> moving = inputs.subList(0, layout.z);
        affine = new boolean[layout.flow];
        polynomial = new boolean[layout.flow];
        for (int level = 0; level < layout.flow; level++) {
            Expr expression = outputs.get(level);
            polynomial[level] = varying(expression).allMatch(ModeEquations::isPolynomial);
            affine[level] = polynomial[level]
                    && Collections.disjoint(Graph.symbols(Derivatives.gradient(expression, moving)), moving);
        }
        nested = new boolean[layout.pairs];
        wavy = new boolean[layout.pairs];
        rooted = new boolean[layout.pairs];
        Set<Expr> used = Graph.symbols(outputs);
        for (int pair = 0; pair < layout.pairs; pair++) {
            rooted[pair] = layout.isSwitch(pair) && used.contains(inputs.get(layout.held + pair));
            nested[pair] = Graph.dependsOn(outputs.get(pair), algebraics());
            wavy[pair] = varying(outputs.get(layout.rate + pair))
                    .anyMatch(node -> !isPolynomial(node) && node.op() != Op.DIV && node.op() != Op.SQRT);
        }
    }

    private void assemble(List<Expr> rates) {
        Expr clock = layout.contacts == 0 ? Expr.ONE : inputs.get(layout.clock);
        List<Expr> flow = withForces(rates.stream().map(clock::gate).toList());
        List<Expr> running = withForces(rates);
        List<Expr> outer = new ArrayList<>(
                system.psis().stream().map(ModeEquations::simpleRoot).toList());
        List<Expr> inner = new ArrayList<>();
        List<Expr> slopes = derivatives(outer, running, Expr.ONE);
        for (int j = 0; j < layout.switches; j++) {
            Expr onSurface = Graph.substitute(slopes.get(j), Map.of(outer.get(j), Expr.ZERO));
            secondOrder[j] = !actedOn(onSurface)
                    && Graph.dependsOn(
                            derivatives(List.of(onSurface), running, Expr.ONE).get(0), algebraics());
            inner.add(secondOrder[j] ? onSurface : outer.get(j));
        }
        for (MechanicalSystem.Contact contact : system.contacts()) {
            Expr slip =
                    contact.tangent() == null ? Expr.ZERO : contact.tangent().velocity();
            secondOrder[outer.size()] = true;
            outer.addAll(List.of(contact.gap(), slip));
            inner.addAll(List.of(contact.normal().velocity(), slip));
        }
        Stream.of(outer, inner, flow, derivatives(inner, flow, clock)).forEach(outputs::addAll);
    }

    /** An odd power has the sign of its base, but no gradient on the surface to slide by. */
    private static Expr simpleRoot(Expr psi) {
        if (psi.op() == Op.NEG) {
            return simpleRoot(psi.operand(0)).negate();
        }
        if (psi.op() == Op.MUL && psi.operand(0).isConstant()) {
            return psi.operand(0).times(simpleRoot(psi.operand(1)));
        }
        boolean odd = psi.op() == Op.POW
                && psi.operand(1).isConstant()
                && psi.operand(1).value() % 2 == 1;
        return odd ? simpleRoot(psi.operand(0)) : psi;
    }

    private List<Expr> withForces(List<Expr> rates) {
        List<Expr> sums = new ArrayList<>(rates);
        for (int c = 0; c < layout.contacts; c++) {
            MechanicalSystem.Contact contact = system.contacts().get(c);
            Expr normal = algebraics().get(layout.normal(c));
            push(sums, normal, contact.normal());
            if (contact.tangent() != null) {
                Expr slipping =
                        inputs.get(layout.slip + c).times(contact.friction()).times(normal);
                push(sums, algebraics().get(layout.normal(c) + 1).plus(slipping), contact.tangent());
            }
        }
        return sums;
    }

    private void push(List<Expr> rates, Expr force, MechanicalSystem.Direction direction) {
        List<Integer> velocities = Objects.requireNonNull(system.mechanics()).velocities();
        for (int i = 0; i < velocities.size(); i++) {
            int row = velocities.get(i);
            rates.set(row, rates.get(row).plus(force.gate(direction.response().get(i))));
        }
    }

    private List<Expr> derivatives(List<Expr> levels, List<Expr> flow, Expr clock) {
        return Derivatives.directional(levels, inputs.subList(0, layout.z), Lists.join(flow, List.of(clock)));
    }

    /** Whether some z changes it. One that only occurs, as in α v + (1 − α) v, does not. */
    private boolean actedOn(Expr expression) {
        return Derivatives.gradient(expression, algebraics()).stream()
                .anyMatch(slope ->
                        !slope.isZero() && !Polynomial.of(slope).terms().isEmpty());
    }

    /** The nodes that change along a trajectory. */
    private Stream<Expr> varying(Expr expression) {
        Set<Expr> changing = new HashSet<>(inputs.subList(0, layout.z));
        return Graph.order(List.of(expression)).stream()
                .filter(node -> !Collections.disjoint(changing, node.operands()) && changing.add(node));
    }

    private static boolean isPolynomial(Expr node) {
        return POLYNOMIAL.contains(node.op())
                || (node.op() == Op.DIV && node.operand(1).isConstant())
                || (node.op() == Op.POW && node.operand(1) == Expr.constant(2));
    }

    List<Expr> algebraics() {
        return inputs.subList(layout.z, layout.clock);
    }

    /** The name of a pair's switching function or contact. */
    public String name(int pair) {
        return layout.isSwitch(pair)
                ? system.switches().get(pair).name()
                : system.contacts().get(layout.contact(pair)).name();
    }

    public String stateName(int state) {
        return state < system.states().size() ? system.states().get(state).name() : "the running cost";
    }
}
