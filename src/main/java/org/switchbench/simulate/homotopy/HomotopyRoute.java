package org.switchbench.simulate.homotopy;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.SimulationSettings;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Path;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Tracer;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Switches;

/**
 * Simulation by the published route: one complementarity problem for each step. It needs no prediction of the modes,
 * and is about a thousand times slower than the active-set route.
 */
@API(status = INTERNAL)
public final class HomotopyRoute {
    /** With error control the first step is this share of the horizon, and none is longer than twice that. */
    private static final double FIRST_STEP = 0.02;

    /** A step below this share of the horizon has stalled. */
    private static final double SHORTEST_STEP = 1e-10;

    /** The error of a step cannot be told below the tolerance of its solves. */
    private static final double FINEST_TOLERANCE = 1e-11;

    private static final double SAFETY = 0.8;
    private static final double MOST_SHRINKING = 0.2;
    private static final double MOST_GROWTH = 3;

    private final SwitchedSystem system;
    private final Request request;
    private final SimulationSettings settings;
    private final Monitor monitor;
    private final HomotopyStep step;
    private final Tableau tableau;
    private final Tracer tracer;

    private final double[] largest;
    private double time;
    private Dynamics.Start start;

    /** Goes on from the end of a trajectory, or starts as the request says. */
    public HomotopyRoute(SwitchedSystem system, Request request, @Nullable Trajectory soFar, Monitor monitor) {
        this.system = system;
        this.request = request;
        this.monitor = monitor;
        settings = request.settings();
        step = new HomotopyStep(system, request, monitor);
        tableau = Tableau.of(settings.discretization());
        tracer = new Tracer(system, tableau, request.startTime(), request.state());
        if (soFar != null) {
            tracer.add(soFar);
        }
        time = tracer.trajectory().endTime();
        start = new Dynamics.Start(tracer.trajectory().finalState(), Set.of());
        largest = Arrays.stream(start.state()).map(Math::abs).toArray();
    }

    /** {@code residual} evaluates the FESD equations, given the boundaries at which the step size may change. */
    public Result run(ToDoubleBiFunction<Trajectory, IntPredicate> residual) {
        long began = System.nanoTime();
        boolean finished = settings.steps() == SimulationSettings.AUTO ? followError() : followGrid();
        Trajectory trajectory = tracer.trajectory();
        List<Switch> switches =
                Switches.of(system, trajectory, !settings.discretization().fesd());
        Status status = finished ? Status.SOLVED : monitor.cancelled() ? Status.CANCELLED : Status.FAILED;
        String now = "t = " + Notation.number(time, 8);
        String cause = trajectory.elements() > request.elementLimit()
                ? "the limit on elements was reached"
                : "the homotopy found no solution of the next step";
        String message = switch (status) {
            case SOLVED ->
                "Simulated to " + now + " by homotopy, with " + switches.size()
                        + (switches.size() == 1 ? " switch." : " switches.");
            case CANCELLED -> "Cancelled at " + now + ".";
            default -> "Stopped at " + now + ": " + cause + ".";
        };
        IntPredicate free = boundary ->
                tracer.endsSpan(boundary) || !settings.discretization().equilibration();
        return new Result(
                status,
                message,
                List.of(),
                trajectory,
                switches,
                (System.nanoTime() - began) / 1e9,
                step.iterations(),
                residual.applyAsDouble(trajectory, free),
                null,
                null);
    }

    private boolean followGrid() {
        for (int k = 1; k <= settings.steps(); k++) {
            double end = k == settings.steps()
                    ? request.endTime()
                    : request.startTime() + settings.horizon() * k / settings.steps();
            if (end - time < SHORTEST_STEP * settings.horizon()) {
                continue;
            }
            Path path = step.solve(time, start, end - time);
            if (path == null || !accept(path, end)) {
                return false;
            }
        }
        return true;
    }

    /** Compares one step with two of half its length, and keeps those. */
    private boolean followError() {
        double length = FIRST_STEP * settings.horizon();
        int order = settings.discretization().fesd() ? tableau.order() : 1;
        while (time < request.endTime()) {
            if (length < SHORTEST_STEP * settings.horizon() || monitor.cancelled()) {
                return false;
            }
            double end = time + length / SAFETY >= request.endTime() ? request.endTime() : time + length;
            double middle = (time + end) / 2;
            Path whole = step.solve(time, start, end - time);
            Path first = whole == null ? null : step.solve(time, start, middle - time);
            Path second = first == null ? null : step.solve(middle, endOf(first), end - middle);
            if (whole == null || first == null || second == null) {
                length *= MOST_SHRINKING;
                continue;
            }
            double error =
                    error(whole.lastElement().last(), second.lastElement().last());
            double factor =
                    Math.max(MOST_SHRINKING, Math.min(MOST_GROWTH, SAFETY * Math.pow(error, -1.0 / (order + 1))));
            length = Math.min(factor * (end - time), 2 * FIRST_STEP * settings.horizon());
            if (error <= 1 && !(accept(first, middle) && accept(second, end))) {
                return false;
            }
        }
        return true;
    }

    /** The largest difference over its tolerance, each state measured against the most that it has been. */
    private double error(double[] coarse, double[] fine) {
        double tolerance = Math.max(FINEST_TOLERANCE, settings.tolerance());
        double error = 0;
        for (int i = 0; i < fine.length; i++) {
            double size = Math.max(Math.max(largest[i], Math.abs(fine[i])), step.size(i));
            error = Math.max(error, size > 0 ? Math.abs(coarse[i] - fine[i]) / (tolerance * size) : 0);
        }
        return error;
    }

    /** Returns whether the run may go on. */
    private boolean accept(Path path, double end) {
        tracer.add(path, end);

        time = end;
        start = endOf(path);
        Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(start.state()[i])));
        monitor.report(Progress.of("homotopy", (time - request.startTime()) / settings.horizon()));
        return tracer.trajectory().elements() <= request.elementLimit();
    }

    private static Dynamics.Start endOf(Path path) {
        var last = path.lastElement();
        List<Integer> sides = last.sides().get(last.sides().size() - 1);
        return new Dynamics.Start(
                last.last(),
                IntStream.range(0, sides.size())
                        .filter(j -> sides.get(j) == 0)
                        .boxed()
                        .collect(Collectors.toSet()));
    }
}
