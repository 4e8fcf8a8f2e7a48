package org.switchbench.control;

import java.util.List;
import org.switchbench.mpcc.Path;
import org.switchbench.result.Status;

/**
 * What one strategy has found.
 *
 * @param replayError NaN unless the path has been replayed
 * @param doubt how many times its tolerance the worst check of the verification is; infinite without one. For an infeasible answer, its worst breach
 * @param blocked whether the solver found that no point nearby meets the constraints
 */
record Answer(
        Status status,
        String message,
        List<String> notes,
        Path path,
        double objective,
        double replayError,
        double doubt,
        boolean blocked) {

    /** Costs that differ by less than this share are one optimum, and the earlier strategy keeps it. */
    private static final double SAME = 1e-6;

    static Answer unfinished(Status status, String message, Path path, double objective, boolean blocked) {
        return new Answer(status, message, List.of(), path, objective, Double.NaN, Double.POSITIVE_INFINITY, blocked);
    }

    /** Whether the path solves the transcribed problem, verified or not. */
    boolean converged() {
        return status == Status.SOLVED || status == Status.UNVERIFIED;
    }

    Answer with(Status newStatus, String newMessage) {
        return new Answer(newStatus, newMessage, notes, path, objective, replayError, doubt, blocked);
    }

    /** The cheaper of two verified answers, or else the one nearer to being verified. */
    Answer orBetter(Answer other) {
        if (status == Status.SOLVED) {
            return other.status == Status.SOLVED && other.objective < objective - SAME * Math.abs(objective)
                    ? other
                    : this;
        }
        return other.status == Status.SOLVED || (other.converged() && (!converged() || other.doubt < doubt))
                ? other
                : this;
    }
}
