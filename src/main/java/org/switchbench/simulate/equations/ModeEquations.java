package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.Surface;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;

/**
 * The differential-algebraic equations of every mode at once, as expressions in the order of a {@link KernelLayout}:
 * y' = κ f(y, t, α) + M⁻¹(J_n N + J_t T) and t' = κ in numerical time, with each pair's levels and rate.
 */
@API(status = INTERNAL)
public final class ModeEquations {
    private static final Expr CLOCK = Expr.symbol("clock#");

    private static final Set<Op> POLYNOMIAL =
            EnumSet.of(Op.CONSTANT, Op.SYMBOL, Op.ADD, Op.SUB, Op.MUL, Op.NEG, Op.GATE);

    /** Sliding is followed up to this order, that of the fifth derivative of a differentiator. */
    static final int HIGHEST_ORDER = 6;

    public final SwitchedSystem system;
    public final KernelLayout layout;
    public final List<Expr> inputs = new ArrayList<>();
    final List<Expr> outputs = new ArrayList<>();
    final SoftRoots roots;

    /** By pair, the levels that are zero while it is held, each the derivative of the one before. */
    public final int[][] chains;

    /** By pair, the switches at which its level jumps. While one of them is held, its rate is the level itself. */
    public final int[][] jumps;

    /** For each level: whether it is affine in the states and time, and whether it is a polynomial in them. */
    public final boolean[] affine;

    public final boolean[] polynomial;

    /** Whether it is one of at most the second degree. */
    public final boolean[] quadratic;

    /** Whether a pair's level holds the α of another. */
    public final boolean[] nested;

    /** Whether a pair's rate holds a function that can oscillate or peak between stage points. */
    public final boolean[] wavy;

    /** Whether the regions may overlap or leave a gap somewhere. */
    public final boolean hasDoubtfulRegions;

    private final BitSet twisting;
    private final boolean[] tying;
    private final boolean[] remembering;
    private final List<Expr> algebraics;
    private final List<Expr> slips;
    private final List<Expr> unknownRates;

    /** The algebraic equations. */
    final List<Expr> residuals;

    /** By switch, what it is for. */
    public final Surface[] surfaces;

    public ModeEquations(SwitchedSystem system, Expr runningCost) {
        this.system = system;
        hasDoubtfulRegions = system.groups().stream().anyMatch(group -> group.undecided() != SignSet.NONE);
        List<Expr> costs = runningCost.isZero() ? List.of() : List.of(runningCost);
        List<Expr> moving = Lists.join(system.states(), Expr.symbols("cost", costs.size()), List.of(system.time()));
        boolean followed = system.psis().stream().anyMatch(psi -> Graph.dependsOn(psi, system.unknowns()));
        unknownRates = Expr.symbols("unknown rate", followed ? system.unknowns().size() : 0);
        algebraics = Lists.join(
                system.alphas(), Expr.symbols("force", 2 * system.contacts().size()), system.unknowns(), unknownRates);
        slips = Expr.symbols("slip", system.contacts().size());
        List<Expr> held = Expr.symbols("held", system.switches().size());
        roots = new SoftRoots(system, held);
        List<Expr> rates = roots.soften(Lists.join(system.rates(), costs));
        List<Expr> psis = roots.soften(Lists.map(system.psis(), ModeEquations::simpleRoot));
        residuals = roots.soften(system.equations());
        surfaces = IntStream.range(0, held.size()).mapToObj(system::surface).toArray(Surface[]::new);
        Stream.of(
                        moving,
                        algebraics,
                        List.of(CLOCK),
                        slips,
                        held,
                        system.flags(),
                        roots.inputs(),
                        system.parameters(),
                        system.controls())
                .forEach(inputs::addAll);

        List<Expr> motion = Lists.join(withForces(rates), List.of(Expr.ONE), unknownRates);
        SlidingOrders orders = new SlidingOrders(system, differentiated(moving), motion, algebraics, held);
        List<List<Expr>> levels = levels(psis, Derivatives.directional(psis, differentiated(moving), motion), orders);
        layout = new KernelLayout(
                system,
                rates.size(),
                algebraics.size(),
                roots.all.size(),
                levels.stream().mapToInt(chain -> Math.max(0, chain.size() - 2)).sum());
        chains = place(levels);
        twisting = orders.twisting;
        nested = new boolean[layout.pairs];
        jumps = new int[layout.pairs][0];
        tying = new boolean[layout.pairs];
        remembering = new boolean[layout.pairs];
        for (int pair = 0; pair < layout.switches; pair++) {
            tying[pair] = surfaces[pair].canTie();
            remembering[pair] = surfaces[pair].remembers();
            nested[pair] = Graph.dependsOn(outputs.get(pair), algebraics);
            jumps[pair] = nested[pair] ? orders.jumps(withEquations(outputs.get(pair))) : jumps[pair];
        }
        addRates(rates, orders, held);

        affine = new boolean[layout.flow];
        polynomial = new boolean[layout.flow];
        quadratic = new boolean[layout.flow];
        Set<Expr> movers = Set.copyOf(moving);
        Set<Expr> varyingLevels = varying(outputs.subList(0, 2 * layout.pairs));
        List<Integer> degrees = Graph.fold(
                outputs.subList(0, 2 * layout.pairs),
                (node, operands) -> varyingLevels.contains(node) ? degree(node, operands) : 0);
        for (int level = 0; level < 2 * layout.pairs; level++) {
            Expr expression = outputs.get(level);
            List<Expr> nodes = Graph.order(List.of(expression));
            polynomial[level] = jumps[level % layout.pairs].length == 0
                    && !Graph.dependsOn(expression, system.unknowns())
                    && nodes.stream().allMatch(node -> !varyingLevels.contains(node) || isPolynomial(node));
            quadratic[level] = polynomial[level] && degrees.get(level) <= 2;
            affine[level] = polynomial[level]
                    && Collections.disjoint(
                            movers,
                            Graph.symbols(Derivatives.gradient(expression, Lists.filter(nodes, movers::contains))));
        }
        wavy = new boolean[layout.pairs];
        Set<Expr> changing = varying(outputs.subList(layout.rate, layout.outputs));
        List<Boolean> waves = Graph.fold(
                outputs.subList(layout.rate, layout.outputs),
                (node, operands) -> operands.contains(true)
                        || (changing.contains(node)
                                && !isPolynomial(node)
                                && node.op() != Op.DIV
                                && node.op() != Op.SQRT));
        for (int pair = 0; pair < layout.pairs; pair++) {
            wavy[pair] = layout.isUnknown(pair) || waves.get(pair);
        }
    }

