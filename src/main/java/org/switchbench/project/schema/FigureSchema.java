package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.BOOLEAN;
import static org.switchbench.project.Field.Type.COLOR;
import static org.switchbench.project.Field.Type.LIST;
import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.TABLE;
import static org.switchbench.project.Field.Type.TEXT;

import org.switchbench.model.FigureStyle;
import org.switchbench.model.Problem;
import org.switchbench.project.Field;

/** The keys of {@code [view]} with which an author words and styles the figures, and their reading. */
final class FigureSchema {
    private static final String MATH = " Mathematics stands between dollar signs.";

    private static final Field LABEL = Field.of(TEXT, "label", "Label", "The words beside it." + MATH);
    private static final Field MIN = Field.of(NUMBER, "min", "Lower limit", "The least value on the axis.");
    private static final Field MAX = Field.of(NUMBER, "max", "Upper limit", "The greatest value on the axis.");
    private static final Field LOG = Field.of(BOOLEAN, "log", "Logarithmic", "Leaves out what is not positive.")
            .orElse(false);

    static final Field TITLE = Field.of(TEXT, "title", "Title", "The words above the figure." + MATH);

    static final Field LEGEND = Field.choice(
                    "legend",
                    "Legend",
                    "Where the legend stands; a corner is inside the frame.",
                    FigureStyle.Place.values())
            .orElse(FigureStyle.Place.AUTO);

    static final Field TIME = Field.of(
            TABLE,
            "time",
            "Time axis",
            "The horizontal axis of the plots.",
            LABEL,
            Field.of(TEXT, "unit", "Unit", "The unit of time on the axis, such as s."),
            Field.of(
                            NUMBER,
                            "scale",
                            "Scale",
                            "The axis shows the model's time multiplied by this: 1000 turns s into ms.")
                    .orElse(1)
                    .positive(),
            MIN,
            MAX,
            LOG);

    static final Field AXES = Field.of(
            MAP,
            "axes",
            "Vertical axes",
            "Each plot's axis, under the name of a quantity in it.",
            Field.of(TABLE, "", "Axis", "The vertical axis of a plot.", LABEL, MIN, MAX, LOG));

    static final Field LINES = Field.of(
            MAP,
            "lines",
            "Lines",
            "By the name of a quantity, a run, or another entry of a legend.",
            Field.of(
                    TABLE,
                    "",
                    "Line",
                    "How it is drawn and worded.",
                    LABEL,
                    Field.of(COLOR, "color", "Colour", "A colour's name, or #rrggbb."),
                    Field.choice("dash", "Dash", "The pattern of the line.", FigureStyle.Dash.values())
                            .orElse(FigureStyle.Dash.AUTO),
                    Field.of(BOOLEAN, "listed", "In the legend", "Whether the legend has an entry for it.")
                            .orElse(true)));

    static final Field HIDE = Field.of(
            LIST,
            "hide",
            "Hide",
            "What the figures leave out.",
            Field.choice("", "Part", "A part of a figure.", FigureStyle.Part.values()));

    static final Field PLANE = Field.of(
            TABLE,
            "plane",
            "Figure of the plane",
            "The words of the plane.",
            TITLE,
            Field.of(TEXT, "x_label", "Horizontal label", "The words below the plane." + MATH),
            Field.of(TEXT, "y_label", "Vertical label", "The words beside the plane." + MATH),
            LEGEND);

    private FigureSchema() {}

    static FigureStyle read(Value view) {
        Value time = view.get("time");
        Value plane = view.get("plane");
        return new FigureStyle(
                view.get("title").text(),
                view.get("legend").choice(FigureStyle.Place.values()),
                new FigureStyle.TimeAxis(
                        axis(time), time.get("unit").text(), time.get("scale").number()),
                view.get("axes").map(FigureSchema::axis),
                view.get("lines").map(FigureSchema::line),
                view.get("hide").list(part -> part.choice(FigureStyle.Part.values())),
                new FigureStyle.Plane(
                        plane.get("title").text(),
                        plane.get("x_label").text(),
                        plane.get("y_label").text(),
                        plane.get("legend").choice(FigureStyle.Place.values())));
    }

    /** Limits that make no sense are passed over, since they do so for a moment whenever one is typed. */
    private static FigureStyle.Axis axis(Value table) {
        boolean log = table.get("log").flag();
        double min = limit(table.get("min"), log);
        double max = limit(table.get("max"), log);
        if (min >= max) {
            table.findings()
                    .add(Problem.warning(table.get("max").key(), "the upper limit must be above the lower one"));
            max = Double.NaN;
        }
        return new FigureStyle.Axis(table.get("label").text(), min, max, log);
    }

    private static double limit(Value limit, boolean log) {
        double value = limit.present() ? limit.number() : Double.NaN;
        if (log && value <= 0) {
            limit.findings().add(Problem.warning(limit.key(), "a limit of a logarithmic axis must be positive"));
            return Double.NaN;
        }
        return value;
    }

    private static FigureStyle.Line line(Value table) {
        return new FigureStyle.Line(
                table.get("label").text(),
                DisplayReader.color(table.get("color")),
                table.get("dash").choice(FigureStyle.Dash.values()),
                table.get("listed").flag());
    }
}
