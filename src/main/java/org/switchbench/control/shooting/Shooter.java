package org.switchbench.control.shooting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Sizes;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.Discretization;
import org.switchbench.model.Event;
import org.switchbench.model.FreeValue;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.SimulationSettings;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulation;
import org.switchbench.simulate.Simulator;

/** Simulates plans, and counts the work. An instance serves one thread. */
@API(status = INTERNAL)
public final class Shooter {
    /** Unless it is told of a lower limit, a simulation that needs more elements than this counts as failed. */
    private static final int MOST_ELEMENTS = 500_000;

    /** What choosing a mode costs, in elements. */
    private static final int MODE_WORK = 2;

    /** No other shot has as many, so none can share the errors of a checked one, even on the same steps. */
    private static final int CHECKED_STAGES = 4;

    final ControlProblem problem;
    final Inspector inspector;
    final Scales scales;
    final Monitor monitor;
    private final Simulator simulator;
    private final long elementWork;
    private long work;
    private int elementLimit = MOST_ELEMENTS;

    /** The scales are the usual sizes of the states and controls. */
    public Shooter(ControlProblem problem, Scales scales, Monitor monitor) {
        this.problem = problem;
        this.scales = scales;
        this.monitor = monitor;
        inspector = new Inspector(problem);
        simulator = problem.simulator();
        SwitchedSystem system = problem.system();
        long size = system.states().size()
                + system.switches().size()
                + 2L * system.contacts().size()
                + system.unknowns().size();
        elementWork = 100 + size * (10 + size);
    }

    /** Refuses by name what no simulation can optimise, and adds the surfaces at which costs and constraints jump on the way. */
    public static ControlProblem admit(ControlProblem problem) {
        SwitchedSystem system = problem.system();
        for (Event event : system.model().events()) {
            if (event.stop()) {
                throw new ModelException(
                        KeyPath.of("events"),
                        "optimal control does not handle 'stop', which '" + event.name()
                                + "' has; leave the horizon free, and make its condition a terminal constraint");
            }
        }
        Set<Expr> opaque = Graph.symbols(Lists.map(List.copyOf(system.opaqueParameters()), problem.unknowns()::valued));
        for (FreeValue unknown : problem.settings().unknowns()) {
            if (opaque.contains(Expr.symbol(unknown.name()))) {
                throw new ModelException(
                        unknown.key(),
                        "'" + unknown.name()
                                + "' places the times of a signal, or makes two surfaces coincide at its guess, so it cannot be an unknown");
            }
        }
        for (MechanicalSystem.Contact contact : system.contacts()) {
            requireWithin(
                    problem,
                    contact.restitution(),
                    1,
                    "a restitution, so it needs a min of 0 or more and a max of 1 or less");
            requireWithin(
                    problem,
                    contact.friction(),
                    Double.POSITIVE_INFINITY,
                    "a coefficient of friction, so it needs a min of 0 or more");
        }
        List<Expr> jumping = Lists.filter(
                Lists.join(List.of(problem.runningCost()), Constraint.gaps(problem.path())),
                part -> !part.isSmooth() && !Graph.dependsOn(part, system.controls()));
        return jumping.isEmpty() ? problem : ControlProblem.of(system.watching(jumping));
    }

    private static void requireWithin(ControlProblem problem, Expr coefficient, double most, String rule) {
        for (FreeValue unknown : problem.settings().unknowns()) {
            if (coefficient == Expr.symbol(unknown.name()) && (unknown.min() < 0 || unknown.max() > most)) {
                throw new ModelException(unknown.key(), "'" + unknown.name() + "' is " + rule);
            }
        }
    }

    public Shot shoot(Plan plan, double tolerance) {
        return shoot(plan, plan.openLoop(), tolerance);
    }

    public Shot shoot(Plan plan, ControlLaw law, double tolerance) {
        return shot(plan, run(problem.request(plan, law, tolerance)));
    }

    /** A shot that the simulator's own last check has seen. It is finished only if it has passed. */
    public Shot checked(Plan plan, double tolerance) {
        Request request = problem.request(plan, plan.openLoop(), tolerance);
        SimulationSettings other = request.settings()
                .withDiscretization(Discretization.DEFAULT.withMethod(Discretization.Scheme.RADAU_IIA, CHECKED_STAGES));
        return shot(plan, simulator.solve(limited(request.withSettings(other)), monitor));
    }

    /** Any other run, unchecked. */
    public Simulation run(Request request) {
        Simulation run = simulator.solveUnchecked(limited(request), monitor);
        Result result = run.result();
        long steps = result.trajectory().elements()
                + MODE_WORK
                        * ((long) problem.settings().intervals()
                                + result.switches().size());
        spend((request.sensitivity() ? 3 : 1) * steps * elementWork);
        return run;
    }

    private Request limited(Request request) {
        return request.withElementLimit(elementLimit);
    }

    /** From now on, gives up on a motion that needs more elements, as one that chatters does. */
    public Shooter limitedTo(int elements) {
        elementLimit = elements;
        return this;
    }

    /** A simulation of a plan, under any law, with its cost and gaps. */
    public Shot shot(Plan plan, Simulation run) {
        Result result = run.result();
        ControlSolution applied = result.control();
        if (result.status() != Status.SOLVED || applied == null) {
            return new Shot(problem, plan, result, Double.POSITIVE_INFINITY, List.of(), scales);
        }
        inspector.on(result.trajectory(), applied, problem.parameters(plan.unknowns()));
        double[] times = new double[plan.controls().length + 1];
        Arrays.setAll(times, plan::time);
        double cost = inspector.atEnd()[inspector.terminal()];
        if (problem.settings().quadrature() == OptimalControl.Quadrature.NODES) {
            for (int k = 1; k < times.length; k++) {
                cost += times[1] * inspector.before(times[k])[inspector.running()];
            }
        } else {
            cost += run.cost();
        }
        return new Shot(
                problem,
                plan,
                result,
                Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY,
                inspector.gaps(times),
                scales);
    }

    public Sizes sizes(Candidate motion) {
        return Sizes.of(problem, inspector, motion);
    }

    void spend(long more) {
        work += more;
    }

    /** In units of some tens of nanoseconds. It is counted, not timed, so that results repeat. */
    public long work() {
        return work;
    }
}
