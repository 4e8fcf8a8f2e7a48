package org.switchbench.control.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.shooting.Shot;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Survey;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Simulator;
import org.switchbench.simulate.Switches;
import org.switchbench.simulate.journal.HiddenSides;

/** The one place where an answer becomes a result. */
@API(status = INTERNAL)
public final class Results {
    /** With contacts, a residual above this comes from a slack, not from the drift correction, and the user is told. */
    private static final double INEXACT = 1e-3;

    private final SwitchedSystem shown;
    private final ControlProblem problem;
    private final Watch watch;

    /** A result names the switching functions of {@code shown}, without those that only costs and constraints bring. */
    public Results(SwitchedSystem shown, ControlProblem problem, Watch watch) {
        this.shown = shown;
        this.problem = problem;
        this.watch = watch;
    }

    /** For the same model on other control intervals. */
    public Results of(ControlProblem other) {
        return new Results(shown, other, watch);
    }

    public Result iterate(Candidate candidate) {
        return of(Answer.iterate(candidate), null);
    }

    public Result of(Answer answer, @Nullable Survey survey) {
        Candidate candidate = answer.candidate();
        Trajectory trajectory = candidate.trajectory();
        Map<String, Double> unknowns = problem.unknowns().named(candidate.unknowns());
        SwitchedSystem found = shown.at(unknowns);
        if (found.switches().size() != shown.switches().size()) {
            // At these values a surface has vanished or met another, so the modes are of other switching functions.
            Plan plan = candidate.plan();
            trajectory = Simulator.withHeldControls(found, Expr.ZERO)
                    .trace(problem.request(plan, plan.openLoop(), PlaybackCheck.ACCURATE), Monitor.NONE)
                    .trajectory();
        } else if (shown.switches().size() < problem.system().switches().size()) {
            trajectory = HiddenSides.without(trajectory, shown.switches().size());
        }
        ControlSolution solution = answer.solution();
        boolean contacts = !shown.contacts().isEmpty();
        double residual = contacts && Double.isNaN(solution.replayError()) ? Double.NaN : candidate.residual();
        Result result = new Result(
                        answer.status(),
                        answer.message(),
                        answer.notes(),
                        trajectory,
                        Switches.of(
                                found,
                                trajectory,
                                !problem.settings().discretization().fesd() && !(candidate instanceof Shot)),
                        watch.seconds(),
                        watch.iterations(),
                        residual,
                        null,
                        solution.checked(solution.replayError(), solution.playback(), solution.feedback(), survey))
                .withUnknowns(unknowns);
        return contacts && residual > INEXACT
                ? result.withNote("The laws of contact hold only to " + Figures.percent(residual)
                        + " between the nodes, so a very short phase may be missing or misplaced.")
                : result;
    }
}
