package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View.Overlay;
import org.switchbench.model.View.Point;
import org.switchbench.model.View.Range;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;
import org.switchbench.project.TomlEditor;

/** Changes to the {@code [view]} table, and to where trajectories start. */
public final class ViewEdits {
    private static final KeyPath VIEW = KeyPath.of("view");
    private static final KeyPath STARTS = VIEW.child("starts");

    /** A saved edge of the frame is rounded by this share of its side. */
    private static final double EDGE_ROUNDING = 0.005;

    private ViewEdits() {}

    /** Chooses the axes. A range stays with its name, and goes when that is no axis any more. */
    public static String axes(String text, Plane plane, String x, String y) {
        Map<String, Object> ranges = new HashMap<>();
        Optional.ofNullable(TomlEditor.get(text, VIEW.child("x_range")))
                .ifPresent(range -> ranges.put(plane.xName(), range));
        Optional.ofNullable(TomlEditor.get(text, VIEW.child("y_range")))
                .ifPresent(range -> ranges.put(plane.yName(), range));
        String written = text;
        for (String axis : List.of("x", "y")) {
            String name = axis.equals("x") ? x : y;
            Object range = ranges.get(name);
            written = TomlEditor.set(written, VIEW.child(axis), name);
            KeyPath key = VIEW.child(axis + "_range");
            written = range == null ? TomlEditor.remove(written, key) : TomlEditor.set(written, key, range);
        }
        return written;
    }

    /** Makes a frame the one that the project opens with and exports. */
    public static String frame(String text, Frame frame) {
        return TomlEditor.set(
                TomlEditor.set(text, VIEW.child("x_range"), edges(frame.x())), VIEW.child("y_range"), edges(frame.y()));
    }

    private static List<Number> edges(Range range) {
        return Stream.of(range.min(), range.max())
                .map(edge -> Snap.written(Snap.round(edge, EDGE_ROUNDING * (range.max() - range.min()))))
                .toList();
    }

    public static String overlay(String text, Overlay overlay, boolean shown) {
        KeyPath key = VIEW.child("show");
        List<Object> all =
                TomlEditor.get(text, key) instanceof List<?> list ? new ArrayList<>(list) : new ArrayList<>();
        all.removeIf(overlay.keyword()::equals);
        if (shown) {
            all.add(overlay.keyword());
        }
        return all.isEmpty() ? TomlEditor.remove(text, key) : TomlEditor.set(text, key, all);
    }

    /** Fixes a coordinate that is on neither axis; with null it follows the cursor again. */
    public static String slice(String text, String name, @Nullable Double value) {
        KeyPath key = VIEW.child("slice").child(name);
        return value == null ? drop(text, key) : TomlEditor.set(text, key, Snap.written(value));
    }

    /** Removes an entry, and its table or list too if nothing else is in it. */
    static String drop(String text, KeyPath key) {
        KeyPath parent = new KeyPath(key.segments().subList(0, key.segments().size() - 1));
        boolean last =
                TomlEditor.has(text, key) && TomlEditor.keys(text, parent).size() + TomlEditor.size(text, parent) == 1;
        return last && key.segments().size() > 1 ? drop(text, parent) : TomlEditor.remove(text, key);
    }

    /** Moves the initial point. An initial value that is just a parameter's name moves that parameter. */
    static String initial(String text, Plane plane, Point to) {
        String written = text;
        for (Map.Entry<String, Number> axis : values(plane, to).entrySet()) {
            if (!axis.getKey().equals("t")) {
                KeyPath own = KeyPath.of("states", axis.getKey(), "initial");
                String given = TomlEditor.raw(written, own).strip();
                boolean named = plane.system().model().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(given));
                written = TomlEditor.set(
                        written, named ? KeyPath.of("parameters", given, "value") : own, axis.getValue());
            }
        }
        return written;
    }

    private static Map<String, Number> values(Plane plane, Point at) {
        Map<String, Number> values = new LinkedHashMap<>();
        values.put(plane.xName(), Snap.written(plane.x() == plane.time() ? Math.max(0, at.x()) : at.x()));
        values.put(plane.yName(), Snap.written(plane.y() == plane.time() ? Math.max(0, at.y()) : at.y()));
        return values;
    }

    /** A further start in the slice, so that its trajectory sets out along the arrows that are shown. */
    public static String addStart(String text, Slice slice, Point at) {
        Plane plane = slice.plane();
        Map<String, Number> start = values(plane, at);
        double[] initial = Arrays.copyOf(plane.system().initialState(), plane.time() + 1);
        for (int hidden : plane.hidden()) {
            if (slice.value(hidden) != initial[hidden]) {
                start.put(plane.names().get(hidden), Snap.written(slice.value(hidden)));
            }
        }
        return TomlEditor.append(text, STARTS, start);
    }

    static String moveStart(String text, Plane plane, int index, Point to) {
        String written = text;
        for (Map.Entry<String, Number> axis : values(plane, to).entrySet()) {
            written = TomlEditor.set(written, STARTS.child(index).child(axis.getKey()), axis.getValue());
        }
        return written;
    }

    public static String removeStart(String text, int index) {
        return drop(text, STARTS.child(index));
    }

    public static String removeStarts(String text) {
        return TomlEditor.remove(text, STARTS);
    }
}
