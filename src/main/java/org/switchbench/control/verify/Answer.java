package org.switchbench.control.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.Gap;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Status;

/**
 * What one attempt has found. It counts as solved once its replay agrees, but only one that also has a playback may
 * become a solved result.
 *
 * @param solution the candidate's, with what its checks have found so far
 * @param doubt how many times its tolerance the worst check is; infinite without one. For an infeasible answer, its worst breach
 * @param blocked whether the solver found that no point nearby meets the constraints
 */
@API(status = INTERNAL)
public record Answer(
        Status status,
        String message,
        List<String> notes,
        Candidate candidate,
        ControlSolution solution,
        double doubt,
        boolean blocked) {
    /** Costs that differ by less than this share are one optimum, and the earlier attempt keeps it. */
    private static final double SAME = 1e-6;

    /** An answer that needs feedback must be cheaper by this share to win over one that does not. */
    private static final double FEEDBACK_HANDICAP = 0.05;

    public static Answer unfinished(Status status, String message, Candidate candidate, boolean blocked) {
        return new Answer(
                status, message, List.of(), candidate, candidate.solution(), Double.POSITIVE_INFINITY, blocked);
    }

    public static Answer iterate(Candidate candidate) {
        return unfinished(Status.UNVERIFIED, "The current iterate, which is not a solution yet.", candidate, false);
    }

    /** The nearest that a search has come to the constraints. */
    public static Answer infeasible(Candidate nearest, Gap worst, double share) {
        return new Answer(
                Status.INFEASIBLE,
                "No control was found that meets the constraints: at best, " + worst.describe() + ".",
                List.of(),
                nearest,
                nearest.solution(),
                share,
                true);
    }

    public double objective() {
        return solution.objective();
    }

    public boolean solved() {
        return status == Status.SOLVED;
    }

    /** Whether it solves the transcribed problem, verified or not. */
    public boolean converged() {
        return solved() || status == Status.UNVERIFIED;
    }

    public boolean needsFeedback() {
        return solution.playback() != null && solution.playback().feedback();
    }

    public Answer with(Status newStatus, String newMessage) {
        return new Answer(newStatus, newMessage, notes, candidate, solution, doubt, blocked);
    }

    public Answer withNotes(List<String> more) {
        return new Answer(status, message, Lists.join(notes, more), candidate, solution, doubt, blocked);
    }

    /** The cheaper of two verified answers, or else the one nearer to being verified, or else one that names an obstacle. */
    public Answer orBetter(Answer other) {
        boolean better;
        if (solved() || other.solved()) {
            better = !solved() || (other.solved() && other.rank() < rank() - SAME * Math.abs(objective()));
        } else if (converged() || other.converged()) {
            better = !converged() || (other.converged() && other.doubt < doubt);
        } else {
            better = other.status == Status.INFEASIBLE
                    && (status != Status.INFEASIBLE || (Double.isFinite(doubt) && other.doubt < doubt / 2));
        }
        return better ? other : this;
    }

    private double rank() {
        return objective() + (needsFeedback() ? FEEDBACK_HANDICAP * Math.abs(objective()) : 0);
    }
}
