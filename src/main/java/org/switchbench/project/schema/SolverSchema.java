package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.BOOLEAN;
import static org.switchbench.project.Field.Type.FORMULA;
import static org.switchbench.project.Field.Type.INTEGER;
import static org.switchbench.project.Field.Type.LIST;
import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.RELATION;
import static org.switchbench.project.Field.Type.TABLE;

import java.util.List;
import org.switchbench.model.Discretization;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.SimulationSettings;
import org.switchbench.project.Field;
import org.switchbench.project.Limits;

/** The tables that say how to simulate and what to optimise. */
final class SolverSchema {
    static final String AUTO = "auto";

    /** Below a few roundings, error control could never be satisfied. */
    private static final double LEAST_TOLERANCE = 1e-15;

    /** Several hours. */
    private static final double MOST_EFFORT = 1000;

    private static final Discretization METHOD = Discretization.DEFAULT;

    private static final Field ELEMENTS = Field.of(
                    INTEGER, "elements", "Elements", "Finite elements in each step or control interval.")
            .orElse(METHOD.elements())
            .between(1, Limits.ELEMENTS);
    private static final Field SCHEME = Field.choice(
                    "scheme",
                    "Scheme",
                    "Radau IIA has order 2s − 1 and damps stiff modes; Gauss-Legendre has order 2s.",
                    Discretization.Scheme.values())
            .orElse(METHOD.scheme());
    private static final Field STAGES = Field.of(INTEGER, "stages", "Stages", "Runge-Kutta stages s in each element.")
            .orElse(METHOD.stages())
            .between(1, Limits.STAGES);
    private static final Field FESD = Field.of(
                    BOOLEAN, "fesd", "Detect switches (FESD)", "Off gives plain time-stepping on equal elements.")
            .orElse(METHOD.fesd());
    private static final Field EQUILIBRATION = Field.of(
                    BOOLEAN,
                    "step_equilibration",
                    "Step equilibration",
                    "Off leaves the element sizes between switches undetermined.")
            .orElse(METHOD.equilibration());
    private static final Field REFORMULATION = Field.choice(
                    "reformulation",
                    "Reformulation",
                    "The complementarity system: one α for each switching function, or one θ for each base region.",
                    Discretization.Reformulation.values())
            .orElse(METHOD.reformulation());
    private static final Field LIFTING = Field.of(
                    INTEGER, "lifting", "Lifting", "The most factors in a product of step functions (n_d); 0 is off.")
            .orElse(METHOD.lifting())
            .between(0, Limits.LIFTING);
    private static final Field CROSS = Field.choice(
                    "cross_complementarity",
                    "Cross complementarity",
                    "One product for each pair of stage points, or one for each element.",
                    Discretization.CrossComplementarity.values())
            .orElse(METHOD.crossComplementarity());

    static final Field SIMULATION = Field.of(
            TABLE,
            "simulation",
            "Simulation",
            "How far and how finely to simulate.",
            Field.of(NUMBER, "horizon", "Horizon", "The end time; by default that of optimal control, or else 10.")
                    .positive(),
            Field.of(INTEGER, "steps", "Steps", "A number of equal steps, or auto for error control.")
                    .words(List.of(AUTO))
                    .orElse(AUTO)
                    .between(1, Limits.STEPS),
            Field.of(NUMBER, "tolerance", "Tolerance", "The relative error allowed when steps is auto.")
                    .orElse(SimulationSettings.DEFAULT.tolerance())
                    .between(LEAST_TOLERANCE, 1),
            ELEMENTS,
            SCHEME,
            Field.of(
                            INTEGER,
                            "stages",
                            "Stages",
                            "Runge-Kutta stages s in each element. With auto, error control chooses, and a grid has 3.")
                    .words(List.of(AUTO))
                    .orElse(AUTO)
                    .between(1, Limits.STAGES),
            FESD,
            Field.choice(
                            "solver",
                            "Solver",
                            "Newton's method on a predicted active set, or a homotopy of relaxed problems.",
                            SimulationSettings.Solver.values())
                    .orElse(SimulationSettings.DEFAULT.solver()),
            REFORMULATION,
            LIFTING,
            EQUILIBRATION,
            CROSS);

