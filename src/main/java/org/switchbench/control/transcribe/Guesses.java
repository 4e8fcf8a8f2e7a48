package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Plan;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Motion;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;
import org.switchbench.mpcc.Signals;
import org.switchbench.mpcc.Span;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;

/** First paths on the problem's grid: from the user's guesses, or from an earlier result. */
@API(status = INTERNAL)
public final class Guesses {
    /** Knots become boundaries up to this many for each control interval; denser ones are left to the quadrature. */
    private static final int KNOTS_PER_INTERVAL = 4;

    private final ControlProblem problem;
    private final int functions;
    private final Discretization discretization;

    public Guesses(ControlProblem problem) {
        this.problem = problem;
        functions = problem.system().switches().size();
        discretization = problem.settings().discretization();
    }

    /** The user's guesses; a state without one stays at its initial value. */
    public Path stated() {
        return towards(time -> problem.initialState());
    }

    /** The same, but each state without a guess follows the given course, which gives a new array each time. */
    public Path towards(DoubleFunction<double[]> course) {
        List<Boolean> guessed =
                Lists.map(problem.system().stateNames(), problem.settings().guess()::containsKey);
        Motion motion =
                Motion.undecided(functions, time -> time == 0 ? problem.initialState() : aim(course, guessed, time));
        return lay(Plan.of(problem, null), motion, (start, end) -> List.of(Phase.undecided(functions, 1)));
    }

    private double[] aim(DoubleFunction<double[]> course, List<Boolean> guessed, double time) {
        double[] state = course.apply(time);
        if (guessed.contains(true)) {
            double[] guess = problem.guessState(time);
            Arrays.setAll(state, i -> guessed.get(i) ? guess[i] : state[i]);
        }
        return state;
    }

    /** An earlier trajectory, stretched to this horizon. The modes are kept only if {@code sameModes}. */
    public Path following(Trajectory earlier, @Nullable ControlSolution inputs, boolean sameModes) {
        Plan plan = Plan.stretched(problem, earlier.endTime(), inputs);
        double stretch = plan.horizon() / earlier.endTime();
        return lay(
                plan,
                new Recording(problem, earlier, stretch, sameModes),
                (start, end) -> sameModes && discretization.fesd()
                        ? phases(earlier, start / stretch, end / stretch)
                        : List.of(Phase.undecided(functions, 1)));
    }

    private static List<Phase> phases(Trajectory trajectory, double start, double end) {
        List<Phase> phases = new ArrayList<>();
        for (int e = trajectory.elementAt(start); e <= trajectory.elementAt(end); e++) {
            double overlap = Math.min(end, trajectory.time(e + 1)) - Math.max(start, trajectory.time(e));
            phases.add(new Phase(Lists.map(trajectory.mode(e).sides(), Mode.Side::sign), Math.max(0, overlap)));
        }
        return Phase.without(Phase.joined(phases), Phase.EMPTY);
    }

    private Path lay(Plan plan, Motion motion, BiFunction<Double, Double, List<Phase>> phases) {
        double[] knots = knots(plan.horizon());
        Tableau tableau = Tableau.of(discretization);
        List<Span> spans = new ArrayList<>();
        for (int k = 0; k < plan.controls().length; k++) {
            double[] times = Signals.split(plan.time(k), plan.time(k + 1), knots, plan.horizon());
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
        return new Path(0, List.copyOf(spans), plan.controls());
    }

    /** A grid that stretches with a free end time cannot keep a boundary on a knot, nor can the equal steps of a search for contacts. */
    private double[] knots(double horizon) {
        if (problem.settings().horizon().free()
                || !discretization.fesd()
                || problem.system().model().hasContacts()) {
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
}
