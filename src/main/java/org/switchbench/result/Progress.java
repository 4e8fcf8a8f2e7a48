package org.switchbench.result;

/** Where a solve stands. A figure that does not apply, or a {@code fraction} that is not known, is NaN. */
public record Progress(
        String phase, double fraction, int iteration, double objective, double infeasibility, double complementarity) {
    public static Progress of(String phase, double fraction) {
        return new Progress(phase, fraction, 0, Double.NaN, Double.NaN, Double.NaN);
    }
}
