package org.switchbench.control.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Motion;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;
import org.switchbench.mpcc.Signals;
import org.switchbench.mpcc.Span;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;

/** First paths on the problem's grid: from the user's guesses, or from an earlier result. */
final class Guesses {
    /** Knots become boundaries up to this many for each control interval; denser ones are left to the quadrature. */
    private static final int KNOTS_PER_INTERVAL = 4;

    private final ControlProblem problem;
    private final int functions;
    private final Discretization discretization;

    Guesses(ControlProblem problem) {
        this.problem = problem;
        functions = problem.system().switches().size();
        discretization = problem.settings().discretization();
    }

    /** The user's guesses; a state without one stays at its initial value. */
    Path stated() {
        return towards(time -> problem.initialState());
    }

    /** The same, but each state without a guess follows the given course, which gives a new array each time. */
    Path towards(DoubleFunction<double[]> course) {
        List<Boolean> guessed =
                Lists.map(problem.system().stateNames(), problem.settings().guess()::containsKey);
        Motion motion =
                Motion.undecided(functions, time -> time == 0 ? problem.initialState() : aim(course, guessed, time));
        return lay(
                problem.settings().horizon().guess(),
                motion,
                problem::guessControl,
                (start, end) -> List.of(Phase.undecided(functions, 1)));
    }

    private double[] aim(DoubleFunction<double[]> course, List<Boolean> guessed, double time) {
        double[] state = course.apply(time);
        if (guessed.contains(true)) {
            double[] guess = problem.guessState(time);
            Arrays.setAll(state, i -> guessed.get(i) ? guess[i] : state[i]);
        }
        return state;
    }

    /**
     * An earlier trajectory, stretched to this horizon. States and controls are matched by name, and new ones take the
     * user's guess. The modes are kept only if {@code sameModes}.
     */
    Path following(Trajectory earlier, @Nullable ControlSolution inputs, boolean sameModes) {
        OptimalControl.Horizon range = problem.settings().horizon();
        double horizon = Math.max(range.min(), Math.min(range.max(), earlier.endTime()));
        double stretch = earlier.endTime() / horizon;
        List<String> names = problem.system().stateNames();
        Motion motion = new Motion() {
            @Override
            public double[] state(double time) {
                return matched(names, problem.guessState(time), earlier.stateNames(), earlier.stateAt(stretch * time));
            }

            @Override
            public double[] alphas(double time) {
                int e = earlier.elementAt(stretch * time);
                double[] alphas = new double[functions];
                Arrays.setAll(alphas, j -> sameModes ? earlier.alpha(e, earlier.fraction(e, stretch * time), j) : 0.5);
                return alphas;
            }
        };
        return lay(
                horizon,
                motion,
                time -> inputs == null
                        ? problem.guessControl(time)
                        : matched(
                                problem.controlNames(),
                                problem.guessControl(time),
                                inputs.controlNames(),
                                inputs.controls()[inputs.intervalAt(stretch * time)]),
                (start, end) -> sameModes && discretization.fesd()
                        ? phases(earlier, stretch * start, stretch * end)
                        : List.of(Phase.undecided(functions, 1)));
    }

    private static double[] matched(List<String> names, double[] guesses, List<String> earlierNames, double[] earlier) {
        double[] values = new double[guesses.length];
        Arrays.setAll(values, i -> {
            int found = earlierNames.indexOf(names.get(i));
            return found >= 0 && Double.isFinite(earlier[found]) ? earlier[found] : guesses[i];
        });
        return values;
    }

    private static List<Phase> phases(Trajectory trajectory, double start, double end) {
        List<Phase> phases = new ArrayList<>();
        for (int e = trajectory.elementAt(start); e <= trajectory.elementAt(end); e++) {
            double overlap = Math.min(end, trajectory.time(e + 1)) - Math.max(start, trajectory.time(e));
            phases.add(new Phase(signs(trajectory.mode(e)), Math.max(0, overlap)));
        }
        return Phase.without(Phase.joined(phases), Phase.EMPTY);
    }

    private Path lay(
            double horizon,
            Motion motion,
            DoubleFunction<double[]> inputs,
            BiFunction<Double, Double, List<Phase>> phases) {
        int intervals = problem.settings().intervals();
        double[] knots = knots(horizon);
        double[] lower = problem.controlLower();
        double[] upper = problem.controlUpper();
        Tableau tableau = Tableau.of(discretization);
        List<Span> spans = new ArrayList<>();
        double[][] controls = new double[intervals][];
        for (int k = 0; k < intervals; k++) {
            double start = horizon * k / intervals;
            double end = k + 1 == intervals ? horizon : horizon * (k + 1) / intervals;
            double[] input = inputs.apply((start + end) / 2);
            Arrays.setAll(input, i -> Math.max(lower[i], Math.min(upper[i], input[i])));
            controls[k] = input;
            double[] times = Signals.split(start, end, knots, horizon);
            for (int p = 1; p < times.length; p++) {
                spans.add(Span.of(
                        k,
                        times[p - 1],
                        times[p],
                        tableau,
                        motion,
                        phases.apply(times[p - 1], times[p]),
                        discretization.elements()));
            }
        }
        return new Path(0, List.copyOf(spans), controls);
    }

    /** A grid that stretches with a free end time cannot keep a boundary on a knot. */
    private double[] knots(double horizon) {
        if (problem.settings().horizon().free() || !discretization.fesd()) {
            return new double[0];
        }
        List<Expr> used = Lists.join(
                problem.system().rates(),
                problem.system().psis(),
                List.of(problem.runningCost()),
                Constraint.gaps(problem.path()));
        for (boolean heldOnly : new boolean[] {false, true}) {
            double[] knots = Arrays.stream(Signals.knots(used, heldOnly))
                    .filter(t -> t > 0 && t < horizon)
                    .toArray();
            if (knots.length <= KNOTS_PER_INTERVAL * problem.settings().intervals()) {
                return knots;
            }
        }
        return new double[0];
    }

    private static List<Integer> signs(Mode mode) {
        return mode.sides().stream()
                .map(side -> side == Mode.Side.SLIDING ? 0 : side == Mode.Side.POSITIVE ? 1 : -1)
                .toList();
    }
}
