package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Relation;
import org.switchbench.model.Formula;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;

/**
 * A model as equations: ẋ = rates(x, t, u, α, p) with α ∈ step(ψ). Parameters stay symbols, so that code compiled from
 * these expressions serves every value of a slider. With contacts, the rates are those of free flight, and
 * {@link #timeFrozen} gives the whole system. Instances are immutable and may be shared between threads.
 */
public final class SwitchedSystem {
    /**
     * How the model is read.
     *
     * @param driven controls are replaced by their values
     * @param draft overlaps and gaps are only warnings
     * @param watched further expressions whose nonsmooth functions get switching functions
     * @param exposed the {@link HiddenJumps} get them too
     */
    record Variant(boolean driven, boolean draft, List<Expr> watched, boolean exposed) {}

    record Source(
            Names names,
            Surfaces surfaces,
            Variant variant,
            Map<Expr, Expr> inputs,
            List<Problem> warnings,
            List<EventRule> events,
            List<Expr> equations) {}

    private final Source source;
    private final List<Expr> states;
    private final List<SwitchingFunction> switches;
    private final List<Expr> common;
    private final List<FilippovSystem> groups;
    private final @Nullable MechanicalSystem mechanics;
    private final List<Expr> rates;
    private final List<Expr> psis;
    private final List<Expr> alphas;
    private final List<String> stateNames;

    private @Nullable SwitchedSystem driven;
    private @Nullable SwitchedSystem frozen;
    private @Nullable BaseRegions baseRegions;
    private @Nullable Map<Expr, List<Integer>> guards;
    private Map.@Nullable Entry<Map<String, Double>, SwitchedSystem> lastMoved;

    SwitchedSystem(
            Source source,
            List<Expr> states,
            List<SwitchingFunction> switches,
            List<Expr> common,
            List<FilippovSystem> groups,
            @Nullable MechanicalSystem mechanics) {
        this.source = source;
        this.states = Lists.indexed(states);
        this.switches = switches;
        this.common = common;
        this.groups = groups;
        this.mechanics = mechanics;
        this.rates = FilippovSystem.sum(common, groups);
        psis = switches.stream().map(SwitchingFunction::psi).toList();
        alphas = Lists.indexed(Lists.map(switches, SwitchingFunction::alpha));
        stateNames = Lists.indexed(Lists.map(states, Expr::name));
    }

    /** Builds the equations, or throws a {@link ModelException} with every error. */
    public static SwitchedSystem of(Model model) {
        return of(model, Milestones.NONE);
    }

    @API(status = INTERNAL)
    public static SwitchedSystem of(Model model, Milestones milestones) {
        return new SystemBuilder(model, new Variant(false, false, List.of(), false), milestones).build();
    }

    /** The same, but overlaps and gaps are only warnings, so that an editor can show and mend them. */
    public static SwitchedSystem draft(Model model) {
        return new SystemBuilder(model, new Variant(false, true, List.of(), false), Milestones.NONE).build();
    }

    /**
     * The system that a simulation solves: each control is replaced by its value, an expression of time. Named
     * switching functions keep their places; the others may differ.
     */
    public synchronized SwitchedSystem driven() {
        if (driven == null) {
            driven =
                    controls().isEmpty() ? this : variant(true, source.variant().watched(), false);
        }
        return driven;
    }

    /**
     * This system with other values for some parameters and initial states, as if the file gave them. It is read anew,
     * so surfaces that coincide or vanish at only one set of values make the switching functions differ.
     *
     * @throws ModelException if the model is not valid at these values
     */
    @API(status = INTERNAL)
    public synchronized SwitchedSystem at(Map<String, Double> values) {
        if (values.isEmpty()) {
            return this;
        } else if (lastMoved == null || !lastMoved.getKey().equals(values)) {
            SwitchedSystem other =
                    new SystemBuilder(FreeValues.revalued(this, values), source.variant(), Milestones.NONE).build();
            other.lastMoved = Map.entry(values, other);
            lastMoved = Map.entry(values, isTimeFrozen() ? other.timeFrozen() : other);
        }
        return lastMoved.getValue();
    }

    /** This system with further switching functions, after its own, for what is nonsmooth in these expressions. */
    public SwitchedSystem watching(List<Expr> expressions) {
        return expressions.stream().allMatch(Expr::isSmooth)
                ? this
                : variant(source.variant().driven(), expressions, false);
    }

