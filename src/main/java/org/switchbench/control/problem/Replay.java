package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/**
 * Simulates each control interval accurately, from its own first node under its control, and compares the end with the
 * next node. Each state is measured against its range over the nodes.
 */
public final class Replay {
    /** A state whose range is under this share of the largest is measured against the largest. */
    private static final double STILL = 1e-3;

    /** With contacts both sides go on for this share of an interval, since an impact may fall on the boundary. */
    private static final double OVERRUN = 0.01;

    /** The simulation's tolerance as a share of the replay's. */
    private static final double ACCURACY = 1e-3;

    /** An interval that needs more elements than this counts as failed. */
    private static final int MOST_ELEMENTS = 20_000;

    private final ControlSolution solution;
    private final List<String> names;
    private final double[] ranges;
    private final double[][] defects;
    private final double[] costs;
    private final List<Result> runs = new ArrayList<>();

    private Replay(ControlProblem problem, ControlSolution solution, double resolution, Monitor monitor) {
        this.solution = solution;
        SwitchedSystem system = problem.system();
        names = system.stateNames();
        ranges = ranges(solution.nodes(), resolution);
        defects = new double[solution.controls().length][names.size()];
        costs = new double[defects.length];
        Simulator simulator = problem.simulator();
        double tolerance =
                Math.max(1e-12, Math.min(1e-5, ACCURACY * problem.settings().replayTolerance()));
        SimulationSettings settings = SimulationSettings.DEFAULT.withErrorControl(tolerance);
        Request request = Request.of(system).withElementLimit(MOST_ELEMENTS);
        double[] times = solution.times();
        for (int k = 0; k < defects.length; k++) {
            double length = times[k + 1] - times[k];
            double overrun = system.contacts().isEmpty() ? 0 : OVERRUN * length;
            Request held = request.withControls(solution.controls()[k]);
            Result run = simulator.trace(
                    held.withSettings(settings.withHorizon(length + overrun)).startingAt(times[k], solution.nodes()[k]),
                    monitor);
            runs.add(run);
            costs[k] = simulator.cost();
            double[] claimed = overrun == 0
                    ? solution.nodes()[k + 1]
                    : end(simulator.trace(
                            held.withSettings(settings.withHorizon(overrun))
                                    .startingAt(times[k + 1], solution.nodes()[k + 1]),
                            monitor));
            double[] reached = end(run);
            Arrays.setAll(
                    defects[k],
                    i -> Double.isNaN(reached[i] - claimed[i])
                            ? Double.POSITIVE_INFINITY
                            : Math.abs(reached[i] - claimed[i]));
        }
    }

    /** An interval whose simulation fails, or is stopped by the monitor, has an infinite error. */
    public static Replay of(ControlProblem problem, ControlSolution solution, Monitor monitor) {
        return of(problem, solution, Double.MIN_NORMAL, monitor);
    }

    /** The same, where a motion whose every range is below {@code resolution} is the solver's noise around rest. */
    public static Replay of(ControlProblem problem, ControlSolution solution, double resolution, Monitor monitor) {
        return new Replay(problem, solution, resolution, monitor);
    }

    private static double[] end(Result run) {
        double[] state = run.trajectory().finalState();
        if (run.status() != Status.SOLVED) {
            Arrays.fill(state, Double.NaN);
        }
        return state;
    }

    /** What each state's error is measured against. A motion whose every range is below {@code resolution} is at rest. */
    @API(status = INTERNAL)
    public static double[] ranges(double[][] nodes, double resolution) {
        double[] ranges = new double[nodes[0].length];
        // Where nothing moves but for rounding, the states' own values are the only measure.
        double largest = resolution;
        for (int i = 0; i < ranges.length; i++) {
            double lowest = nodes[0][i];
            double highest = lowest;
            for (double[] node : nodes) {
                lowest = Math.min(lowest, node[i]);
                highest = Math.max(highest, node[i]);
            }
            ranges[i] = highest - lowest;
            largest = Math.max(largest, Math.max(ranges[i], Math.sqrt(Math.ulp(1.0)) * Math.abs(nodes[0][i])));
        }
        for (int i = 0; i < ranges.length; i++) {
            ranges[i] = ranges[i] < STILL * largest ? largest : ranges[i];
        }
        return ranges;
    }

    public double error() {
        return error(worst());
    }

    public double error(int interval) {
        int state = worstState(interval);
        return defects[interval][state] / ranges[state];
    }

    /** How far the replay of an interval ends from its node, in a state's own units. */
    public double defect(int interval, int state) {
        return defects[interval][state];
    }

    /** The running cost along the replay of an interval; with contacts it includes the overrun. */
    public double cost(int interval) {
        return costs[interval];
    }

    public Result run(int interval) {
        return runs.get(interval);
    }

    /** The interval with the largest error. */
    public int worst() {
        return largest(defects.length, this::error);
    }

    private int worstState(int interval) {
        return largest(ranges.length, i -> defects[interval][i] / ranges[i]);
    }

    private static int largest(int count, java.util.function.IntToDoubleFunction value) {
        int largest = 0;
        for (int i = 1; i < count; i++) {
            largest = value.applyAsDouble(i) > value.applyAsDouble(largest) ? i : largest;
        }
        return largest;
    }

    /** The worst interval, as a clause for a message. */
    public String describe() {
        int k = worst();
        String place = Figures.interval(k, solution.times());
        return Double.isFinite(error(k))
                ? "the replay of " + place + " misses " + names.get(worstState(k)) + " by " + Figures.percent(error(k))
                        + " of its range"
                : "the replay of " + place + " fails"
                        + (runs.get(k).status() == Status.SOLVED
                                ? ""
                                : " (" + runs.get(k).message().replaceFirst("\\.$", "") + ")");
    }
}
