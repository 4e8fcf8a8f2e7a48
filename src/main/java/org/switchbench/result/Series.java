package org.switchbench.result;

import org.switchbench.expr.Expr;

/**
 * Something that can be read along a result.
 *
 * @param name unique in its readout; it is what plots and exported columns are called
 * @param label for people
 * @param expression in terms of what a {@link Probe} knows
 * @param min the lower bound of a state or control, or −∞
 * @param region the index of the region whose θ this is, or −1
 */
public record Series(
        String name, String label, String unit, Kind kind, Expr expression, double min, double max, int region) {
    public enum Kind {
        STATE,
        CONTROL,
        SIGNAL,
        DEFINITION,
        PSI,
        ALPHA,
        THETA,
        LAMBDA,
        FORCE,
        STEP_SIZE,
        /** A measurement minus its quantity. Between the measurements it follows their signal. */
        RESIDUAL
    }

    static Series unbounded(String name, String label, Kind kind, Expr expression) {
        return new Series(name, label, "", kind, expression, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -1);
    }
}