    /** This system with further switching functions, after its own, for the jumps of atan2 and of atan at a pole. */
    @API(status = INTERNAL)
    public SwitchedSystem withJumpsExposed() {
        if (isTimeFrozen() || !new HiddenJumps(source.names()).occurIn(rates)) {
            return this;
        }
        try {
            return variant(source.variant().driven(), source.variant().watched(), true);
        } catch (ModelException tooManySurfaces) {
            return this;
        }
    }

    private SwitchedSystem variant(boolean isDriven, List<Expr> watched, boolean exposed) {
        SwitchedSystem other = new SystemBuilder(
                        model(), new Variant(isDriven, source.variant().draft(), watched, exposed), Milestones.NONE)
                .build();
        return isTimeFrozen() ? other.timeFrozen() : other;
    }

    /**
     * The piecewise smooth system in numerical time whose solutions include the impacts. Its last state is the clock
     * {@link #time}, and each contact's switching functions follow the model's own. Without contacts it is this system.
     */
    public synchronized SwitchedSystem timeFrozen() {
        if (frozen == null) {
            frozen = contacts().isEmpty() || isTimeFrozen() ? this : TimeFreezing.apply(this);
        }
        return frozen;
    }

    public boolean isTimeFrozen() {
        return states.contains(time());
    }

    /** The same system with other expressions for its ψ, such as positive multiples that bring them to one size. */
    public SwitchedSystem withPsis(List<Expr> psis) {
        List<SwitchingFunction> replaced = Lists.tabulate(
                switches.size(),
                j -> new SwitchingFunction(
                        switches.get(j).name(),
                        psis.get(j),
                        switches.get(j).alpha(),
                        switches.get(j).kink()));
        return new SwitchedSystem(source, states, replaced, common, groups, mechanics);
    }

    Source source() {
        return source;
    }

    public Model model() {
        return source.names().model;
    }

    public List<Problem> warnings() {
        return source.warnings();
    }

    public List<Expr> states() {
        return states;
    }

    public List<String> stateNames() {
        return stateNames;
    }

    public Expr time() {
        return Names.TIME;
    }

    /** The controls' symbols; a driven system has none. */
    public List<Expr> controls() {
        return source.variant().driven() ? List.of() : source.names().controls;
    }

    public List<Expr> parameters() {
        return source.names().parameters;
    }

    public double[] parameterValues() {
        double[] values = new double[model().parameters().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = model().parameters().get(i).value().value();
        }
        return values;
    }

    public double[] initialState() {
        double[] state = new double[states.size()];
        for (int i = 0; i < model().states().size(); i++) {
            state[i] = model().states().get(i).initial().value();
        }
        return state;
    }

    /** The distinct surfaces: the named ones in file order, then those that nonsmooth functions bring. */
    public List<SwitchingFunction> switches() {
        return switches;
    }

    public List<Expr> psis() {
        return psis;
    }

    public List<Expr> alphas() {
        return alphas;
    }

    @API(status = INTERNAL)
    public Surface surface(int index) {
        return source.surfaces().purpose(index);
    }

    /** Each switching function's {@link Surface#flag}, or a symbol that nothing reads; none at all if none has one. */
    @API(status = INTERNAL)
    public List<Expr> flags() {
        List<Expr> flags = Lists.tabulate(switches.size(), j -> surface(j).flag());
        return flags.stream().allMatch(Expr::isZero)
                ? List.of()
                : Lists.map(flags, flag -> flag.isZero() ? Expr.symbol("unused#") : flag);
    }

    @API(status = INTERNAL)
    public List<EventRule> events() {
        return source.events();
    }

    synchronized Map<Expr, List<Integer>> guards() {
        if (guards == null) {
            guards = Guards.bySymbol(events());
        }
        return guards;
    }

    /** The symbols of the algebraic unknowns. */
    @API(status = INTERNAL)
    public List<Expr> unknowns() {
        return source.names().unknowns;
    }

    /** One for each unknown, and zero along a trajectory. */
    @API(status = INTERNAL)
    public List<Expr> equations() {
        return source.equations();
    }

    /** Where each name in [switches] is positive. A multiple of an earlier function is a side of that one. */
    public Map<String, SignSet> positiveSides() {
        return source.surfaces().positiveSides();
    }

