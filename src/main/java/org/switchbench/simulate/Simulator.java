package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Feature;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Op;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.equations.Kernels;
import org.switchbench.simulate.equations.ModeEquations;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.homotopy.HomotopyRoute;
import org.switchbench.simulate.verify.FesdResidual;
import org.switchbench.simulate.verify.LastCheck;

/**
 * A system compiled for simulation. An instance serves one thread and any number of runs; {@link #copy} is cheap.
 * Numerical trouble is a status with the trajectory so far, never an exception.
 */
public final class Simulator {
    /** A run that fails its check is solved again, to this share of its tolerance. */
    private static final double MORE_CARE = 0.01;

    /** It may take this many times the elements. */
    private static final int CAREFUL_ELEMENTS = 100;

    /** A run that chose five stages and failed within this many elements is tried again with three. */
    private static final int WORTH_REPEATING = 100_000;

    /** Below this a tolerance asks for less than rounding. */
    static final double FINEST_TOLERANCE = 1e-14;

    private final SwitchedSystem system;
    private final Kernels kernels;
    private final double[] breakpoints;
    private @Nullable LastCheck check;
    private double cost;

    private Simulator(SwitchedSystem system, Kernels kernels, double[] breakpoints) {
        this.system = system;
        this.kernels = kernels;
        this.breakpoints = breakpoints;
    }

    /** The model's own simulation. */
    public static Result simulate(SwitchedSystem system, Monitor monitor) {
        return of(system).run(Request.of(system), monitor);
    }

    /** A simulator in which each control follows its value. Results refer to {@link SwitchedSystem#driven}. */
    public static Simulator of(SwitchedSystem system) {
        return withHeldControls(system.driven(), Expr.ZERO);
    }

    /** A simulator whose requests give constant controls, and which integrates a running cost; zero for none. */
    public static Simulator withHeldControls(SwitchedSystem system, Expr runningCost) {
        double[] breakpoints = DoubleStream.concat(
                        Arrays.stream(system.breakpoints()),
                        Graph.order(List.of(runningCost)).stream()
                                .filter(node -> node.op() == Op.CURVE && node.operand(0) == system.time())
                                .flatMapToDouble(
                                        node -> Arrays.stream(node.function().knots())))
                .sorted()
                .toArray();
        return new Simulator(
                system, Kernels.of(new ModeEquations(system.withJumpsExposed(), runningCost)), breakpoints);
    }

    /** The same simulator, for another thread. */
    public Simulator copy() {
        return new Simulator(system, kernels.copy(), breakpoints);
    }

    /** The result is solved only if it has passed a check that is independent of the solver. */
    public Result run(Request request, Monitor monitor) {
        return solve(request, monitor).result();
    }

    /** The same, with all that the run gives. */
    @API(status = INTERNAL)
    public Simulation solve(Request request, Monitor monitor) {
        requireFit(request);
        Simulation run = route(request, false, monitor);
        Result first = run.result();
        if (first.status() != Status.UNVERIFIED) {
            return run;
        }
        SimulationSettings settings = request.settings();
        double tolerance = Math.min(settings.tolerance(), Math.max(FINEST_TOLERANCE, MORE_CARE * settings.tolerance()));
        long elements = Math.min(
                request.elementLimit(),
                CAREFUL_ELEMENTS * Math.max(1000L, first.trajectory().elements()));
        Simulation again = route(
                request.withSettings(settings.withErrorControl(tolerance)).withElementLimit((int) elements),
                true,
                monitor);
        Result second = again.result();
        double seconds = first.seconds() + second.seconds();
        return second.status() == Status.FAILED
                ? run.with(first.withNote("A more careful run did not finish. " + second.message())
                        .withSeconds(seconds))
                : again.with(second.withSeconds(seconds));
    }

    /** A run by the active-set route for a caller that wants only the motion. It has no summary and no residual. */
    public Result trace(Request request, Monitor monitor) {
        return solveUnchecked(request, monitor).result();
    }

    /** The same, with all that the run gives. */
    @API(status = INTERNAL)
    public Simulation solveUnchecked(Request request, Monitor monitor) {
        requireFit(request);
        return byActiveSet(request, null, false, monitor);
    }

