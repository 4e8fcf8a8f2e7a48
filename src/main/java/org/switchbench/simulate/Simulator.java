package org.switchbench.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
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

/**
 * A system compiled for simulation. An instance serves one thread and any number of runs; {@link #copy} is cheap.
 * Numerical trouble is a status with the trajectory so far, never an exception.
 */
public final class Simulator {
    private final SwitchedSystem system;
    private final Kernels kernels;
    private final double[] breakpoints;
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
                                .filter(node -> node.op() == Op.CURVE)
                                .flatMapToDouble(
                                        node -> Arrays.stream(node.function().knots())))
                .sorted()
                .toArray();
        return new Simulator(system, Kernels.of(new ModeEquations(system, runningCost)), breakpoints);
    }

    /** The same simulator, for another thread. */
    public Simulator copy() {
        return new Simulator(system, kernels.copy(), breakpoints);
    }

    public Result run(Request request, Monitor monitor) {
        requireFit(request);
        return route(request, monitor);
    }

    /** A run by the active-set route for a caller that wants only the motion. It has no summary and no residual. */
    public Result trace(Request request, Monitor monitor) {
        requireFit(request);
        return byActiveSet(request, false, monitor);
    }

    private void requireFit(Request request) {
        if (request.state().length != system.states().size()
                || request.controls().length != system.controls().size()
                || request.parameters().length != system.parameters().size()) {
            throw new IllegalArgumentException("the request's states, controls or parameters do not fit the system");
        }
    }

    private Result byActiveSet(Request request, boolean reviewed, Monitor monitor) {
        ActiveSetRoute route = new ActiveSetRoute(kernels, breakpoints, request, monitor);
        Result result = route.run(reviewed);
        cost = route.cost();
        return result;
    }

    private Result route(Request request, Monitor monitor) {
        boolean wanted = request.settings().solver() == SimulationSettings.Solver.HOMOTOPY;
        boolean possible = system.contacts().isEmpty() && !request.sensitivity();
        if (wanted && possible) {
            return byHomotopy(request, null, monitor);
        }
        Result result = byActiveSet(request, true, monitor);
        if (wanted) {
            return result.withNote(
                    "The active-set route was used: the homotopy handles neither contacts nor sensitivities.");
        }
        // A homotopy would step over a blow-up, so it takes over only where no mode was found, and only in a full run.
        boolean lost = result.status() == Status.FAILED && result.message().contains("no way to go on");
        if (!lost || !possible || request.elementLimit() < Integer.MAX_VALUE) {
            return result;
        }
        Result rest = byHomotopy(request, result.trajectory(), monitor);
        return rest.status() == Status.FAILED
                ? result
                : rest.withSeconds(result.seconds() + rest.seconds())
                        .withNote("The active-set route found no way on at t = "
                                + Notation.number(result.trajectory().endTime(), 8)
                                + ", so the homotopy took over there.");
    }

    private Result byHomotopy(Request request, @Nullable Trajectory soFar, Monitor monitor) {
        return new HomotopyRoute(system, request, soFar, monitor)
                .run((trajectory, free) -> residual(request, trajectory, element -> request.controls(), free));
    }

    /**
     * The largest residual of the FESD equations on a trajectory that was found otherwise, with the request's settings.
     *
     * @param controls of each element, as the same array for as long as they stay the same
     * @param free the boundaries at which the step size may change although the mode does not
     */
    public double residual(Request request, Trajectory trajectory, IntFunction<double[]> controls, IntPredicate free) {
        return new FesdResidual(new VectorField(kernels, breakpoints, request), request, trajectory)
                .withControls(controls)
                .evaluate(free);
    }

    /** The integral of the running cost over the last run, in physical time. */
    public double cost() {
        return cost;
    }
}
