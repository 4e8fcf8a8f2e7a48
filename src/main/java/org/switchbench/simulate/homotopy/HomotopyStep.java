package org.switchbench.simulate.homotopy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Homotopy;
import org.switchbench.mpcc.ModeSolver;
import org.switchbench.mpcc.Motion;
import org.switchbench.mpcc.Observer;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.Signals;
import org.switchbench.mpcc.Solution;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Strategy;
import org.switchbench.mpcc.Task;
import org.switchbench.nlp.Iteration;
import org.switchbench.result.Monitor;
import org.switchbench.simulate.Request;

/** Solves the FESD equations of one step as a complementarity problem, by Scholtes' homotopy. */
final class HomotopyStep {
    /** Nothing is minimised, so the barrier only keeps the iterates central. */
    private static final Strategy STRATEGY = new Strategy(false, 0.1, 0.1, 0.1, false);

    /** A step that has more switches than its elements can hold gets twice the elements, this many times. */
    private static final int MOST_DOUBLINGS = 3;

    /** A state's size in a step is its motion, but no less than this share of its value: the rest is rounding. */
    private static final double OF_VALUE = 1e-3;

    /** A state that stops keeps this share of its size for the next step. */
    private static final double MEMORY = 0.25;

    private final SwitchedSystem system;
    private final Request request;
    private final Discretization discretization;
    private final Monitor monitor;
    private final Probe rates;
    private final double[] knots;
    private final double[] sizes;
    private int iterations;

    HomotopyStep(SwitchedSystem system, Request request, Monitor monitor) {
        this.system = system;
        this.request = request;
        this.monitor = monitor;
        discretization = request.settings().discretization();
        rates = new Probe(system, request.parameters(), system.rates());
        knots = discretization.fesd() ? system.breakpoints() : new double[0];
        sizes = new double[request.state().length];
    }

    /** How far a state can move in the last step. */
    double size(int state) {
        return sizes[state];
    }

    int iterations() {
        return iterations;
    }

    /** The step's path, or null if none was found or the monitor has cancelled. */
    @Nullable
    Path solve(double time, Dynamics.Start start, double length) {
        double[] state = start.state();
        resize(time, state, length);
        Scales scales = new Scales(
                sizes, Arrays.stream(request.controls()).map(Math::abs).toArray());
        for (int doublings = 0;
                doublings <= (discretization.fesd() ? MOST_DOUBLINGS : 0) && !monitor.cancelled();
                doublings++) {
            Path guess = guess(time, state, length, discretization.elements() << doublings);
            Dynamics dynamics = new Dynamics(system, discretization, request.parameters(), start, scales, guess);
            Solution solution = system.switches().isEmpty()
                    ? new ModeSolver(dynamics, Task.NONE, this::follow).solve(guess, false)
                    : new Homotopy(dynamics, Task.NONE, guess, STRATEGY, this::follow).finish();
            if (solution.exact()) {
                double[] end = solution.path().lastElement().last();
                Arrays.setAll(sizes, i -> Math.max(MEMORY * sizes[i], Math.abs(end[i] - state[i])));
                return solution.path();
            }
        }
        return null;
    }

    /** Follows the field of either side for a step, and on from there for states that are at rest so far. */
    private void resize(double time, double[] state, double length) {
        double[] alphas = new double[system.switches().size()];
        double[] reach = new double[state.length];
        for (int side = 0; side < 2; side++) {
            Arrays.fill(alphas, side);
            double[] point = state.clone();
            for (int pass = 0;
                    pass < state.length && (pass == 0 || Arrays.stream(reach).anyMatch(r -> r == 0));
                    pass++) {
                double[] rate = rates.at(point, request.controls(), alphas, time + length / 2);
                for (int i = 0; i < state.length; i++) {
                    if ((pass == 0 || reach[i] == 0) && Double.isFinite(rate[i])) {
                        reach[i] = Math.max(reach[i], length * Math.abs(rate[i]));
                        point[i] = state[i] + length * rate[i];
                    }
                }
            }
        }
        Arrays.setAll(sizes, i -> Math.max(Math.max(sizes[i], reach[i]), OF_VALUE * Math.abs(state[i])));
    }

    private Path guess(double time, double[] state, double length, int elements) {
        int functions = system.switches().size();
        Motion resting = Motion.undecided(functions, any -> state);
        double[] times = Signals.split(
                0, length, Arrays.stream(knots).map(knot -> knot - time).toArray(), length);
        List<Span> spans = IntStream.range(1, times.length)
                .mapToObj(p -> Span.of(
                        0,
                        times[p - 1],
                        times[p],
                        Tableau.of(discretization),
                        resting,
                        List.of(Phase.undecided(functions, 1)),
                        elements))
                .toList();
        return new Path(time, spans, new double[][] {request.controls()});
    }

    private Iteration.Listener follow(Observer.Solve solve) {
        return iteration -> {
            iterations += Math.min(1, iteration.number());
            return !monitor.cancelled();
        };
    }
}
