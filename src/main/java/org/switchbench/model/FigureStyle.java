package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What the author has chosen for the plots and the plane in {@code [view]}. Empty text is chosen automatically. */
@API(status = INTERNAL)
public record FigureStyle(
        String title,
        Place legend,
        TimeAxis time,
        Map<String, Axis> axes,
        Map<String, Line> lines,
        List<Part> hidden,
        Plane plane) {
    public static final FigureStyle DEFAULT = new FigureStyle(
            "",
            Place.AUTO,
            new TimeAxis(Axis.DEFAULT, "", 1),
            Map.of(),
            Map.of(),
            List.of(),
            new Plane("", "", "", Place.AUTO));

    /** A limit that is not given is NaN. */
    @API(status = INTERNAL)
    public record Axis(String label, double min, double max, boolean log) {
        public static final Axis DEFAULT = new Axis("", Double.NaN, Double.NaN, false);
    }

    /** The axis shows the model's time multiplied by {@code scale}, and its limits are in that unit. */
    @API(status = INTERNAL)
    public record TimeAxis(Axis axis, String unit, double scale) {}

    /** How a quantity, a run or another entry of a legend is drawn and worded. */
    @API(status = INTERNAL)
    public record Line(String label, String color, Dash dash, boolean listed) {
        public static final Line DEFAULT = new Line("", "", Dash.AUTO, true);
    }

    @API(status = INTERNAL)
    public record Plane(String title, String xLabel, String yLabel, Place legend) {}

    @API(status = INTERNAL)
    public enum Dash implements Keyword {
        AUTO,
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        LONG_DASH
    }

    /** Where a legend stands. The corners lie inside the frame. */
    @API(status = INTERNAL)
    public enum Place implements Keyword {
        AUTO,
        TOP,
        BOTTOM,
        RIGHT,
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT,
        NONE;

        public boolean inside() {
            return this == TOP_LEFT || this == TOP_RIGHT || this == BOTTOM_LEFT || this == BOTTOM_RIGHT;
        }
    }

    /** What can be left out of a figure. */
    @API(status = INTERNAL)
    public enum Part implements Keyword {
        SWITCHES,
        BANDS,
        DOUBT,
        MEASURES,
        BOUNDS,
        GRID,
        ARROWS,
        NAMES
    }

    public boolean shows(Part part) {
        return !hidden.contains(part);
    }

    public Line line(String name) {
        return lines.getOrDefault(name, Line.DEFAULT);
    }

    /** The name under which a plot's axis is kept: the first of its quantities that has one, or else the first. */
    public String axisName(List<String> quantities) {
        return quantities.stream()
                .filter(axes::containsKey)
                .findFirst()
                .orElse(quantities.isEmpty() ? "" : quantities.get(0));
    }
}
