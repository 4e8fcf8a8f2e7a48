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
 * @param obstacle what kept the solver from an optimum
 */
@API(status = INTERNAL)
public record Answer(
        Status status,
        String message,
        List<String> notes,
        Candidate candidate,
        ControlSolution solution,
        double doubt,
        Obstacle obstacle) {

    public enum Obstacle {
        /** None that holds for other starts too. */
        NONE,
        /** No point nearby meets the constraints. */
        CONSTRAINTS,
        /** The cost seems to fall for ever. */
        NO_MINIMUM
    }

    /** Costs within this share of each other count as one optimum. */
    private static final double ONE_OPTIMUM = 5e-3;

    /** A later attempt must be cheaper by this share to replace an earlier one. */
    private static final double SAME = 1e-6;

    /** An answer that needs feedback must be cheaper by this share to win over one that does not. */
    private static final double FEEDBACK_HANDICAP = 0.05;

    public static Answer unfinished(Status status, String message, Candidate candidate) {
        return unfinished(status, message, candidate, Obstacle.NONE);
    }

    public static Answer unfinished(Status status, String message, Candidate candidate, Obstacle obstacle) {
        return new Answer(
                status, message, List.of(), candidate, candidate.solution(), Double.POSITIVE_INFINITY, obstacle);
    }

    public static Answer iterate(Candidate candidate) {
        return unfinished(Status.UNVERIFIED, "The current iterate, which is not a solution yet.", candidate);
    }

    public static Answer bottomless(Candidate candidate) {
        return unfinished(
                Status.FAILED,
                "No optimum was found: the iterates grow without bound, so the cost may have no minimum.",
                candidate,
                Obstacle.NO_MINIMUM);
    }

    /** Whether two costs are those of one optimum. */
    public static boolean sameCost(double cost, double other) {
        return Math.abs(cost - other) <= ONE_OPTIMUM * Math.min(Math.abs(cost), Math.abs(other)) + Double.MIN_NORMAL;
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
                Obstacle.CONSTRAINTS);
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

    public boolean blocked() {
        return obstacle == Obstacle.CONSTRAINTS;
    }

    public boolean needsFeedback() {
        return solution.playback() != null && solution.playback().feedback();
    }

    public Answer with(Status newStatus, String newMessage) {
        return new Answer(newStatus, newMessage, notes, candidate, solution, doubt, obstacle);
    }

    public Answer withNotes(List<String> more) {
        return new Answer(status, message, Lists.join(notes, more), candidate, solution, doubt, obstacle);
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
