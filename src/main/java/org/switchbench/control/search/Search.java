package org.switchbench.control.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.PlaybackCheck;
import org.switchbench.control.verify.Results;
import org.switchbench.expr.Notation;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * Finds an optimum: first on a grid, if a finder there can take the problem, and then by sampling unless that was
 * conclusive. Only an answer that has been played is kept as solved.
 */
@API(status = INTERNAL)
public final class Search {
    /** Open-loop samples of a motion along which deviations grow by more than this are noise. */
    private static final double UNSTABLE = 1e5;

    private final ControlProblem problem;
    private final OptimalControl settings;
    private final Watch watch;
    private final Results results;
    private final Finder.@Nullable OnGrid grid;
    private final Shortlist shortlist = new Shortlist();
    private @Nullable Answer unplayed;

    public Search(ControlProblem problem, Watch watch, Results results, Finder.@Nullable OnGrid grid) {
        this.problem = problem;
        this.watch = watch;
        this.results = results;
        this.grid = grid;
        settings = problem.settings();
    }

    public Result run(@Nullable Result warmStart) {
        String broken = problem.brokenStart();
        return broken != null
                ? unstarted(Status.INFEASIBLE, "The initial state breaks a constraint: " + broken + ".")
                : watch.within(() -> search(warmStart), message -> unstarted(Status.TIME_LIMIT, message));
    }

    private Result unstarted(Status status, String message) {
        return grid != null
                ? grid.unstarted(status, message)
                : Unstarted.result(problem.system(), status, message).withSeconds(watch.seconds());
    }

    private Result search(@Nullable Result warmStart) {
        boolean conclusive = false;
        if (grid != null) {
            Finder.Findings findings = grid.find(warmStart);
            findings.answers().forEach(shortlist::count);
            conclusive = play(findings.best()) || (findings.conclusive() && unplayed == null);
        }
        boolean onGivenGrid =
                grid != null && !(settings.refine() && settings.discretization().fesd());
        boolean wide = settings.effort() > 1 || (settings.effort() > 0 && !conclusive && !onGivenGrid);
        if (grid != null && (!wide || settings.effort() > 1)) {
            List<Answer> more = grid.further();
            more.forEach(shortlist::count);
            more.stream()
                    .reduce(Answer::orBetter)
                    .filter(better -> shortlist.best().orBetter(better) == better)
                    .ifPresent(this::play);
        }
        if (grid == null
                || (watch.stopped() == null && !(conclusive && shortlist.best().status() == Status.FAILED))) {
            new SampledSearch(problem, watch, results, grid, shortlist, onGivenGrid).run(warmStart, wide);
        }
        if (shortlist.isEmpty()) {
            return unstarted(
                    Objects.requireNonNullElse(watch.stopped(), Status.FAILED),
                    "The search was stopped before it had simulated a motion.");
        }
        Answer answer = conclusion(shortlist.best());
        if (unplayed != null && answer.solved() && unplayed.objective() < answer.objective()) {
            answer = answer.withNotes(
                    List.of("The grid has an optimum of cost " + Notation.number(unplayed.objective(), 6)
                            + ", but that does not play; a smaller replay_tolerance may let it."));
        }
        return results.of(answer, shortlist.survey(problem));
    }

    /** Lists an answer of the grid as it plays, and tells whether it is solved but too unstable for samples to improve on. */
    private boolean play(Answer answer) {
        PlaybackCheck check = new PlaybackCheck(problem, watch.lane(), watch.untimed());
        Answer played = answer.solved() ? check.play(answer) : answer;
        shortlist.offer(played);
        unplayed = answer.solved() && !played.solved() ? played : unplayed;
        return played.solved() && (played.needsFeedback() || check.growth() > UNSTABLE);
    }

    private Answer conclusion(Answer answer) {
        Status stopped = watch.stopped();
        if (stopped == null) {
            return answer;
        }
        String event = stopped == Status.CANCELLED
                ? "Cancelled"
                : "The time limit of " + Figures.number(settings.timeLimit()) + " s was reached";
        if (answer.solved() && stopped == Status.TIME_LIMIT) {
            return answer.withNotes(List.of(event + "; this is the best answer so far."));
        }
        return answer.with(
                stopped,
                event
                        + (answer.converged()
                                ? "; this is the best answer so far."
                                : "; this is the last iterate, not a solution."));
    }
}
