package org.switchbench.nlp;

/** How a solve ended. */
public enum NlpStatus {
    /** The optimality conditions hold to the tolerance. */
    SOLVED,
    /** They hold to the acceptable tolerance, and the solver could do no better. */
    ACCEPTABLE,
    /** The violation of the constraints has a local minimum above zero here, or two bounds contradict each other. */
    INFEASIBLE,
    /** No step makes progress. */
    STALLED,
    /** The iterates grow without bound. */
    DIVERGING,
    /** A function or derivative is not finite at a point that the solver cannot step back from. */
    NOT_FINITE,
    ITERATION_LIMIT,
    TIME_LIMIT,
    CANCELLED;

    public boolean converged() {
        return this == SOLVED || this == ACCEPTABLE;
    }
}
