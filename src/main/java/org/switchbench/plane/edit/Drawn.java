package org.switchbench.plane.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View.Point;
import org.switchbench.project.TomlEditor;

/** A sketch with the names of the switching functions that it stands for: one, or one for each side of a polygon. */
record Drawn(List<String> names, Sketch sketch) {
    /** The shape under which each side of a polygon keeps its two corners. */
    static final String SIDE = "side";

    /** Sets the formulas and saves the handles. */
    String write(String text, String x, String y) {
        List<String> formulas = sketch.formulas(x, y);
        List<Point> points = sketch.points();
        boolean side = sketch.form() == Form.POLYGON;
        String written = text;
        for (int i = 0; i < names.size(); i++) {
            List<Point> own = side ? List.of(points.get(i), points.get((i + 1) % points.size())) : points;
            Map<String, Object> handles = new LinkedHashMap<>();
            handles.put("shape", side ? SIDE : sketch.form().keyword());
            handles.put("axes", sketch.turned() ? List.of(y, x) : List.of(x, y));
            handles.put(
                    "points",
                    own.stream()
                            .map(at -> List.of(Snap.written(at.x()), Snap.written(at.y())))
                            .toList());
            written = TomlEditor.set(written, KeyPath.of("switches", names.get(i)), formulas.get(i));
            written = TomlEditor.set(written, KeyPath.of("view", "handles", names.get(i)), handles);
        }
        return written;
    }
}
