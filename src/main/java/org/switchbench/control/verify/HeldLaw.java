package org.switchbench.control.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Feedback;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/**
 * An optimum's feedback for a controller with a sample period of its own. Picking rows of the optimum's law would not do:
 * each row's reference is the state at its own time, and gains that suit a short period can be unstable at a long one.
 *
 * @param error of a playback under this very law, as a share of each state's range, the cost and the constraints
 * @param verdict one sentence on that playback
 */
@API(status = INTERNAL)
public record HeldLaw(Feedback law, double period, double horizon, double error, String verdict) {
    public static final int MOST_SAMPLES = 100_000;

    /** A law that misses by more than so many tolerances has lost the motion. */
    private static final double LOST = 10;

    /** Of the controls, where the gains are designed anew. */
    private static final double[] WEIGHTS = {0.01, 1, 1e-3};

    /** Times within this share of a period are one. */
    private static final double SLACK = 1e-6;

    /** The period of an optimum's own feedback, or else of its controls. */
    public static double ownPeriod(ControlSolution solution) {
        Feedback law = solution.feedback();
        return solution.times()[solution.controls().length]
                / (law == null ? solution.controls().length : law.times().length);
    }

    /** Throws an {@link IllegalArgumentException} for what is plain without playing. */
    public static void check(Result optimum, double period) {
        ControlSolution solution = optimum.control();
        if (solution == null || !Player.plays(optimum) || solution.playback() == null) {
            throw new IllegalArgumentException(
                    "Only an optimum that has been verified by playing has a control law; optimise first.");
        } else if (solution.controlNames().isEmpty()) {
            throw new IllegalArgumentException("This problem has no controls, so it has no control law.");
        }
        double horizon = solution.times()[solution.controls().length];
        if (period != 0 && !(period >= horizon / MOST_SAMPLES && period <= horizon)) {
            throw new IllegalArgumentException(
                    "The sample period of a control law must be from " + Notation.number(horizon / MOST_SAMPLES, 6)
                            + " to the horizon, " + Notation.number(horizon, 6) + ".");
        }
    }

    /**
     * Makes the law and plays it. Throws an {@link IllegalArgumentException} if none follows the optimum at this period.
     *
     * @param system the one that the optimum was found for
     * @param wanted the period, or 0 for that of the optimum's own feedback
     */
    public static HeldLaw of(SwitchedSystem system, Result optimum, double wanted, Monitor monitor) {
        check(optimum, wanted);
        monitor.report(Progress.of("designing the law", Double.NaN));
        Result steered =
                Player.solutionOf(optimum).feedback() == null ? Player.withFeedback(system, optimum, monitor) : optimum;
        ControlProblem problem = ControlProblem.of(system);
        Design design = new Design(
                problem,
                Player.Saved.of(problem, steered),
                wanted > 0 ? wanted : ownPeriod(Player.solutionOf(steered)),
                monitor);
        Trial best = design.best();
        double tolerance = problem.settings().replayTolerance();
        String held = "Held for " + Notation.number(design.period, 6) + " at a time, ";
        if (monitor.cancelled()) {
            throw new CancellationException("The export was cancelled.");
        } else if (best == null || !(best.error() <= LOST * tolerance)) {
            throw new IllegalArgumentException(held + "no law was found that follows the optimum"
                    + (best == null ? "" : ": " + best.deviation.complaint())
                    + ". Choose a shorter period, best one that divides "
                    + Notation.number(design.plan.time(1), 10) + ".");
        }
        return new HeldLaw(
                best.law,
                design.period,
                design.plan.horizon(),
                best.error(),
                held
                        + (best.error() <= tolerance
                                ? "the law plays with an error of " + Notation.number(best.error(), 2) + "."
                                : "the law follows the optimum only roughly: " + best.deviation.complaint() + "."));
    }

    private record Trial(Feedback law, Deviation deviation) {
        double error() {
            return deviation.worst();
        }
    }

    private static final class Design {
        private final ControlProblem problem;
        private final Player.Saved optimum;
        private final Plan plan;
        private final double period;
        private final Monitor monitor;
        private final Shooter shooter;
        private final Sizes sizes;

        /** The sample times, multiplied as decimals so that 3 × 0.1 is 0.3. */
        private final double[] times;

        Design(ControlProblem problem, Player.Saved optimum, double period, Monitor monitor) {
            this.problem = problem;
            this.optimum = optimum;
            this.period = period;
            this.monitor = monitor;
            plan = optimum.plan();
            shooter = new Shooter(problem, optimum.scales(), monitor);
            sizes = shooter.sizes(optimum);
            times = new double[(int) Math.ceil(plan.horizon() / period - SLACK)];
            Arrays.setAll(
                    times,
                    k -> BigDecimal.valueOf(period)
                            .multiply(BigDecimal.valueOf(k))
                            .doubleValue());
        }

