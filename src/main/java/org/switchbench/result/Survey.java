package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * How widely an optimum was sought.
 *
 * @param reached how many of the starts ended at its cost
 * @param others the other distinct optima that play, cheapest first
 */
@API(status = INTERNAL)
public record Survey(int starts, int reached, List<Optimum> others) {
    /** What it takes to play an optimum. The controls are {@code [interval][control]}, on equal intervals. */
    public record Optimum(double objective, double horizon, double[][] controls, Map<String, Double> unknowns) {}
}
