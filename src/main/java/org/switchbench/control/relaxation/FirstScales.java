package org.switchbench.control.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Sizes;
import org.switchbench.model.SimulationSettings;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** First sizes of the states and controls, from what the problem states and from where its controls can take it. */
final class FirstScales {
    /** Each control is pushed this way in turn, for an eighth of the horizon, so that integrators come back. */
    private static final int[] PUSHES = {1, -1, -1, 1};

    /** Only orders of magnitude matter. */
    private static final int STEPS = 3;

    private static final int MOST_ELEMENTS = 100;

    private FirstScales() {}

    static Scales scales(ControlProblem problem, Path guess, Monitor monitor) {
        double[] controls = problem.controlSizes(guess.controls());
        List<double[]> visited = new ArrayList<>(pushed(problem, guess, controls, monitor));
        guess.spans().forEach(span -> visited.add(span.state(span.end())));
        visited.add(problem.initialState());
        visited.addAll(new Goal(problem, guess, stateSizes(problem, visited)).waypoints());
        return new Scales(stateSizes(problem, visited), controls);
    }

    private static double[] stateSizes(ControlProblem problem, List<double[]> visited) {
        double[] lower = problem.stateLower();
        double[] upper = problem.stateUpper();
        double[] sizes = new double[lower.length];
        List<double[]> allowed = new ArrayList<>();
        for (double[] state : visited) {
            double[] inside = new double[state.length];
            Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], state[i])));
            allowed.add(inside);
        }
        Arrays.setAll(sizes, i -> {
            double size = Sizes.extent(allowed, i);
            return size > 0 ? size : lower[i] < upper[i] ? Math.min(1, upper[i] - lower[i]) : 1;
        });
        return sizes;
    }

    private static List<double[]> pushed(ControlProblem problem, Path guess, double[] sizes, Monitor monitor) {
        Simulator simulator = problem.simulator();
        double length = guess.horizon() / (2 * PUSHES.length);
        Request request = Request.of(problem.system())
                .withSettings(SimulationSettings.DEFAULT.withHorizon(length).withSteps(STEPS))
                .withElementLimit(MOST_ELEMENTS);
        double[] lower = problem.controlLower();
        double[] upper = problem.controlUpper();
        List<double[]> visited = new ArrayList<>();
        double[] state = problem.initialState();
        for (int p = 0; p < PUSHES.length; p++) {
            int turn = p;
            double[] input = new double[sizes.length];
            // Controls are out of step with each other, so that their effects do not cancel.
            Arrays.setAll(
                    input,
                    i -> Math.max(
                            lower[i],
                            Math.min(
                                    upper[i], guess.controls()[0][i] + PUSHES[(turn + i) % PUSHES.length] * sizes[i])));
            Result run = simulator.trace(request.startingAt(p * length, state).withControls(input), monitor);
            if (run.status() != Status.SOLVED) {
                break;
            }
            for (int e = 1; e <= run.trajectory().elements(); e++) {
                visited.add(run.trajectory().state(e));
            }
            state = run.trajectory().finalState();
        }
        return visited;
    }
}
