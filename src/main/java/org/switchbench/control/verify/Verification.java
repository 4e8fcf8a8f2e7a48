package org.switchbench.control.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Demand;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Replay;
import org.switchbench.control.problem.Sizes;
import org.switchbench.expr.Lists;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/**
 * Checks a candidate from a grid against its replay: the states at the nodes, the cost, and the bounds and constraints
 * between the points of the grid. Each check gives every control interval an excess, its error over its tolerance.
 */
@API(status = INTERNAL)
public final class Verification {
    /** The trajectory that is shown must keep the constraints ten times more closely than its replay must keep to it. */
    private static final double SHOWN_SHARE = 0.1;

    /** A replay that runs past its interval has its cost cut back in proportion, which is only good to about this. */
    private static final double CUT = 2e-3;

    private final ControlProblem problem;
    private final Candidate candidate;
    private final ControlSolution solution;
    private final Replay replay;
    private final double tolerance;
    private final double[] excess;
    private final List<String> notes = new ArrayList<>();
    private double doubt;
    private String complaint;

    /** The running costs are those that the grid claims for each interval. */
    public Verification(ControlProblem problem, Candidate candidate, double[] runningCosts, Monitor monitor) {
        this.problem = problem;
        this.candidate = candidate;
        solution = candidate.solution();
        replay = Replay.of(problem, solution, resolution(candidate), monitor);
        tolerance = problem.settings().replayTolerance();
        excess = new double[solution.controls().length];
        Arrays.setAll(excess, k -> replay.error(k) / tolerance);
        doubt = Math.min(Double.MAX_VALUE, replay.error() / tolerance);
        complaint = replay.describe();
        if (Double.isFinite(replay.error())) {
            Inspector inspector = new Inspector(problem);
            Sizes sizes = Sizes.of(problem, inspector, candidate);
            checkSmallStates(sizes.states());
            checkConstraints(inspector, sizes);
            if (!problem.runningCost().isZero()
                    && problem.settings().quadrature() == OptimalControl.Quadrature.RUNGE_KUTTA) {
                checkCost(runningCosts, sizes);
            }
        }
    }

    /** A motion whose every range is below this is the solver's noise around rest. */
    static double resolution(Candidate candidate) {
        return Sizes.RESTING * Arrays.stream(candidate.scales().states()).max().orElseThrow();
    }

    /** The replay error overlooks a state that is small beside others. Refinement should not, so it sees each size. */
    private void checkSmallStates(double[] sizes) {
        for (int k = 0; k < excess.length; k++) {
            for (int i = 0; i < sizes.length; i++) {
                excess[k] = Math.max(
                        excess[k],
                        replay.defect(k, i)
                                / (2 * Math.max(sizes[i], candidate.scales().states()[i]) * tolerance));
            }
        }
    }

    private void checkConstraints(Inspector inspector, Sizes sizes) {
        if (problem.path().isEmpty() && problem.stateBounds().isEmpty()) {
            return;
        }
        Gap loosest = null;
        for (Gap gap : inspector.along(solution.times())) {
            if (gap.demand().when() == Demand.When.ALWAYS) {
                check(
                        gap.interval(),
                        sizes.share(gap) / (SHOWN_SHARE * tolerance),
                        "between the points of ",
                        gap::describe);
            } else if (gap.breach() > SHOWN_SHARE * tolerance * sizes.demands()[gap.index()]
                    && (loosest == null || gap.breach() > loosest.breach())) {
                loosest = gap;
            }
        }
        if (loosest != null) {
            notes.add("An equation holds at the end of each control interval only: in between, " + loosest.describe()
                    + ".");
        }
        for (int k = 0; k < excess.length; k++) {
            Trajectory replayed = replay.run(k).trajectory();
            double[] span = {replayed.time(0), replayed.endTime()};
            ControlSolution held = new ControlSolution(
                    solution.controlNames(), span, new double[0][], new double[][] {solution.controls()[k]}, 0, 0, 0);
            for (Gap gap : inspector
                    .on(replayed, held, problem.parameters(candidate.unknowns()))
                    .along(span)) {
                if (gap.demand().when() == Demand.When.ALWAYS && gap.time() <= solution.times()[k + 1]) {
                    check(k, sizes.share(gap) / tolerance, "in the replay of ", gap::describe);
                }
            }
        }
    }

    /** Takes in a check of an interval. A complaint reads {@code where}, the interval, and then the clause. */
    public void check(int interval, double timesTolerance, String where, Supplier<String> clause) {
        excess[interval] = Math.max(excess[interval], timesTolerance);
        if (timesTolerance > doubt) {
            doubt = timesTolerance;
            complaint = where + Figures.interval(interval, solution.times()) + ", " + clause.get();
        }
    }

    private void checkCost(double[] claimed, Sizes sizes) {
        double[] times = solution.times();
        double[] errors = new double[claimed.length];
        Arrays.setAll(
                errors,
                k -> replay.cost(k)
                                * (times[k + 1] - times[k])
                                / (replay.run(k).trajectory().endTime() - times[k])
                        - claimed[k]);
        double allowed = Math.max(tolerance, problem.system().contacts().isEmpty() ? 0 : CUT);
        double total = sizes.costShare(Arrays.stream(errors).sum(), solution.objective());
        int worst = 0;
        for (int k = 0; k < errors.length && total > allowed; k++) {
            excess[k] = Math.max(excess[k], sizes.costShare(errors[k], solution.objective()) * errors.length / allowed);
            worst = Math.abs(errors[k]) > Math.abs(errors[worst]) ? k : worst;
        }
        if (total / allowed > doubt) {
            doubt = total / allowed;
            complaint = "the replay's cost differs by " + Figures.percent(total) + ", most in "
                    + Figures.interval(worst, times);
        }
    }

    /** For each control interval; above 1 it needs a finer grid. */
    public double[] excess() {
        return excess;
    }

    public Replay replay() {
        return replay;
    }

    public Answer answer() {
        // Where the motion is not unique, the simulator says which one it took.
        List<String> ofReplay = replay.error() > tolerance
                ? Lists.map(replay.run(replay.worst()).notes(), note -> "In the replay: " + note)
                : List.of();
        return new Answer(
                doubt <= 1 ? Status.SOLVED : Status.UNVERIFIED,
                doubt <= 1 ? "Its replay agrees." : "Converged on its grid, but " + complaint + ".",
                Lists.join(notes, ofReplay),
                candidate,
                solution.checked(replay.error(), null, null, null),
                doubt,
                Answer.Obstacle.NONE);
    }
}
