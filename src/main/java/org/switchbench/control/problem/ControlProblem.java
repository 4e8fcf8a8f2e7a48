package org.switchbench.control.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Relation;
import org.switchbench.model.Control;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.State;
import org.switchbench.simulate.Simulator;

/**
 * The {@code [optimal_control]} table as expressions of a system's states, controls, time and α, with the parameters at
 * their values. Nonsmooth functions of surfaces that the system does not know stay as they are. Any thread may use it.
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

    private ControlProblem(SwitchedSystem system, OptimalControl settings) {
        this.system = system;
        this.settings = settings;
        runningCost = valued(settings.runningCost());
        terminalCost = valued(settings.terminalCost());
        path = settings.constraints().stream().map(this::constraint).toList();
        terminal = settings.terminalConstraints().stream().map(this::constraint).toList();
        stateBounds = boundsOfStates(system);
        Model model = system.model();
        stateLower = model.states().stream().mapToDouble(State::min).toArray();
        stateUpper = model.states().stream().mapToDouble(State::max).toArray();
        controlLower = model.controls().stream().mapToDouble(Control::min).toArray();
        controlUpper = model.controls().stream().mapToDouble(Control::max).toArray();
        controlNames = Lists.map(model.controls(), Control::name);
        simulator = Simulator.withHeldControls(system, runningCost);
        stateGuess = ofTime(system.model().states().stream()
                .map(state -> settings.guess().containsKey(state.name())
                        ? valued(settings.guess().get(state.name()))
                        : Expr.constant(state.initial().value()))
                .toList());
        controlGuess = ofTime(system.model().controls().stream()
                .map(control -> valued(control.value()))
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

    private Expr valued(Formula formula) {
        return system.valued(system.resolve(formula));
    }

    private Constraint constraint(Formula formula) {
        Relation relation = system.relation(formula);
        String text = formula.text().strip().replaceAll("\\s+", " ");
        return new Constraint(text, system.valued(relation.difference()), relation.equality());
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
