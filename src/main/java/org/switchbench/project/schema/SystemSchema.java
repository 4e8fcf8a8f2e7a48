package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.COLOR;
import static org.switchbench.project.Field.Type.COLUMN;
import static org.switchbench.project.Field.Type.CONDITION;
import static org.switchbench.project.Field.Type.FORMULA;
import static org.switchbench.project.Field.Type.LIST;
import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NAME;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.RELATION;
import static org.switchbench.project.Field.Type.TABLE;
import static org.switchbench.project.Field.Type.TEXT;

import org.switchbench.model.Signal;
import org.switchbench.project.Field;

/** The tables that describe the system itself. */
final class SystemSchema {
    private static final Field UNIT = Field.of(TEXT, "unit", "Unit", "Shown on axes and sliders; never converted.");
    private static final Field LABEL = Field.of(TEXT, "label", "Label", "Shown in place of the name.");

    static final Field PARAMETERS = named(
            "parameters",
            "Parameters",
            "Constants, each with a slider.",
            Field.of(
                            TABLE,
                            "",
                            "Parameter",
                            "A constant of the model.",
                            Field.of(NUMBER, "value", "Value", "A number, or an expression of other parameters.")
                                    .needed(),
                            Field.of(NUMBER, "min", "Min", "The left end of the slider."),
                            Field.of(NUMBER, "max", "Max", "The right end of the slider."),
                            UNIT,
                            LABEL)
                    .shortFor("value"));

    static final Field STATES = named(
                    "states",
                    "States",
                    "The variables that have a derivative.",
                    Field.of(
                                    TABLE,
                                    "",
                                    "State",
                                    "A differential state.",
                                    Field.of(NUMBER, "initial", "Initial", "The value at t = 0.")
                                            .orElse(0),
                                    Field.of(NUMBER, "min", "Min", "A lower bound, in optimal control only."),
                                    Field.of(NUMBER, "max", "Max", "An upper bound, in optimal control only."),
                                    UNIT,
                                    LABEL)
                            .shortFor("initial"))
            .needed();

    static final Field CONTROLS = named(
            "controls",
            "Controls",
            "The inputs that optimal control chooses.",
            Field.of(
                            TABLE,
                            "",
                            "Control",
                            "An input, constant on each control interval.",
                            Field.of(NUMBER, "min", "Min", "A lower bound."),
                            Field.of(NUMBER, "max", "Max", "An upper bound."),
                            Field.of(
                                            FORMULA,
                                            "value",
                                            "Value",
                                            "An expression of t that drives simulation and is the first guess.")
                                    .orElse(0),
                            UNIT,
                            LABEL)
                    .shortFor("value"));

    static final Field SIGNALS = named(
            "signals",
            "Signals",
            "Functions of time through points, or from a CSV file. As name(e), each is a look-up table.",
            Field.of(
                    TABLE,
                    "",
                    "Signal",
                    "Outside its points a signal keeps its end values.",
                    Field.of(LIST, NUMBER, "times", "Times", "Increasing times."),
                    Field.of(LIST, NUMBER, "values", "Values", "One value for each time."),
                    Field.of(TEXT, "file", "File", "A CSV file, relative to the project."),
                    Field.of(
                            COLUMN,
                            "column",
                            "Column",
                            "The values' heading in the file, or their column's number counted from 1."),
                    Field.of(
                            COLUMN,
                            "time",
                            "Time column",
                            "The times' heading or number. Left out, it is found by its heading, or is the first."),
                    Field.of(
                                    NUMBER,
                                    "sample_period",
                                    "Sample period",
                                    "The time between two values, from t = 0, in place of times.")
                            .positive(),
                    Field.of(NUMBER, "period", "Period", "The signal repeats after this time.")
                            .positive(),
                    Field.choice(
                                    "interpolation",
                                    "Between points",
                                    "Straight lines, steps, or a not-a-knot cubic spline.",
                                    Signal.Interpolation.values())
                            .orElse(Signal.Interpolation.LINEAR)));

