package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FreeValues;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Relation;
import org.switchbench.expr.Scope;
import org.switchbench.model.Control;
import org.switchbench.model.Discretization;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.SimulationSettings;
import org.switchbench.model.State;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/**
 * The {@code [optimal_control]} table as expressions of a system's states, controls, time and α, with the parameters at
 * their values, except for those that are unknowns. Nonsmooth functions of surfaces that the system does not know stay as they are. Any thread may use it.
 */
public final class ControlProblem {
    private final SwitchedSystem system;
    private final OptimalControl settings;
    private final Expr runningCost;
    private final Expr terminalCost;
    private final List<Constraint> path;
    private final List<Constraint> terminal;
    private final List<Constraint> stateBounds;
    private final double[] stateLower;
    private final double[] stateUpper;
    private final double[] controlLower;
    private final double[] controlUpper;
    private final List<String> controlNames;
    private final Kernel stateGuess;
    private final Kernel controlGuess;
    private final Simulator simulator;
    private final FreeValues unknowns;
    private final Map<Expr, Expr> starts = new HashMap<>();
    private final List<Demand> demands = new ArrayList<>();
    private final List<Demand> waypoints = new ArrayList<>();

    /** From the unknowns to the initial state and then the parameters. */
    private final Kernel setUp;

    private ControlProblem(SwitchedSystem system, OptimalControl settings) {
        this.system = system;
        this.settings = settings;
        unknowns = FreeValues.of(
                system, settings.unknowns(), settings.unknowns().isEmpty() ? List.of() : goals(system, settings));
        List<Expr> initial = unknowns.initialState();
        setUp = Kernel.compile(
                unknowns.symbols(), Lists.join(initial, Lists.map(system.parameters(), unknowns::valued)));
        for (int i = 0; i < initial.size(); i++) {
            if (initial.get(i) != system.states().get(i)) {
                starts.put(Scope.startOf(system.states().get(i)), initial.get(i));
            }
        }
        runningCost = valued(settings.runningCost());
        terminalCost = valued(settings.terminalCost());
        path = settings.constraints().stream().map(this::constraint).toList();
        terminal = settings.terminalConstraints().stream().map(this::constraint).toList();
        stateBounds = boundsOfStates(system);
        Lists.join(stateBounds, path).forEach(constraint -> demands.add(Demand.along(constraint)));
        for (OptimalControl.Waypoint waypoint : settings.waypoints()) {
            waypoint.constraints()
                    .forEach(formula -> waypoints.add(
                            new Demand(constraint(formula), Demand.When.INSTANT, waypoint.time(), waypoint.share())));
        }
        demands.addAll(waypoints);
        terminal.forEach(constraint -> demands.add(new Demand(constraint, Demand.When.INSTANT, 0, 1)));
        Model model = system.model();
        stateLower = model.states().stream().mapToDouble(State::min).toArray();
        stateUpper = model.states().stream().mapToDouble(State::max).toArray();
        controlLower = model.controls().stream().mapToDouble(Control::min).toArray();
        controlUpper = model.controls().stream().mapToDouble(Control::max).toArray();
        controlNames = Lists.map(model.controls(), Control::name);
        simulator = Simulator.withHeldControls(system, runningCost);
        stateGuess = ofTime(system.model().states().stream()
                .map(state -> settings.guess().containsKey(state.name())
                        ? system.valued(system.resolve(settings.guess().get(state.name())))
                        : Expr.constant(state.initial().value()))
                .toList());
        controlGuess = ofTime(system.model().controls().stream()
                .map(control -> system.valued(system.resolve(control.value())))
                .toList());
    }

    /** Throws a {@link ModelException} if the model states no such problem. */
    public static ControlProblem of(SwitchedSystem system) {
        OptimalControl settings = system.model().optimalControl();
        if (settings == null) {
            throw new ModelException(KeyPath.ROOT, "there is nothing to optimise: add an [optimal_control] table");
        }
        return new ControlProblem(system, settings);
    }

    /** All that the costs and constraints read, with a state in place of its start. */
    private static List<Expr> goals(SwitchedSystem system, OptimalControl settings) {
        List<Formula> relations = new ArrayList<>(Lists.join(settings.constraints(), settings.terminalConstraints()));
        settings.waypoints().forEach(waypoint -> relations.addAll(waypoint.constraints()));
        return Graph.substitute(
                Lists.join(
                        Lists.map(relations, formula -> system.relation(formula).difference()),
                        Lists.map(List.of(settings.runningCost(), settings.terminalCost()), system::resolve)),
                Lists.map(system.states(), Scope::startOf),
                system.states());
    }

