package org.switchbench.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Replay;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Status;
import org.switchbench.result.Tracer;
import org.switchbench.result.Trajectory;

/**
 * Checks a converged path against its replay: the states at the nodes, the cost, and the bounds and constraints between
 * the points of the grid. Each check gives every control interval an excess, its error over its tolerance.
 */
final class Verification {
    /** The trajectory that is shown must keep the constraints ten times more closely than its replay must keep to it. */
    private static final double SHOWN_SHARE = 0.1;

    /** A cost below this share of the usual one is zero, and has no relative error. */
    private static final double NO_COST = 1e-3;

    private final ControlProblem problem;
    private final Path path;
    private final ControlSolution solution;
    private final Replay replay;
    private final double tolerance;
    private final double[] excess;
    private final List<String> notes = new ArrayList<>();
    private double doubt;
    private String complaint;

    Verification(ControlProblem problem, Scaling scaling, Path path, Monitor monitor) {
        this.problem = problem;
        this.path = path;
        Costs costs = scaling.costs();
        solution = Results.solution(problem, path, costs.total(path), Double.NaN);
        replay = Replay.of(
                problem,
                solution,
                Scaling.RESTING * Arrays.stream(scaling.scales().states()).max().orElseThrow(),
                monitor);
        tolerance = problem.settings().replayTolerance();
        excess = new double[path.controls().length];
        Arrays.setAll(excess, k -> replay.error(k) / tolerance);
        doubt = replay.error() / tolerance;
        complaint = replay.describe();
        if (Double.isFinite(doubt)) {
            checkSmallStates(scaling.scales());
            checkConstraints(new Breaches(problem, scaling));
            if (!problem.runningCost().isZero()
                    && problem.settings().quadrature() == OptimalControl.Quadrature.RUNGE_KUTTA) {
                checkCost(costs.running(path), scaling.cost());
            }
        }
    }

    /** The replay error overlooks a state that is small beside others. Refinement should not, so it sees each size. */
    private void checkSmallStates(Scales scales) {
        for (int k = 0; k < excess.length; k++) {
            for (int i = 0; i < scales.states().length; i++) {
                excess[k] = Math.max(excess[k], replay.defect(k, i) / (2 * scales.states()[i] * tolerance));
            }
        }
    }

    private void checkConstraints(Breaches breaches) {
        if (problem.path().isEmpty() && problem.stateBounds().isEmpty()) {
            return;
        }
        Trajectory shown = Tracer.of(problem.system(), path).trajectory();
        Breaches.Breach ofEquations = Breaches.Breach.NONE;
        for (int k = 0; k < excess.length; k++) {
            double[] controls = path.controls()[k];
            int from = shown.elementAt(solution.times()[k]);
            int to = k + 1 < excess.length ? shown.elementAt(solution.times()[k + 1]) : shown.elements();
            Trajectory replayed = replay.run(k).trajectory();
            note(
                    k,
                    breaches.along(shown, from, to, controls, false),
                    SHOWN_SHARE * tolerance,
                    "between the points of ");
            note(k, breaches.along(replayed, 0, replayed.elements(), controls, false), tolerance, "in the replay of ");
            ofEquations = ofEquations.orWorse(breaches.along(shown, from, to, controls, true));
        }
        if (ofEquations.share() > SHOWN_SHARE * tolerance) {
            notes.add("An equation holds at the end of each control interval only: in between, "
                    + ofEquations.describe() + ".");
        }
    }

    private void note(int interval, Breaches.Breach breach, double allowed, String where) {
        excess[interval] = Math.max(excess[interval], breach.share() / allowed);
        if (breach.share() / allowed > doubt) {
            doubt = breach.share() / allowed;
            complaint = where + Figures.interval(interval, solution.times()) + ", " + breach.describe();
        }
    }

    private void checkCost(double[] claimed, double usual) {
        double[] errors = new double[claimed.length];
        Arrays.setAll(errors, k -> replay.cost(k) - claimed[k]);
        double size = Math.max(Math.abs(solution.objective()), NO_COST * usual);
        double total = Math.abs(Arrays.stream(errors).sum()) / size;
        int worst = 0;
        for (int k = 0; k < errors.length && total > tolerance; k++) {
            excess[k] = Math.max(excess[k], Math.abs(errors[k]) * errors.length / (size * tolerance));
            worst = Math.abs(errors[k]) > Math.abs(errors[worst]) ? k : worst;
        }
        if (total / tolerance > doubt) {
            doubt = total / tolerance;
            complaint = "the replay's cost differs by " + Figures.percent(total) + ", most in "
                    + Figures.interval(worst, solution.times());
        }
    }

    /** For each control interval; above 1 it needs a finer grid. */
    double[] excess() {
        return excess;
    }

    Answer answer(List<String> earlierNotes) {
        // Where the motion is not unique, the simulator says which one it took.
        List<String> ofReplay = replay.error() > tolerance
                ? Lists.map(replay.run(replay.worst()).notes(), note -> "In the replay: " + note)
                : List.of();
        String message = doubt <= 1
                ? "Solved with cost " + Notation.number(solution.objective(), 6) + "; the replay error is "
                        + Notation.number(replay.error(), 2) + "."
                : "Converged on its grid, but " + complaint + ".";
        return new Answer(
                doubt <= 1 ? Status.SOLVED : Status.UNVERIFIED,
                message,
                Lists.join(earlierNotes, notes, ofReplay),
                path,
                solution.objective(),
                replay.error(),
                doubt,
                false);
    }
}