    /** What has a known rate: the states and time, and the unknowns if a ψ reads one. */
    private List<Expr> differentiated(List<Expr> moving) {
        return Lists.join(moving, system.unknowns().subList(0, unknownRates.size()));
    }

    /** A level, and the equations that determine the unknowns in it. */
    private List<Expr> withEquations(Expr level) {
        List<Expr> found = new ArrayList<>(List.of(level));
        for (int next = 0; next < found.size() && !residuals.isEmpty(); next++) {
            List<Expr> read = Lists.filter(system.unknowns(), Graph.symbols(List.of(found.get(next)))::contains);
            found.addAll(
                    Lists.filter(residuals, residual -> !found.contains(residual) && Graph.dependsOn(residual, read)));
        }
        return found;
    }

    private List<List<Expr>> levels(List<Expr> psis, List<Expr> slopes, SlidingOrders orders) {
        List<List<Expr>> levels = new ArrayList<>(orders.chains(psis, slopes, roots.surfaces));
        for (MechanicalSystem.Contact contact : system.contacts()) {
            levels.add(List.of(contact.gap(), contact.normal().velocity()));
            levels.add(List.of(
                    contact.tangent() == null ? Expr.ZERO : contact.tangent().velocity()));
        }
        Lists.join(residuals, residuals.subList(0, unknownRates.size()))
                .forEach(residual -> levels.add(List.of(residual)));
        return levels;
    }

    /** Makes the levels the first outputs, and tells where each stands. */
    private int[][] place(List<List<Expr>> levels) {
        levels.forEach(chain -> outputs.add(chain.get(0)));
        levels.forEach(chain -> outputs.add(chain.get(chain.size() - 1)));
        int[][] places = new int[layout.pairs][];
        for (int pair = 0; pair < layout.pairs; pair++) {
            int order = levels.get(pair).size();
            places[pair] = new int[order];
            places[pair][0] = pair;
            places[pair][order - 1] = layout.inner + pair;
            for (int k = 1; k < order - 1; k++) {
                places[pair][k] = outputs.size();
                outputs.add(levels.get(pair).get(k));
            }
        }
        return places;
    }