        /** The optimum's own gains come first, since they were chosen to take a push. They suit no longer period. */
        @Nullable
        Trial best() {
            double tolerance = problem.settings().replayTolerance();
            Feedback own = optimum.solution().feedback();
            if (own == null) {
                return null;
            }
            double ownPeriod = ownPeriod(optimum.solution());
            Shot calm = play(own);
            if (!calm.finished() || Math.abs(period - ownPeriod) * times.length < SLACK * period) {
                return new Trial(own, Deviation.of(optimum, sizes, calm, true));
            }
            Feedback along = along(calm, own);
            Trial best = period < ownPeriod ? trial(along) : null;
            Regulator regulator = best != null && best.error() <= tolerance ? null : regulator(calm, along);
            for (int w = 0;
                    regulator != null && w < WEIGHTS.length && (best == null || best.error() > tolerance);
                    w++) {
                Trial next = trial(completed(regulator.law(WEIGHTS[w]), along));
                best = best == null || next.error() < best.error() ? next : best;
            }
            return best;
        }

        private Shot play(Feedback law) {
            return shooter.shot(
                    plan,
                    problem.simulator()
                            .solveUnchecked(
                                    problem.request(plan, FeedbackSearch.lawOf(problem, law), PlaybackCheck.ACCURATE),
                                    monitor));
        }

        private Trial trial(Feedback law) {
            return new Trial(law, Deviation.of(optimum, sizes, play(law), true));
        }

        /** At each sample: the state of a playback, the mean of its controls until the next, and the gains in force. */
        private Feedback along(Shot calm, Feedback own) {
            ControlSolution applied = calm.applied();
            Feedback law = new Feedback(
                    times, new double[times.length][], new double[times.length][], new double[times.length][][]);
            for (int k = 0; k < times.length; k++) {
                double end = k + 1 < times.length ? times[k + 1] : plan.horizon();
                int first = applied.intervalAt(times[k] + SLACK * period);
                double[] mean = new double[applied.controlNames().size()];
                for (int j = applied.intervalAt(times[k]);
                        j < applied.controls().length && applied.times()[j] < end;
                        j++) {
                    double share = (Math.min(end, applied.times()[j + 1]) - Math.max(times[k], applied.times()[j]))
                            / (end - times[k]);
                    for (int c = 0; c < mean.length; c++) {
                        mean[c] += share * applied.controls()[j][c];
                    }
                }
                law.states()[k] = before(calm.trajectory(), times[k]);
                law.controls()[k] = problem.bounded(mean);
                law.gains()[k] = own.gains()[Math.min(first, own.gains().length - 1)];
            }
            return law;
        }

        private static double[] before(Trajectory motion, double time) {
            if (time == 0) {
                return motion.state(0);
            }
            int element = motion.elementAt(Math.nextDown(time));
            double[] state = motion.state(0).clone();
            motion.interpolate(element, motion.fraction(element, time), state);
            return state;
        }

        /** Around the same motion, with an interval for each whole period. */
        private @Nullable Regulator regulator(Shot calm, Feedback along) {
            int whole = (int) (plan.horizon() / period + SLACK);
            double[] nodeTimes = Arrays.copyOf(times, whole + 1);
            double[][] nodes = Arrays.copyOf(along.states(), whole + 1);
            if (whole == times.length) {
                nodeTimes[whole] = plan.horizon();
                nodes[whole] = calm.trajectory().finalState();
            }
            ControlSolution grid = new ControlSolution(
                    problem.controlNames(),
                    nodeTimes,
                    nodes,
                    Arrays.copyOf(along.controls(), whole),
                    Double.NaN,
                    0,
                    Double.NaN);
            return Regulator.of(
                    problem,
                    shooter,
                    new Player.Saved(calm.trajectory(), grid, optimum.scales(), 0, plan.unknowns()),
                    1,
                    true);
        }

        /** A last period that the horizon cuts short keeps the gains of the one before. */
        private Feedback completed(Feedback designed, Feedback along) {
            int whole = designed.times().length;
            double[][] controls = along.controls().clone();
            double[][][] gains = Arrays.copyOf(designed.gains(), times.length);
            System.arraycopy(designed.controls(), 0, controls, 0, whole);
            Arrays.fill(gains, whole, times.length, gains[whole - 1]);
            return new Feedback(times, along.states(), controls, gains);
        }
    }
}
