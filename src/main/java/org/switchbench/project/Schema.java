package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Shape;
import org.switchbench.project.schema.RootSchema;

/** Every table and key of a project file, described once for the reader, the editor and the forms. */
public final class Schema {

    /** The colours that have a name; each adapts to the theme. */
    public static final List<String> COLORS =
            List.of("blue", "red", "green", "pink", "orange", "cyan", "purple", "yellow", "grey", "black", "white");

    /** The tables whose keys are the names that formulas use. */
    @API(status = INTERNAL)
    public static final List<String> SYMBOL_TABLES =
            List.of("parameters", "states", "controls", "signals", "definitions", "algebraic", "switches");

    /** The keys of the top level that no solver reads. */
    static final List<String> DISPLAY_KEYS = List.of("title", "description", "measures", "view", "scene", "lesson");

    /** The top level. New tables are written in the order of its fields. */
    public static final Field ROOT = RootSchema.FIELD;

    private Schema() {}

    /** What may stand at a key; null if the format has no such key. */
    public static @Nullable Field at(KeyPath key) {
        Field field = ROOT;
        for (Object segment : key.segments()) {
            field = field == null ? null : field.field(segment);
        }
        return field;
    }

    /** Whether the keys of a table are the names of symbols. Measures have names of their own. */
    @API(status = INTERNAL)
    public static boolean keyedBySymbols(Field table) {
        return table.type() == Field.Type.MAP && !table.key().equals("measures");
    }

    /** The keys of a {@code [[scene]]} entry that matter for a kind of shape, those that it needs first. */
    public static List<String> shapeKeys(Shape.Kind kind) {
        List<String> optional = switch (kind) {
            case GROUND -> List.of("at", "from", "to", "angle", "shift");
            case LINE, LINK, SPRING, TRACE -> List.of("width");
            case ARROW -> List.of("width", "text");
            case CIRCLE, BOX -> List.of("angle", "text");
            case LABEL -> List.of();
        };
        return Stream.of(requiredShapeKeys(kind), optional, List.of("color", "visible"))
                .flatMap(List::stream)
                .toList();
    }

    public static List<String> requiredShapeKeys(Shape.Kind kind) {
        return switch (kind) {
            case GROUND -> List.of();
            case LINE, LINK, SPRING, ARROW -> List.of("from", "to");
            case CIRCLE -> List.of("at", "radius");
            case BOX -> List.of("at", "size");
            case TRACE -> List.of("at");
            case LABEL -> List.of("at", "text");
        };
    }
}
