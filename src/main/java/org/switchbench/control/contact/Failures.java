package org.switchbench.control.contact;

import org.switchbench.control.verify.Answer;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Status;

/** Says why a program with contacts gave no optimum. */
final class Failures {
    private Failures() {}

    /** A program that the solver gave up, and the row that stood in its way. */
    static Answer failure(NlpStatus status, String obstacle, SampledMotion motion) {
        String message = switch (status) {
            case INFEASIBLE ->
                "No motion meets all constraints near this one; the hardest to meet is " + obstacle + ".";
            case NOT_FINITE -> "A cost, a constraint or an equation of motion is not a finite number here.";
            case DIVERGING -> "The motion grows without bound; the cost may have no minimum.";
            default -> "The solver did not converge on any sequence of contacts that it found.";
        };
        return Answer.unfinished(
                status == NlpStatus.INFEASIBLE ? Status.INFEASIBLE : Status.FAILED, message, motion, false);
    }

    /** Whether going on from where the solver stopped is pointless. */
    static boolean hopeless(NlpStatus status) {
        return status == NlpStatus.INFEASIBLE || status == NlpStatus.NOT_FINITE || status == NlpStatus.DIVERGING;
    }
}