    private void requireFit(Request request) {
        if (request.state().length != system.states().size()
                || request.controls().length != system.controls().size()
                || request.parameters().length != system.parameters().size()) {
            throw new IllegalArgumentException("the request's states, controls or parameters do not fit the system");
        }
    }

    private Simulation byActiveSet(Request request, @Nullable LastCheck review, boolean careful, Monitor monitor) {
        Order order = Order.chosen(request, breakpoints);
        Simulation run = new ActiveSetRoute(kernels, breakpoints, request, order, careful, monitor).run(system, review);
        Result first = run.result();
        boolean brief = first.trajectory().elements() < Math.min(WORTH_REPEATING, request.elementLimit());
        Order usual = Order.stated(request.settings());
        if (order.tableau() != usual.tableau()
                && (run.stop() == Stop.NO_MODE || run.stop() == Stop.CRAWL || (run.stop() == Stop.FAILURE && brief))) {
            // A polynomial of high degree gains nothing where the motion is singular, and its iteration may give up
            // sooner.
            run = new ActiveSetRoute(kernels, breakpoints, request, usual, careful, monitor).run(system, review);
            run = run.with(
                    run.result().withSeconds(first.seconds() + run.result().seconds()));
        }
        cost = run.cost();
        return run;
    }

    private Simulation route(Request request, boolean careful, Monitor monitor) {
        boolean wanted = request.settings().solver() == SimulationSettings.Solver.HOMOTOPY;
        if (wanted && beyondHomotopy(request).isEmpty()) {
            Result result = byHomotopy(request, null, monitor);
            return new Simulation(result, Stop.of(result.status()), 0, List.of());
        }
        check = check == null ? new LastCheck(kernels.equations.system) : check;
        Simulation run = byActiveSet(request, check, careful, monitor);
        Result result = run.result();
        if (wanted) {
            return run.with(result.withNote(
                    "The active-set route was used: the homotopy does not handle " + beyondHomotopy(request) + "."));
        }
        // A homotopy would step over a blow-up, so it takes over only where no mode was found, and only in a full run.
        if (run.stop() != Stop.NO_MODE
                || !beyondHomotopy(request).isEmpty()
                || request.elementLimit() < Integer.MAX_VALUE) {
            return run;
        }
        Result rest = byHomotopy(request, result.trajectory(), monitor);
        return rest.status() == Status.FAILED
                ? run
                : new Simulation(
                        rest.withSeconds(result.seconds() + rest.seconds())
                                .withNote("The active-set route found no way on at t = "
                                        + Notation.number(result.trajectory().endTime(), 8)
                                        + ", so the homotopy took over there."),
                        Stop.of(rest.status()),
                        0,
                        List.of());
    }

    /** What in a run the homotopy cannot do, in words; or nothing. */
    private String beyondHomotopy(Request request) {
        if (!system.contacts().isEmpty() || request.sensitivity()) {
            return "contacts or sensitivities";
        }
        return request.options().law() != null ? "control laws" : Feature.among(system, Feature.values());
    }

    private Result byHomotopy(Request request, @Nullable Trajectory soFar, Monitor monitor) {
        Result result = new HomotopyRoute(system, request, soFar, monitor)
                .run((trajectory, free) -> residual(request, trajectory, element -> request.controls(), free));
        return new LastCheck(system).judge(result, result.trajectory(), request, null, element -> false);
    }

    /**
     * The largest residual of the FESD equations on a trajectory that was found otherwise, with the request's settings.
     *
     * @param controls of each element, as the same array for as long as they stay the same
     * @param free the boundaries at which the step size may change although the mode does not
     */
    public double residual(Request request, Trajectory trajectory, IntFunction<double[]> controls, IntPredicate free) {
        return fesdResidual(request, trajectory).withControls(controls).evaluate(free);
    }

    /** By state, what rounding alone does to it in an element of this trajectory. */
    double[] stateNoise(Request request, Trajectory trajectory) {
        return fesdResidual(request, trajectory).stateNoise();
    }

    private FesdResidual fesdResidual(Request request, Trajectory trajectory) {
        Kernels own = kernels.equations.system == system ? kernels : Kernels.of(new ModeEquations(system, Expr.ZERO));
        return new FesdResidual(new VectorField(own, breakpoints, request), request, trajectory);
    }

    /** The integral of the running cost over the last run, in physical time. */
    public double cost() {
        return cost;
    }
}