    /** The same problem with another number of control intervals. */
    @API(status = INTERNAL)
    public ControlProblem withIntervals(int intervals) {
        OptimalControl s = settings;
        return new ControlProblem(
                system,
                new OptimalControl(
                        s.horizon(),
                        intervals,
                        s.discretization(),
                        s.runningCost(),
                        s.terminalCost(),
                        s.constraints(),
                        s.terminalConstraints(),
                        s.guess(),
                        s.quadrature(),
                        s.homotopy(),
                        s.replayTolerance(),
                        s.refine(),
                        s.timeLimit(),
                        s.unknowns(),
                        s.waypoints(),
                        s.effort()));
    }

    private Expr valued(Formula formula) {
        return valued(system.resolve(formula));
    }

    private Expr valued(Expr expression) {
        return Graph.substitute(unknowns.valued(expression), starts);
    }

    private Constraint constraint(Formula formula) {
        Relation relation = system.relation(formula);
        String text = formula.text().strip().replaceAll("\\s+", " ");
        return new Constraint(text, valued(relation.difference()), relation.equality());
    }

    /** A function of time that shares a surface with the dynamics has its α, which is the step of its ψ. */
    private Kernel ofTime(List<Expr> values) {
        List<Expr> plain = values;
        for (int j = system.switches().size() - 1; j >= 0; j--) {
            Expr step =
                    Expr.call(Op.STEP, system.valued(system.switches().get(j).psi()));
            plain = Graph.substitute(plain, Map.of(system.switches().get(j).alpha(), step));
        }
        return Kernel.compile(List.of(system.time()), plain);
    }

    public SwitchedSystem system() {
        return system;
    }

    /** A simulator of its own for the caller, which takes constant controls and integrates the running cost. */
    public Simulator simulator() {
        return simulator.copy();
    }

    public OptimalControl settings() {
        return settings;
    }

    public Expr runningCost() {
        return runningCost;
    }

    public Expr terminalCost() {
        return terminalCost;
    }

    public List<Constraint> path() {
        return path;
    }

    public List<Constraint> terminal() {
        return terminal;
    }

    /** The finite bounds of the states, written as path constraints. */
    public List<Constraint> stateBounds() {
        return stateBounds;
    }

    private static List<Constraint> boundsOfStates(SwitchedSystem system) {
        List<Constraint> bounds = new ArrayList<>();
        for (State state : system.model().states()) {
            Expr x = Expr.symbol(state.name());
            if (Double.isFinite(state.min())) {
                Expr min = Expr.constant(state.min());
                bounds.add(new Constraint(x + " >= " + min, min.minus(x), false));
            }
            if (Double.isFinite(state.max())) {
                Expr max = Expr.constant(state.max());
                bounds.add(new Constraint(x + " <= " + max, x.minus(max), false));
            }
        }
        return List.copyOf(bounds);
    }

    /** Every constraint: the states' bounds, those along the way, the waypoints', and those at the end. */
    @API(status = INTERNAL)
    public List<Demand> demands() {
        return Collections.unmodifiableList(demands);
    }

    /** The constraints of the waypoints that lie at the end of an interval. */
    @API(status = INTERNAL)
    public List<Constraint> waypointsAfter(int interval) {
        return Lists.map(Lists.filter(waypoints, waypoint -> boundaryOf(waypoint) == interval + 1), Demand::constraint);
    }

    /** Whether each waypoint lies at the end of some interval, whatever the horizon turns out to be. */
    @API(status = INTERNAL)
    public boolean hasWaypointsOnlyAtNodes() {
        return waypoints.stream().allMatch(waypoint -> boundaryOf(waypoint) > 0);
    }

    /** Or else −1. */
    private int boundaryOf(Demand waypoint) {
        double place = settings.intervals()
                * (waypoint.share() + waypoint.time() / settings.horizon().guess());
        return Math.abs(place - Math.rint(place)) < 1e-9
                        && !(waypoint.time() > 0 && settings.horizon().free())
                ? (int) Math.rint(place)
                : -1;
    }

    /** The running and the terminal cost, and the gap of every constraint. */
    @API(status = INTERNAL)
    public List<Expr> formulas() {
        return Lists.join(
                List.of(runningCost, terminalCost),
                Lists.map(demands, demand -> demand.constraint().gap()));
    }

    @API(status = INTERNAL)
    public FreeValues unknowns() {
        return unknowns;
    }

    /** The initial state at some values of the unknowns. */
    @API(status = INTERNAL)
    public double[] initialState(double[] values) {
        return values.length == 0 ? initialState() : Arrays.copyOf(setUp(values), stateLower.length);
    }

