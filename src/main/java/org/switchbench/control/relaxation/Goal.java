package org.switchbench.control.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;

/**
 * Where the costs and terminal constraints would have the state if the dynamics did not matter. It gives sizes to states
 * that start at rest, and a second guess.
 */
final class Goal {
    /** Enough for a guess; separate squares and single-state constraints need one. */
    private static final int SWEEPS = 3;

    /** A parabola whose bend is below this share of its values is rounding. */
    private static final double FLAT = 1e-9;

    /** The course is worked out at this many times after the start, and is straight in between. */
    private static final int WAYPOINTS = 4;

    private final double horizon;
    private final double[][] waypoints = new double[WAYPOINTS + 1][];

    /** Each waypoint is where the running cost wants the state, moved its share of the way to the final state. */
    Goal(ControlProblem problem, Path guess, double[] sizes) {
        horizon = guess.horizon();
        SwitchedSystem system = problem.system();
        double[] controls = guess.controls()[guess.controls().length - 1];
        double[] alphas = guess.lastElement().alphas()[0];
        List<Expr> outputs = new ArrayList<>(List.of(
                problem.runningCost(),
                problem.terminalCost().plus(problem.runningCost().times(horizon))));
        problem.terminal().forEach(constraint -> outputs.add(constraint.gap()));
        Probe probe = new Probe(system, system.parameterValues(), outputs);
        waypoints[0] = problem.initialState();
        for (int w = 1; w <= WAYPOINTS; w++) {
            double time = horizon * w / WAYPOINTS;
            waypoints[w] = lowest(state -> probe.at(state, controls, alphas, time)[0], waypoints[w - 1], sizes);
        }
        double[] end = lowest(state -> probe.at(state, controls, alphas, horizon)[1], waypoints[WAYPOINTS], sizes);
        for (int sweep = 0; sweep < SWEEPS * problem.terminal().size(); sweep++) {
            int c = sweep % problem.terminal().size();
            project(problem.terminal().get(c), state -> probe.at(state, controls, alphas, horizon)[2 + c], end, sizes);
        }
        double[] lower = problem.stateLower();
        double[] upper = problem.stateUpper();
        for (int w = 1; w <= WAYPOINTS; w++) {
            for (int i = 0; i < end.length; i++) {
                double value = waypoints[w][i] + (end[i] - waypoints[WAYPOINTS][i]) * w / WAYPOINTS;
                waypoints[w][i] = Math.max(lower[i], Math.min(upper[i], value));
            }
        }
    }

    List<double[]> waypoints() {
        return List.of(waypoints);
    }

    double[] at(double time) {
        double place = WAYPOINTS * time / horizon;
        int w = Math.min(WAYPOINTS - 1, (int) place);
        double[] state = new double[waypoints[0].length];
        for (int i = 0; i < state.length; i++) {
            state[i] = waypoints[w][i] + (place - w) * (waypoints[w + 1][i] - waypoints[w][i]);
        }
        return state;
    }

    private static double[] lowest(ToDoubleFunction<double[]> cost, double[] from, double[] sizes) {
        double[] state = from.clone();
        for (int sweep = 0; sweep < SWEEPS * state.length; sweep++) {
            descend(cost, state, sweep % state.length, sizes[sweep % state.length]);
        }
        return state;
    }

    private static double moved(ToDoubleFunction<double[]> function, double[] state, int i, double by) {
        double[] other = state.clone();
        other[i] += by;
        return function.applyAsDouble(other);
    }

    /** Moves one state to the lowest point of a parabola through the cost, if that is lower. */
    private static void descend(ToDoubleFunction<double[]> cost, double[] state, int i, double size) {
        double here = cost.applyAsDouble(state);
        double below = moved(cost, state, i, -size);
        double above = moved(cost, state, i, size);
        double bend = below - 2 * here + above;
        double step = size * (below - above) / (2 * bend);
        if (bend > FLAT * (Math.abs(below) + Math.abs(above))
                && moved(cost, state, i, step) < here - FLAT * Math.abs(here)) {
            state[i] += step;
        }
    }

    /** The shortest step, in the states' sizes, to where a secant of the gap is zero. */
    private static void project(Constraint constraint, ToDoubleFunction<double[]> gap, double[] state, double[] sizes) {
        double here = gap.applyAsDouble(state);
        if (constraint.breach(here) == 0) {
            return;
        }
        double[] slopes = new double[state.length];
        Arrays.setAll(slopes, i -> moved(gap, state, i, sizes[i] / 2) - moved(gap, state, i, -sizes[i] / 2));
        double norm = Arrays.stream(slopes).map(slope -> slope * slope).sum();
        double[] next = new double[state.length];
        Arrays.setAll(next, i -> state[i] - here * slopes[i] * sizes[i] / norm);
        if (norm > 0 && constraint.breach(gap.applyAsDouble(next)) < constraint.breach(here)) {
            System.arraycopy(next, 0, state, 0, state.length);
        }
    }
}
