package org.switchbench.nlp;

/** A view of the solver's current iterate, valid only while a {@link Listener} is being called. */
public interface Iteration {
    /** Called on the solver's thread once an iteration, in restoration too. */
    @FunctionalInterface
    interface Listener {
        Listener NONE = iteration -> true;

        /** Returns false to cancel the solve. */
        boolean proceed(Iteration iteration);

        /** Asked before the first iteration, between the steps of the set-up. True cancels the solve. */
        default boolean stopped() {
            return false;
        }
    }

    /** Steps taken so far in this solve. */
    int number();

    double objective();

    /** The largest residual of a scaled constraint. */
    double primalInfeasibility();

    /** The largest entry of the scaled Lagrangian's gradient. */
    double dualInfeasibility();

    double barrier();

    /** The mean of what the last step added to the Hessian's diagonal. */
    double regularization();

    /** The share of the last Newton step that was taken. */
    double stepLength();

    /** Whether the solver is only seeking feasibility for now. */
    boolean restoring();

    /** A copy of the variables. */
    double[] x();
}