    /** All parameters at some values of the unknowns. */
    @API(status = INTERNAL)
    public double[] parameters(double[] values) {
        return values.length == 0
                ? system.parameterValues()
                : Arrays.copyOfRange(
                        setUp(values),
                        stateLower.length,
                        stateLower.length + system.parameters().size());
    }

    private double[] setUp(double[] values) {
        double[] out = new double[stateLower.length + system.parameters().size()];
        setUp.copy().evaluate(values, out);
        return out;
    }

    /** The request that plays a plan under a law. A tight tolerance takes far fewer elements with five stages. */
    @API(status = INTERNAL)
    public Request request(Plan plan, ControlLaw law, double tolerance) {
        return Request.of(system)
                .withSettings(SimulationSettings.DEFAULT
                        .withHorizon(plan.horizon())
                        .withErrorControl(tolerance)
                        .withDiscretization(Discretization.DEFAULT.withMethod(
                                Discretization.Scheme.RADAU_IIA, tolerance < 1e-6 ? 5 : 3)))
                .startingAt(0, initialState(plan.unknowns()))
                .withParameters(parameters(plan.unknowns()))
                .withControls(plan.controls()[0])
                .withLaw(law);
    }

    /** The simulator's own evaluation of the FESD equations on a grid's motion, which shares no code with the programs. */
    @API(status = INTERNAL)
    public double residual(Trajectory trajectory, ControlSolution solution, IntPredicate freeBoundaries) {
        Discretization given = settings.discretization();
        Request request = Request.of(system)
                .withSettings(SimulationSettings.DEFAULT
                        .withHorizon(trajectory.endTime())
                        .withDiscretization(given.withMethod(given.scheme(), trajectory.stages())))
                .withControls(solution.controls()[0]);
        return simulator()
                .residual(
                        request,
                        trajectory,
                        element -> solution.controls()[solution.intervalAt(trajectory.time(element))],
                        freeBoundaries);
    }

    /** What the initial state breaks so that no control can mend it, as a clause; or null. */
    @API(status = INTERNAL)
    public @Nullable String brokenStart() {
        Map<String, Double> values = new HashMap<>(Map.of(system.time().name(), 0.0));
        double[] initial = initialState();
        for (int i = 0; i < initial.length && settings.unknowns().isEmpty(); i++) {
            values.put(system.stateNames().get(i), initial[i]);
        }
        for (Constraint constraint : Lists.join(stateBounds, path)) {
            double gap = constraint.equality() ? 0 : Evaluator.evaluate(constraint.gap(), values);
            // A start that misses by less than the rounding of the formula's parts is on the constraint.
            if (gap > 0
                    && Graph.order(List.of(constraint.gap())).stream()
                            .allMatch(part -> gap > 1e-12 * Math.abs(Evaluator.evaluate(part, values)))) {
                return new Gap(Demand.along(constraint), 0, 0, Gap.Place.START, 0, 0, 0, gap).describe();
            }
        }
        return null;
    }

    /** Clips controls to their bounds, in place. */
    @API(status = INTERNAL)
    public double[] bounded(double[] controls) {
        Arrays.setAll(controls, j -> Math.max(controlLower[j], Math.min(controlUpper[j], controls[j])));
        return controls;
    }

    /** Half of each control's range, or else the largest of its bounds and of these values. */
    @API(status = INTERNAL)
    public double[] controlSizes(double[][] values) {
        double[] sizes = new double[controlLower.length];
        Arrays.setAll(sizes, j -> {
            double size = Double.isFinite(controlUpper[j] - controlLower[j])
                    ? (controlUpper[j] - controlLower[j]) / 2
                    : DoubleStream.concat(
                                    DoubleStream.of(controlLower[j], controlUpper[j]),
                                    Arrays.stream(values).mapToDouble(input -> input[j]))
                            .filter(Double::isFinite)
                            .map(Math::abs)
                            .max()
                            .orElse(0);
            return size > 0 ? size : 1;
        });
        return sizes;
    }

    public List<String> controlNames() {
        return controlNames;
    }

    public double[] initialState() {
        return system.initialState();
    }

    public double[] stateLower() {
        return stateLower.clone();
    }

    public double[] stateUpper() {
        return stateUpper.clone();
    }

    public double[] controlLower() {
        return controlLower.clone();
    }

    public double[] controlUpper() {
        return controlUpper.clone();
    }

    /** The user's guess of the states; one without a guess stays at its initial value. */
    public double[] guessState(double time) {
        return evaluate(stateGuess, time, system.model().states().size());
    }

    public double[] guessControl(double time) {
        return evaluate(controlGuess, time, system.model().controls().size());
    }

    private synchronized double[] evaluate(Kernel kernel, double time, int size) {
        double[] values = new double[size];
        kernel.evaluate(new double[] {time}, values);
        return values;
    }
}
