package org.switchbench.project.schema;

import org.switchbench.model.OrbitSettings;
import org.switchbench.project.Field;

/** The {@code [orbit]} table, and its reading. */
final class OrbitSchema {
    static final Field ORBIT = Field.of(
            Field.Type.TABLE,
            "orbit",
            "Orbit",
            "The periodic orbit that is sought.",
            Field.of(
                            Field.Type.NUMBER,
                            "period",
                            "Period",
                            "In a forced system, its period: that of the forcing, or a multiple. Left out, it is found.")
                    .positive());

    private OrbitSchema() {}

    static OrbitSettings read(Value table) {
        return new OrbitSettings(table.get("period").optional(Value::quantity));
    }
}
