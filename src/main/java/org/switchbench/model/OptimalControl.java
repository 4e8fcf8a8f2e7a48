package org.switchbench.model;

import java.util.List;
import java.util.Map;

/**
 * The {@code [optimal_control]} table.
 *
 * @param constraints relations such as {@code a <= b}
 * @param guess first guesses by state name, as expressions of time
 * @param timeLimit in seconds; infinite when not given
 */
public record OptimalControl(
        Horizon horizon,
        int intervals,
        Discretization discretization,
        Formula runningCost,
        Formula terminalCost,
        List<Formula> constraints,
        List<Formula> terminalConstraints,
        Map<String, Formula> guess,
        Quadrature quadrature,
        Homotopy homotopy,
        double replayTolerance,
        boolean refine,
        double timeLimit) {

    /** A fixed end time has all three equal. */
    public record Horizon(double min, double max, double guess) {
        public boolean free() {
            return min < max;
        }
    }

    public enum Quadrature implements Keyword {
        RUNGE_KUTTA,
        NODES
    }

    /** How complementarity is relaxed; {@code AUTO} lets the solver choose and combine. */
    public enum Homotopy implements Keyword {
        AUTO,
        SCHOLTES,
        PENALTY
    }
}