    private static final Field HORIZON = Field.of(
                    TABLE,
                    "horizon",
                    "Horizon",
                    "The end time: a number, or min, max and guess to leave it free.",
                    Field.of(NUMBER, "min", "Min", "The earliest end time.")
                            .between(0, Double.POSITIVE_INFINITY)
                            .needed(),
                    Field.of(NUMBER, "max", "Max", "The latest end time.")
                            .positive()
                            .needed(),
                    Field.of(NUMBER, "guess", "Guess", "The first guess; by default halfway between min and max.")
                            .positive())
            .shortFor("guess")
            .needed();

    static final Field OPTIMAL_CONTROL = Field.of(
            TABLE,
            "optimal_control",
            "Optimal control",
            "The cost to minimise, the constraints and the grid.",
            HORIZON,
            Field.of(INTEGER, "intervals", "Intervals", "The controls are constant on each of these equal intervals.")
                    .orElse(20)
                    .between(1, Limits.INTERVALS),
            Field.of(FORMULA, "running_cost", "Running cost", "Integrated over the horizon.")
                    .orElse(0),
            Field.of(FORMULA, "terminal_cost", "Terminal cost", "Taken at the end; t minimises time.")
                    .orElse(0),
            Field.of(LIST, RELATION, "constraints", "Constraints", "Relations such as a <= b that hold all the way."),
            Field.of(LIST, RELATION, "terminal_constraints", "Terminal constraints", "Relations that hold at the end."),
            Field.of(
                    LIST,
                    "waypoints",
                    "Waypoints",
                    "Constraints that hold at one time.",
                    Field.of(
                            TABLE,
                            "",
                            "Waypoint",
                            "It has a Time or a Share.",
                            Field.of(NUMBER, "time", "Time", "When the constraints hold.")
                                    .between(0, Double.POSITIVE_INFINITY),
                            Field.of(NUMBER, "share", "Share", "The same as a share of the horizon, which may be free.")
                                    .between(0, 1),
                            Field.of(LIST, RELATION, "constraints", "Constraints", "Relations that hold then.")
                                    .needed())),
            UnknownsSchema.UNKNOWNS,
            Field.of(MAP, FORMULA, "guess", "Guess", "A first guess for a state, as an expression of t."),
            ELEMENTS,
            SCHEME,
            STAGES,
            FESD,
            REFORMULATION,
            LIFTING,
            EQUILIBRATION,
            CROSS,
            Field.choice(
                            "quadrature",
                            "Quadrature",
                            "The scheme's own rule, or each interval's length times the cost at its right end.",
                            OptimalControl.Quadrature.values())
                    .orElse(OptimalControl.Quadrature.RUNGE_KUTTA),
            Field.choice(
                            "homotopy",
                            "Homotopy",
                            "How complementarity is relaxed; auto tries several ways and keeps the best.",
                            OptimalControl.Homotopy.values())
                    .orElse(OptimalControl.Homotopy.AUTO),
            Field.of(
                            NUMBER,
                            "replay_tolerance",
                            "Replay tolerance",
                            "How far an accurate replay may differ, as a share of each state's range.")
                    .orElse(0.01)
                    .positive(),
            Field.of(BOOLEAN, "refine", "Refine", "Whether to refine the grid where the replay disagrees.")
                    .orElse(true),
            Field.of(
                            NUMBER,
                            "effort",
                            "Effort",
                            "The work of the global search, as a multiple of the usual. Above 1 it runs on any problem; 0 turns it off.")
                    .orElse(1)
                    .between(0, MOST_EFFORT),
            Field.of(NUMBER, "time_limit", "Time limit", "Seconds after which the solver stops.")
                    .positive());

    private SolverSchema() {}
}
