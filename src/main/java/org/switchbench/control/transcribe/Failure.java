package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.verify.Answer;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Status;

/** Says why a solve gave no optimum. */
@API(status = INTERNAL)
public final class Failure {
    /** A cost this many times its size below zero is taken to fall for ever. */
    private static final double BOTTOMLESS = 1e6;

    private Failure() {}

    /** {@code worst} names the row that stood in the way, or is empty. */
    public static Answer of(NlpStatus status, String worst, Candidate candidate, double usualCost) {
        if (status == NlpStatus.DIVERGING || candidate.solution().objective() < -BOTTOMLESS * usualCost) {
            return Answer.bottomless(candidate);
        }
        String cause = switch (status) {
            case NOT_FINITE -> "a formula or its derivative is not finite at the guess; give a guess inside its domain";
            case INFEASIBLE -> "the solver reached a point from which the constraints cannot be met";
            case ITERATION_LIMIT -> "the solver did not converge";
            case SOLVED, ACCEPTABLE -> "no sequence of modes near the relaxed solution could be solved exactly";
            default -> "the solver stalled";
        };
        String row = worst.isEmpty() || status == NlpStatus.NOT_FINITE ? "" : "; furthest from holding is " + worst;
        return Answer.unfinished(
                Status.FAILED,
                "No optimum was found: " + cause + row + ".",
                candidate,
                status == NlpStatus.INFEASIBLE ? Answer.Obstacle.CONSTRAINTS : Answer.Obstacle.NONE);
    }

    /** Whether going on from where the solver stopped is pointless. */
    public static boolean hopeless(NlpStatus status) {
        return status == NlpStatus.INFEASIBLE || status == NlpStatus.NOT_FINITE || status == NlpStatus.DIVERGING;
    }
}
