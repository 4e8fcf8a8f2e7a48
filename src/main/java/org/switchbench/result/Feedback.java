package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A feedback law around an optimum. From {@code times[j]} to the next, u = controls[j] − gains[j] (x − states[j]), with x
 * read at {@code times[j]} and u clipped to its bounds.
 *
 * @param gains {@code [sample][control][state]}
 */
@API(status = INTERNAL)
public record Feedback(double[] times, double[][] states, double[][] controls, double[][][] gains) {
    /** The controls of a sample, before they are clipped. */
    public double[] at(int sample, double[] state) {
        double[] applied = controls[sample].clone();
        for (int j = 0; j < applied.length; j++) {
            for (int i = 0; i < state.length; i++) {
                applied[j] -= gains[sample][j][i] * (state[i] - states[sample][i]);
            }
        }
        return applied;
    }
}
