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
    /** Scaled costs that are this close differ by what the barrier leaves. */
    private static final double TIE = 1e-3;

    /** Verified answers, then converged ones by doubt. Of the rest, one that names an obstacle says most. */
    private static final Comparator<Outcome> MERIT = Comparator.<Outcome>comparingDouble(
                    outcome -> Math.max(1, outcome.doubt))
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
                        "No motion meets all constraints near this one; the hardest to meet is " + obstacle + ".",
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

    /** Whether going on from where the solver stopped is pointless. */
    static boolean hopeless(NlpStatus status) {
        return status == NlpStatus.INFEASIBLE || status == NlpStatus.NOT_FINITE || status == NlpStatus.DIVERGING;
    }

    boolean solved() {
        return status == Status.SOLVED;
    }

    boolean converged() {
        return solved() || status == Status.UNVERIFIED;
    }

    boolean clearlyCheaperThan(Outcome other) {
        return candidate.objective() < other.candidate.objective() - TIE * candidate.setting().scales.cost;
    }

    /** The earlier one wins a tie. */
    Outcome orBetter(Outcome later) {
        boolean better = (solved() && later.solved()) ? later.clearlyCheaperThan(this) : MERIT.compare(later, this) < 0;
        return better ? later : this;
    }
}
