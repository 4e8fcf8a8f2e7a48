package org.switchbench.result;

/**
 * How far a simulation is from the true solution, as a more accurate run shows it.
 *
 * @param finalError the largest error of a final state, as a share of that state's largest magnitude; NaN if unknown
 * @param trustedUntil the time from which the error is far above the tolerance; infinite if it never is
 */
public record ErrorEstimate(double finalError, double trustedUntil) {}
