package org.switchbench.model;

/** The {@code [simulation]} table. {@code steps} is {@link #AUTO} for error control to {@code tolerance}. */
public record SimulationSettings(
        double horizon, int steps, double tolerance, Solver solver, Discretization discretization) {
    public static final int AUTO = 0;
    /** The defaults of a file, but with the usual stages, which a file leaves open. */
    public static final SimulationSettings DEFAULT =
            new SimulationSettings(10, AUTO, 1e-8, Solver.ACTIVE_SET, Discretization.DEFAULT);

    public enum Solver implements Keyword {
        ACTIVE_SET,
        HOMOTOPY
    }

    public SimulationSettings withHorizon(double horizon) {
        return new SimulationSettings(horizon, steps, tolerance, solver, discretization);
    }

    public SimulationSettings withSteps(int steps) {
        return new SimulationSettings(horizon, steps, tolerance, solver, discretization);
    }

    public SimulationSettings withErrorControl(double tolerance) {
        return new SimulationSettings(horizon, AUTO, tolerance, solver, discretization);
    }

    public SimulationSettings withDiscretization(Discretization discretization) {
        return new SimulationSettings(horizon, steps, tolerance, solver, discretization);
    }
}
