package org.switchbench.project.schema;

import java.util.List;
import java.util.Locale;
import org.switchbench.expr.Spelling;
import org.switchbench.model.LessonStep;
import org.switchbench.model.Problem;
import org.switchbench.model.Shape;
import org.switchbench.model.View;
import org.switchbench.project.Overrides;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Schema;
import org.switchbench.project.toml.TomlDocument;

/** Reads {@code [view]}, {@code [[scene]]} and {@code [[lesson]]}. */
final class DisplayReader {
    private DisplayReader() {}

    static View view(Value table) {
        return new View(
                table.get("x").text(),
                table.get("y").text(),
                table.get("x_range").optional(DisplayReader::range),
                table.get("y_range").optional(DisplayReader::range),
                table.get("slice").map(Value::number),
                table.get("starts").list(start -> start.map(Value::number)),
                table.get("show").list(overlay -> overlay.choice(View.Overlay.values())),
                table.get("handles").map(DisplayReader::handles),
                plots(table),
                table.get("follow").optional(Value::formula),
                table.get("scene_x_range").optional(DisplayReader::range),
                table.get("scene_y_range").optional(DisplayReader::range),
                FigureSchema.read(table),
                table.get("runs").text(),
                table.get("sliders").optional(names -> names.list(Value::text)));
    }

    private static View.Range range(Value pair) {
        View.Range range = new View.Range(pair.get(0).number(), pair.get(1).number());
        double length = range.max() - range.min();
        if (!(length > 0 && Double.isFinite(length)) && !pair.findings().touches(pair.key())) {
            pair.error("a range must go from a lower value to a higher one");
        }
        return range;
    }

    private static View.Handles handles(Value entry) {
        return new View.Handles(
                entry.get("shape").text(),
                entry.get("axes").list(Value::text),
                entry.get("points")
                        .list(point -> new View.Point(
                                point.get(0).number(), point.get(1).number())));
    }

    private static List<List<String>> plots(Value table) {
        return table.get("plots").list(plot -> plot.list(Value::text));
    }

    static Shape shape(Value entry) {
        Shape.Kind kind = entry.get("shape").choice(Shape.Kind.values());
        if (!entry.findings().touches(entry.key())) {
            for (String key : Schema.requiredShapeKeys(kind)) {
                if (!entry.get(key).present()) {
                    entry.error("the shape '" + kind.keyword() + "' needs the key '" + key + "'");
                }
            }
        }
        return new Shape(
                kind,
                entry.get("at").optional(DisplayReader::pair),
                entry.get("from").optional(DisplayReader::pair),
                entry.get("to").optional(DisplayReader::pair),
                entry.get("size").optional(DisplayReader::pair),
                entry.get("radius").optional(Value::formula),
                entry.get("angle").optional(Value::formula),
                entry.get("width").optional(Value::formula),
                entry.get("shift").optional(Value::formula),
                entry.get("visible").optional(Value::formula),
                entry.get("text").text(),
                color(entry.get("color")));
    }

    private static Shape.Pair pair(Value pair) {
        return new Shape.Pair(pair.get(0).formula(), pair.get(1).formula());
    }

    /** An unknown colour changes no number, so it is only a warning. */
    static String color(Value color) {
        String name = color.text().strip().toLowerCase(Locale.ROOT);
        if (!name.matches("|gray|#[0-9a-f]{3}|#[0-9a-f]{6}") && !Schema.COLORS.contains(name)) {
            String hint = Spelling.suggestion(name, Schema.COLORS);
            String all = "; use #rrggbb or one of " + String.join(", ", Schema.COLORS);
            color.findings()
                    .add(Problem.warning(color.key(), "unknown colour '" + name + "'" + (hint.isEmpty() ? all : hint)));
        }
        return color.text();
    }

    static LessonStep lessonStep(Value entry, TomlDocument document) {
        return new LessonStep(
                entry.get("title").text(),
                entry.get("text").text(),
                entry.get("set").list(setting -> override(setting, document)),
                entry.get("compare").list(run -> run.list(setting -> override(setting, document))),
                entry.get("run").choice(LessonStep.Run.values()),
                entry.get("show").choice(LessonStep.Show.values()),
                plots(entry),
                entry.get("elements").flag(),
                entry.get("numerical_time").flag(),
                entry.get("time").optional(Value::number),
                entry.get("panes").list(pane -> pane.choice(LessonStep.Pane.values())),
                entry.get("sections").list(part -> part.choice(LessonStep.Part.values())));
    }

    /** A lesson that has fallen behind its model must not keep the model from running. */
    private static String override(Value setting, TomlDocument document) {
        try {
            Overrides.parse(document, setting.text());
        } catch (ProjectException mistake) {
            setting.findings()
                    .add(Problem.warning(
                            setting.key(), mistake.diagnostics().get(0).message()));
        }
        return setting.text();
    }
}
