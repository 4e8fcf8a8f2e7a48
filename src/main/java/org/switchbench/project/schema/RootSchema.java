package org.switchbench.project.schema;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.project.Field;

/** The top level of a project file. */
@API(status = INTERNAL)
public final class RootSchema {
    static final int FORMAT = 1;

    public static final Field FIELD = Field.of(
            Field.Type.TABLE,
            "",
            "Project",
            "A Switchbench project.",
            Field.of(Field.Type.INTEGER, "format", "Format", "The version of the file format.")
                    .orElse(FORMAT)
                    .between(1, FORMAT),
            Field.of(Field.Type.TEXT, "title", "Title", "Shown in the window and on figures."),
            Field.of(Field.Type.TEXT, "description", "Description", "What the model is, and what to look for."),
            SystemSchema.PARAMETERS,
            SystemSchema.STATES,
            SystemSchema.CONTROLS,
            SystemSchema.SIGNALS,
            SystemSchema.DEFINITIONS,
            SystemSchema.ALGEBRAIC,
            SystemSchema.SWITCHES,
            SystemSchema.DYNAMICS,
            SystemSchema.REGIONS,
            SystemSchema.MECHANICS,
            EventSchema.EVENTS,
            SolverSchema.SIMULATION,
            SolverSchema.OPTIMAL_CONTROL,
            FitSchema.FIT,
            OrbitSchema.ORBIT,
            MeasureSchema.MEASURES,
            DisplaySchema.VIEW,
            DisplaySchema.SCENE,
            DisplaySchema.LESSON);

    private RootSchema() {}
}
