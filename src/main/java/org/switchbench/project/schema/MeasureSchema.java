package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.FORMULA;
import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.TABLE;

import org.switchbench.model.Measure;
import org.switchbench.model.Problem;
import org.switchbench.project.Field;

/** The {@code [measures]} table, and its reading. */
final class MeasureSchema {
    static final Field MEASURES = Field.of(
            MAP,
            "measures",
            "Measures",
            "Numbers that are read off every run, such as its overshoot.",
            Field.of(
                    TABLE,
                    "",
                    "Measure",
                    "A number that is read off a run.",
                    Field.choice("kind", "Kind", "What is measured.", Measure.Kind.values())
                            .needed(),
                    Field.of(FORMULA, "of", "Of", "An expression, or the name of a plotted quantity.")
                            .needed(),
                    Field.of(NUMBER, "target", "Target", "The value that it should reach; by default its final value."),
                    Field.of(NUMBER, "band", "Band", "How near the target counts as settled, as a share of the step.")
                            .orElse(0.02)
                            .positive(),
                    Field.of(NUMBER, "from", "From", "The first time that is looked at."),
                    Field.of(NUMBER, "to", "To", "The last time that is looked at.")));

    private MeasureSchema() {}

    static Measure read(Value entry) {
        Measure measure = new Measure(
                entry.name(),
                entry.get("kind").choice(Measure.Kind.values()),
                entry.get("of").formula(),
                entry.get("from").optional(Value::quantity),
                entry.get("to").optional(Value::quantity),
                entry.get("target").optional(Value::quantity),
                entry.get("band").quantity());
        if (entry.findings().touches(entry.key())) {
            return measure;
        }
        if (measure.from() != null
                && measure.to() != null
                && measure.from().value() >= measure.to().value()) {
            entry.get("to").error("'to' must be later than 'from'");
        }
        warnIfUnread(entry.get("target"), measure.kind().hasTarget(), measure);
        warnIfUnread(entry.get("band"), measure.kind() == Measure.Kind.SETTLING, measure);
        return measure;
    }

    private static void warnIfUnread(Value key, boolean read, Measure measure) {
        if (key.present() && !read) {
            key.findings()
                    .add(Problem.warning(
                            key.key(), "the kind '" + measure.kind().keyword() + "' does not use this"));
        }
    }
}
