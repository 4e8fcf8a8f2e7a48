package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.switchbench.dcs.EventRule;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.Surface;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;

/**
 * Everything that decides the motion, as one vector of expressions: rates, surfaces, contacts, algebraic equations,
 * resets and clocks. A shift of states or time that changes none of them maps solutions to solutions.
 */
final class Laws {
    /** Stands for t inside a sine or cosine of time alone, so that a drift can be told from a forcing. */
    static final Expr WAVE_TIME = Expr.symbol("t#wave");

    /** The owner of a law that matters whichever states do. */
    static final int COMMON = -1;

    final List<Expr> laws = new ArrayList<>();

    /** For each law, the state whose change it gives. */
    final List<Integer> owners = new ArrayList<>();

    /** The arguments of periodic functions, in turns. */
    final List<Expr> phases = new ArrayList<>();

    /** The times at which something happens once, in terms of the parameters. */
    final List<Expr> instants = new ArrayList<>();

    private final SwitchedSystem system;
    private final Set<Expr> timeAndParameters;

    Laws(SwitchedSystem system) {
        this.system = system;
        timeAndParameters = new HashSet<>(system.parameters());
        timeAndParameters.add(system.time());
        for (int i = 0; i < system.states().size(); i++) {
            add(system.rates().get(i), i);
        }
        Map<Expr, Expr> stairs = addSurfaces();
        system.equations().forEach(equation -> add(equation, COMMON));
        system.contacts().forEach(this::addContact);
        system.events().forEach(this::addEvent);
        List<Expr> whole = Graph.rewrite(Graph.substitute(laws, stairs), this::markWave);
        Collections.copy(laws, whole);
        Graph.order(whole).forEach(this::note);
    }

    private void add(Expr law, int owner) {
        laws.add(law);
        owners.add(owner);
    }

    /** Returns the α of each staircase as a function, since it flips with a shift by one stair. */
    private Map<Expr, Expr> addSurfaces() {
        Map<Expr, Expr> stairs = new HashMap<>();
        for (int j = 0; j < system.switches().size(); j++) {
            Expr psi = system.psis().get(j);
            Surface.Kind kind = system.surface(j).kind();
            Expr slope = isOfTime(psi) ? Derivatives.derivative(psi, system.time()) : Expr.ZERO;
            if (kind == Surface.Kind.FLOOR || kind == Surface.Kind.TABLE) {
                stairs.put(system.alphas().get(j), Expr.call(Op.STEP, Graph.substitute(psi, stairs)));
                add(psi.pow(2), COMMON);
            } else if (!slope.isZero() && !Graph.dependsOn(slope, List.of(system.time()))) {
                instants.add(Graph.substitute(psi, Map.of(system.time(), Expr.ZERO))
                        .dividedBy(slope)
                        .negate());
            } else {
                add(psi, COMMON);
            }
        }
        return stairs;
    }

    private void addContact(MechanicalSystem.Contact contact) {
        add(contact.gap(), COMMON);
        contact.normal().response().forEach(part -> add(part, COMMON));
        if (contact.tangent() != null) {
            add(contact.tangent().velocity(), COMMON);
            contact.tangent().response().forEach(part -> add(part, COMMON));
        }
    }

    private void addEvent(EventRule event) {
        instants.addAll(event.at());
        if (event.every() != null) {
            add(stair(system.time().minus(event.first()).dividedBy(event.every())), COMMON);
            // Less than a period of waiting is part of the rhythm.
            instants.add(event.first().minus(event.every().times(1 - 1e-9)));
        }
        for (int k = 0; k < event.rows().size(); k++) {
            int row = event.rows().get(k);
            add(event.values().get(k).minus(system.states().get(row)), row);
            for (Expr decision : decisions(List.of(event.values().get(k)))) {
                add(decision.op() == Op.FLOOR ? stair(decision.operand(0)) : decision.operand(0), row);
            }
        }
    }

    /** A smooth function with the period of a staircase. */
    private static Expr stair(Expr count) {
        return Expr.call(Op.SIN, count.times(2 * Math.PI));
    }

    /** For each nonsmooth function that is just evaluated, a step or a floor that tells which of its pieces holds. */
    static List<Expr> decisions(List<Expr> values) {
        List<Expr> decisions = new ArrayList<>();
        for (Expr node : Graph.order(values, node -> !node.isSmooth())) {
            if (node.op() == Op.FLOOR) {
                decisions.add(node);
            } else if (node.op() == Op.MIN || node.op() == Op.MAX) {
                decisions.add(Expr.call(Op.STEP, node.operand(0).minus(node.operand(1))));
            } else if (EnumSet.of(Op.STEP, Op.SIGN, Op.ABS, Op.ABOVE, Op.AT_LEAST)
                    .contains(node.op())) {
                decisions.add(Expr.call(Op.STEP, node.operand(0)));
            }
        }
        return Lists.filter(decisions, decision -> decision.op() == Op.STEP || decision.op() == Op.FLOOR);
    }

    private boolean isOfTime(Expr expression) {
        return timeAndParameters.containsAll(Graph.symbols(List.of(expression)));
    }

    private static boolean isWave(Expr node) {
        return node.op() == Op.SIN || node.op() == Op.COS || node.op() == Op.TAN;
    }

    private Expr markWave(Expr node) {
        return isWave(node) && isOfTime(node) ? Graph.substitute(node, Map.of(system.time(), WAVE_TIME)) : node;
    }

    private void note(Expr node) {
        if (isWave(node)) {
            phases.add(node.operand(0).times(0.5 / Math.PI));
        } else if (node.op() == Op.CURVE && (node.operand(0) == system.time() || node.operand(0) == WAVE_TIME)) {
            Arrays.stream(node.function().knots()).max().ifPresent(last -> instants.add(Expr.constant(last)));
        }
    }
}
