package org.switchbench.mpcc;

/** What is asked of a trajectory besides the FESD equations. */
public interface Task {
    /** Nothing: the controls and the horizon stay as they are, which is a simulation. */
    Task NONE = new Task() {};

    /** Whether the grid must stretch with its horizon. */
    default boolean freeHorizon() {
        return false;
    }

    /** Whether anything that it places, other than at the grid's end, depends on the time. */
    default boolean readsTime() {
        return true;
    }

    /** Whether a homotopy may take a local optimum from an early reading of its active set. */
    default boolean takesEarlyOptimum() {
        return false;
    }

    /**
     * Places costs and constraints, and frees the controls and the horizon, which come fixed at their guesses. The cost
     * should be scaled to vary by about {@link Grid#COST_PER_ELEMENT} for each element.
     */
    default void pose(Grid grid) {}

    /** The cost of a path as a share of its typical variation, for comparing solutions. */
    default double cost(Path path) {
        return 0;
    }

    /** What differences from a cost are measured against: itself, unless it is mostly an offset or about zero. */
    static double magnitude(double cost) {
        return Math.min(1, Math.max(1e-3, Math.abs(cost)));
    }
}