    static final Field DEFINITIONS =
            Field.of(MAP, FORMULA, "definitions", "Definitions", "Named expressions, in any order.");

    static final Field ALGEBRAIC = named(
            "algebraic",
            "Algebraic unknowns",
            "Variables that are given by equations, which are solved together.",
            Field.of(
                            TABLE,
                            "",
                            "Unknown",
                            "A variable without a derivative.",
                            Field.of(RELATION, "equation", "Equation", "Such as 5 - v == 100*current.")
                                    .needed(),
                            Field.of(
                                            NUMBER,
                                            "guess",
                                            "Guess",
                                            "Where the search starts at t = 0; it picks among several solutions.")
                                    .orElse(0),
                            UNIT,
                            LABEL)
                    .shortFor("equation"));

    static final Field SWITCHES = Field.of(
            MAP,
            FORMULA,
            "switches",
            "Switching functions",
            "Expressions of states, parameters and t whose signs decide the region.");

    static final Field DYNAMICS =
            Field.of(MAP, FORMULA, "dynamics", "Dynamics", "The part of each derivative that holds everywhere.");

    static final Field REGIONS = Field.of(
            LIST,
            "regions",
            "Regions",
            "Parts of the state space, each with its own vector field.",
            Field.of(
                    TABLE,
                    "",
                    "Region",
                    "A set of sign patterns with its vector field.",
                    Field.of(TEXT, "name", "Name", "Shown in the plane, the plots and the sign matrix."),
                    Field.of(CONDITION, "where", "Where", "Such as a > 0 and not x < 1, or otherwise.")
                            .needed(),
                    Field.of(MAP, FORMULA, "dynamics", "Dynamics", "What is added to each derivative in this region."),
                    Field.of(COLOR, "color", "Colour", "A colour's name, or #rrggbb."),
                    Field.of(TEXT, "group", "Group", "Each group partitions the state space; groups add up.")));

    private static final Field CONTACT = Field.of(
            TABLE,
            "",
            "Contact",
            "A gap that cannot close beyond zero.",
            Field.of(TEXT, "name", "Name", "Shown with its impacts and lift-offs."),
            Field.of(FORMULA, "gap", "Gap", "An expression of the positions that stays at or above 0.")
                    .needed(),
            Field.of(NUMBER, "restitution", "Restitution", "The share of the normal speed that an impact gives back.")
                    .orElse(0)
                    .between(0, 1),
            Field.of(NUMBER, "friction", "Friction", "Coulomb's coefficient; it needs a tangent.")
                    .orElse(0)
                    .between(0, Double.POSITIVE_INFINITY),
            Field.of(FORMULA, "tangent", "Tangent", "The position of the contact point along the surface."));

    static final Field MECHANICS = Field.of(
            TABLE,
            "mechanics",
            "Mechanics",
            "A mechanical system given by its energies; the equations of motion are derived.",
            Field.of(MAP, NAME, "coordinates", "Coordinates", "Each position with its velocity; both are states.")
                    .needed(),
            Field.of(FORMULA, "kinetic_energy", "Kinetic energy", "der(e) is the time derivative of a position e.")
                    .needed(),
            Field.of(FORMULA, "potential_energy", "Potential energy", "An expression of the positions.")
                    .orElse(0),
            Field.of(MAP, FORMULA, "forces", "Forces", "Generalised forces, by position."),
            Field.of(NUMBER, "impact_rate", "Impact rate", "How fast an impact runs in numerical time (a_n).")
                    .positive(),
            Field.of(LIST, "contacts", "Contacts", "Impacts, lasting contact and friction.", CONTACT));

    private SystemSchema() {}

    private static Field named(String key, String label, String help, Field element) {
        return Field.of(MAP, key, label, help, element);
    }
}
