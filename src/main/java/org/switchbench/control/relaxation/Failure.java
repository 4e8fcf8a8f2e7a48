package org.switchbench.control.relaxation;

import org.switchbench.control.problem.Candidate;
import org.switchbench.control.verify.Answer;
import org.switchbench.mpcc.Solution;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Status;

/** Says why a solve that is not exact gave no optimum. */
final class Failure {
    /** A cost this many times its size below zero is taken to fall for ever. */
    private static final double BOTTOMLESS = 1e6;

    private static final String NO_MINIMUM = "the iterates grow without bound, so the cost may have no minimum";

    private Failure() {}

    /** Whether an answer has failed because its cost seems to fall for ever. */
    static boolean isBottomless(Answer answer) {
        return answer.status() == Status.FAILED && answer.message().contains(NO_MINIMUM);
    }

    static Answer of(Solution solution, Candidate candidate, double usualCost) {
        NlpStatus status =
                candidate.solution().objective() < -BOTTOMLESS * usualCost ? NlpStatus.DIVERGING : solution.status();
        String cause = switch (status) {
            case DIVERGING -> NO_MINIMUM;
            case NOT_FINITE -> "a formula or its derivative is not finite at the guess; give a guess inside its domain";
            case INFEASIBLE -> "the solver reached a point from which the constraints cannot be met";
            case ITERATION_LIMIT -> "the solver did not converge";
            case SOLVED, ACCEPTABLE -> "no sequence of modes near the relaxed solution could be solved exactly";
            default -> "the solver stalled";
        };
        String worst = solution.worst().isEmpty() || status == NlpStatus.DIVERGING || status == NlpStatus.NOT_FINITE
                ? ""
                : "; furthest from holding is " + solution.worst();
        return Answer.unfinished(
                Status.FAILED,
                "No optimum was found: " + cause + worst + ".",
                candidate,
                status == NlpStatus.INFEASIBLE);
    }
}