    private void addRates(List<Expr> rates, SlidingOrders orders, List<Expr> held) {
        Expr clock = layout.contacts == 0 ? Expr.ONE : CLOCK;
        List<Expr> flow = withForces(Lists.map(rates, clock::gate));
        List<Expr> slopes = Derivatives.directional(
                outputs.subList(layout.inner, 2 * layout.pairs),
                differentiated(inputs.subList(0, layout.z)),
                Lists.join(flow, List.of(clock), unknownRates));
        outputs.addAll(flow);
        for (int pair = 0; pair < layout.firstUnknown; pair++) {
            Expr free = Expr.ONE;
            for (int other : jumps[pair]) {
                free = free.times(Expr.ONE.minus(held.get(other)));
            }
            Expr slope = isRooted(pair) ? orders.withoutRoots(pair, slopes.get(pair)) : slopes.get(pair);
            outputs.add(free.gate(slope).plus(Expr.ONE.minus(free).gate(outputs.get(pair))));
        }
        outputs.addAll(residuals);
        outputs.addAll(slopes.subList(layout.firstUnknown + layout.unknowns, layout.pairs));
    }

    /** Whether a pair has a root, and an α that acts on a higher derivative of its own level, as in super-twisting. */
    public boolean isTwisting(int pair) {
        return twisting.get(pair);
    }

    /** The switches whose ψ holds a root that vanishes on a pair's surface, as in terminal sliding. */
    public int[] levelsWithRootOf(int pair) {
        List<Expr> held = List.of(inputs.get(layout.held + pair));
        return IntStream.range(0, layout.switches)
                .filter(j -> nested[j] && Graph.dependsOn(outputs.get(j), held))
                .toArray();
    }

    /** Whether some root vanishes on a pair's surface, and so can bring its level to rest there in finite time. */
    public boolean isRooted(int pair) {
        return roots.surfaces.get(pair);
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
        for (int c = 0; c < system.contacts().size(); c++) {
            MechanicalSystem.Contact contact = system.contacts().get(c);
            int pair = system.switches().size() + 2 * c;
            Expr normal = algebraics.get(pair);
            push(sums, normal, contact.normal());
            if (contact.tangent() != null) {
                Expr slipping = slips.get(c).times(contact.friction()).times(normal);
                push(sums, algebraics.get(pair + 1).plus(slipping), contact.tangent());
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

    /** The nodes that change along a trajectory, in order. */
    Set<Expr> varying(List<Expr> expressions) {
        Set<Expr> moving = new HashSet<>(Lists.join(inputs.subList(0, layout.z), system.unknowns()));
        Set<Expr> changing = new LinkedHashSet<>();
        for (Expr node : Graph.order(expressions)) {
            if (moving.contains(node) || !Collections.disjoint(changing, node.operands())) {
                changing.add(node);
            }
        }
        return changing;
    }

    private static boolean isPolynomial(Expr node) {
        return POLYNOMIAL.contains(node.op())
                || (node.op() == Op.DIV && node.operand(1).isConstant())
                || (node.op() == Op.POW && node.operand(1) == Expr.constant(2));
    }

    /** The degree of a node of a polynomial from those of its operands, counted up to three. */
    private static int degree(Expr node, List<Integer> operands) {
        if (operands.isEmpty()) {
            return 1;
        }
        int first = operands.get(0);
        int last = operands.get(operands.size() - 1);
        boolean product = node.op() == Op.MUL || node.op() == Op.GATE;
        return Math.min(3, product ? first + last : node.op() == Op.POW ? 2 * first : Math.max(first, last));
    }

    List<Expr> algebraics() {
        return algebraics;
    }

    public boolean canTie(int pair) {
        return tying[pair];
    }

    /** Whether a pair is a hysteresis. */
    public boolean remembers(int pair) {
        return remembering[pair];
    }

    /** Whether a pair's level is the same at all times between jumps, as a counter is. */
    public boolean isStill(int pair) {
        return outputs.get(layout.rate + pair).isZero();
    }

    /** The algebraic unknowns, for a message. */
    public String unknownNames() {
        return system.unknowns().stream()
                .map(unknown -> "'" + unknown.name() + "'")
                .collect(Collectors.joining(", "));
    }

    /** The name of a pair's switching function, contact or unknown. */
    public String name(int pair) {
        if (layout.isUnknown(pair)) {
            return system.unknowns()
                    .get((pair - layout.firstUnknown) % layout.unknowns)
                    .name();
        }
        return layout.isSwitch(pair)
                ? system.switches().get(pair).name()
                : system.contacts().get(layout.contact(pair)).name();
    }

    public String stateName(int state) {
        return state < system.states().size() ? system.states().get(state).name() : "the running cost";
    }
}