    /** The whole right-hand side. */
    public List<Expr> rates() {
        return rates;
    }

    /** The part of the right-hand side that no region supplies. */
    public List<Expr> commonRates() {
        return common;
    }

    public List<FilippovSystem> groups() {
        return groups;
    }

    /** Every group's regions, in the order of their index. */
    public List<FilippovSystem.Part> regions() {
        return groups.stream()
                .flatMap(group -> group.regions().stream())
                .sorted(Comparator.comparingInt(FilippovSystem.Part::index))
                .toList();
    }

    public @Nullable MechanicalSystem mechanics() {
        return mechanics;
    }

    public List<MechanicalSystem.Contact> contacts() {
        return mechanics == null ? List.of() : mechanics.contacts();
    }

    /** The paper's a_n at the parameters' values; 1 without contacts. */
    @API(status = INTERNAL)
    public double impactRate() {
        return mechanics == null || contacts().isEmpty()
                ? 1
                : valued(mechanics.impactRate()).value();
    }

    /**
     * A formula as an expression, or a {@link ModelException}. Nonsmooth functions of this system's surfaces are in
     * terms of α; any others stay as they are, which {@link Expr#isSmooth} shows.
     */
    public Expr resolve(Formula formula) {
        return lower(checked(problems -> source.names().parse(formula, problems)));
    }

    public Relation relation(Formula formula) {
        Relation relation = checked(problems -> source.names().relation(formula, problems));
        return new Relation(lower(relation.difference()), relation.equality());
    }

    /** An initial value, a parameter or a contact's coefficient as an expression of the parameters. */
    public Expr resolve(Quantity quantity) {
        return source.names().quantity(quantity);
    }

    private static <T> T checked(Function<List<Problem>, T> reading) {
        List<Problem> problems = new ArrayList<>();
        T read = reading.apply(problems);
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
        return read;
    }

    private Expr lower(Expr expression) {
        Map<Expr, Expr> meanings = new HashMap<>();
        for (Expr symbol : Graph.symbols(List.of(expression))) {
            Expr state = Names.stateOfRate(symbol);
            meanings.put(
                    symbol,
                    state != null
                            ? rates.get(states.indexOf(state))
                            : source.inputs().getOrDefault(symbol, symbol));
        }
        return source.surfaces().lowerKnown(Graph.substitute(expression, meanings));
    }

    /** The expression with each parameter at its present value. */
    public Expr valued(Expr expression) {
        return source.names().valued(expression);
    }

    /** Every name that a formula may use. */
    public Collection<String> names() {
        return source.names().names();
    }

    /** The times, in order, at which a signal in the dynamics may jump or kink. From each on, the next piece holds. */
    public double[] breakpoints() {
        List<Expr> places = contacts().stream()
                .flatMap(contact -> Stream.of(contact.normal(), contact.tangent()))
                .filter(Objects::nonNull)
                .map(MechanicalSystem.Direction::position)
                .toList();
        return Graph.order(Lists.join(rates, psis(), places, equations())).stream()
                .filter(node -> node.op() == Op.CURVE && node.operand(0) == time())
                .flatMapToDouble(node -> Arrays.stream(node.function().knots()))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Parameters on which the solution depends in a way that the expressions do not show: they place a signal's times,
     * or two surfaces coincide at their present values. Derivatives with respect to them are not available.
     */
    public Set<Expr> opaqueParameters() {
        Set<Expr> opaque = new LinkedHashSet<>(source.surfaces().coinciding());
        model().signals()
                .forEach(signal -> opaque.addAll(
                        Graph.symbols(signal.times().stream().map(this::resolve).toList())));
        return opaque;
    }

    /** Why the dynamics are not defined inside a sign pattern (+1, −1, and 0 on a surface), or nothing if they are. */
    public Optional<String> undefinedAt(int[] signs) {
        return groups.stream()
                .flatMap(group -> group.undefinedAt(signs, switches).stream())
                .findFirst();
    }

    /** Whether any state has these signs: +1, −1, and 0 for either. It may solve a linear program. */
    public synchronized Occupancy occupancy(int[] signs) {
        if (baseRegions == null) {
            baseRegions = new BaseRegions(source.names(), switches);
        }
        return baseRegions.occupancy(signs);
    }
}
