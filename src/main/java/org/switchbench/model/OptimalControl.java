package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The {@code [optimal_control]} table.
 *
 * @param constraints relations such as {@code a <= b}
 * @param guess first guesses by state name, as expressions of time
 * @param timeLimit in seconds; infinite when not given
 * @param effort how much work the global search may take, as a multiple of the usual; 0 for none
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
        double timeLimit,
        @API(status = INTERNAL) List<FreeValue> unknowns,
        @API(status = INTERNAL) List<Waypoint> waypoints,
        @API(status = INTERNAL) double effort) {
    /** A problem with no unknowns and no waypoints. */
    public OptimalControl(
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
        this(
                horizon,
                intervals,
                discretization,
                runningCost,
                terminalCost,
                constraints,
                terminalConstraints,
                guess,
                quadrature,
                homotopy,
                replayTolerance,
                refine,
                timeLimit,
                List.of(),
                List.of(),
                1);
    }

    /** Constraints that hold at time + share × horizon. One of the two is zero. */
    @API(status = INTERNAL)
    public record Waypoint(double time, double share, List<Formula> constraints) {}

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
