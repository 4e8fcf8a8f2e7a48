package org.switchbench.control.contact;

import java.util.Comparator;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Status;

/**
 * What came of an attempt.
 *
 * @param doubt the worst check of a converged answer over its tolerance, and infinite for any other
 */
record Outcome(Status status, String message, Candidate candidate, double replayError, double doubt) {
    /** Verified answers by cost, then converged ones by doubt. Of the rest, one that names an obstacle says most. */
    private static final Comparator<Outcome> MERIT = Comparator.<Outcome>comparingDouble(
                    outcome -> Math.max(1, outcome.doubt))
            .thenComparingDouble(outcome -> outcome.solved() ? outcome.candidate.objective() : 0)
            .thenComparing(outcome -> outcome.status != Status.INFEASIBLE);

    static Outcome unfinished(Status status, String message, Candidate candidate) {
        return new Outcome(status, message, candidate, Double.NaN, Double.POSITIVE_INFINITY);
    }

    /** A program that the solver gave up, and the row that stood in its way. */
    static Outcome failure(NlpStatus status, String obstacle, Candidate candidate) {
        return switch (status) {
            case INFEASIBLE ->
                unfinished(
                        Status.INFEASIBLE,
                        "No motion meets all constraints near this one; the most violated is " + obstacle + ".",
                        candidate);
            case NOT_FINITE ->
                unfinished(
                        Status.FAILED,
                        "A cost, a constraint or an equation of motion is not a finite number here.",
                        candidate);
            case DIVERGING ->
                unfinished(Status.FAILED, "The motion grows without bound; the cost may have no minimum.", candidate);
            default ->
                unfinished(
                        Status.FAILED,
                        "The solver did not converge on any sequence of contacts that it found.",
                        candidate);
        };
    }

    boolean solved() {
        return status == Status.SOLVED;
    }

    boolean converged() {
        return solved() || status == Status.UNVERIFIED;
    }

    /** The earlier one wins a tie. */
    Outcome orBetter(Outcome later) {
        return MERIT.compare(later, this) < 0 ? later : this;
    }
}
