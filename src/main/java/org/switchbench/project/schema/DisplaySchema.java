package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.BOOLEAN;
import static org.switchbench.project.Field.Type.COLOR;
import static org.switchbench.project.Field.Type.FORMULA;
import static org.switchbench.project.Field.Type.LIST;
import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NAME;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.OVERRIDE;
import static org.switchbench.project.Field.Type.PAIR;
import static org.switchbench.project.Field.Type.TABLE;
import static org.switchbench.project.Field.Type.TEXT;

import org.switchbench.model.LessonStep;
import org.switchbench.model.Shape;
import org.switchbench.model.View;
import org.switchbench.project.Field;

/** The tables that say how a model is shown and taught. */
final class DisplaySchema {
    private static final Field PLOTS = Field.of(
            LIST,
            "plots",
            "Plots",
            "The stacked plots, each a list of the quantities in it.",
            Field.of(LIST, NAME, "", "Plot", "The quantities in one plot."));

    private static final Field HANDLES = Field.of(
            TABLE,
            "",
            "Handles",
            "How a switching function was drawn.",
            Field.of(TEXT, "shape", "Shape", "The drawing tool.").needed(),
            Field.of(PAIR, NAME, "axes", "Axes", "The two axes that it was drawn on.")
                    .needed(),
            Field.of(LIST, "points", "Points", "Its draggable points.", Field.of(PAIR, NUMBER, "", "Point", "[x, y]"))
                    .needed());

    static final Field VIEW = Field.of(
            TABLE,
            "view",
            "View",
            "The plane, the plots and the camera. What is left out is chosen automatically.",
            Field.of(NAME, "x", "Horizontal axis", "A state, or t."),
            Field.of(NAME, "y", "Vertical axis", "A state, or t."),
            Field.of(PAIR, NUMBER, "x_range", "Horizontal range", "The plane's left and right edge."),
            Field.of(PAIR, NUMBER, "y_range", "Vertical range", "The plane's lower and upper edge."),
            Field.of(MAP, NUMBER, "slice", "Slice", "Values of states on neither axis; the rest follow the cursor."),
            Field.of(
                    LIST,
                    "starts",
                    "Further starts",
                    "More initial points in the plane.",
                    Field.of(MAP, NUMBER, "", "Start", "A state that is not named keeps its initial value.")),
            Field.of(
                    LIST,
                    "show",
                    "Show",
                    "Overlays of the plane.",
                    Field.choice("", "Overlay", "An overlay of the plane.", View.Overlay.values())),
            PLOTS,
            Field.of(
                    LIST,
                    NAME,
                    "sliders",
                    "Sliders",
                    "The parameters that keep a slider in a lesson or a presentation."),
            FigureSchema.TITLE,
            FigureSchema.LEGEND,
            FigureSchema.TIME,
            FigureSchema.AXES,
            FigureSchema.LINES,
            FigureSchema.HIDE,
            FigureSchema.PLANE,
            Field.of(FORMULA, "follow", "Follow", "The horizontal position that the scene's camera follows."),
            Field.of(PAIR, NUMBER, "scene_x_range", "Scene, horizontal", "The scene's left and right edge."),
            Field.of(PAIR, NUMBER, "scene_y_range", "Scene, vertical", "The scene's lower and upper edge."),
            Field.of(MAP, "handles", "Handles", "By switching function, the points it was drawn with.", HANDLES),
            Field.of(
                    TEXT, "runs", "Kept runs", "The folder beside the project that holds its runs. Save writes this."));

    static final Field SCENE = Field.of(
            LIST,
            "scene",
            "Scene",
            "The shapes of the animation, from back to front.",
            Field.of(
                    TABLE,
                    "",
                    "Shape",
                    "A shape whose coordinates are expressions.",
                    Field.choice("shape", "Shape", "What to draw.", Shape.Kind.values())
                            .needed(),
                    Field.of(PAIR, FORMULA, "at", "At", "The centre or anchor, [x, y]."),
                    Field.of(PAIR, FORMULA, "from", "From", "The first end, [x, y]."),
                    Field.of(PAIR, FORMULA, "to", "To", "The second end, [x, y]."),
                    Field.of(PAIR, FORMULA, "size", "Size", "A box's width and height."),
                    Field.of(FORMULA, "radius", "Radius", "A circle's radius."),
                    Field.of(FORMULA, "angle", "Angle", "The rotation in radians, anticlockwise."),
                    Field.of(FORMULA, "width", "Width", "The thickness, in the scene's units."),
                    Field.of(FORMULA, "shift", "Shift", "How far a ground's hatching has moved, as on a belt."),
                    Field.of(FORMULA, "visible", "Visible", "The shape is drawn while this is positive."),
                    Field.of(TEXT, "text", "Text", "The words of a label."),
                    Field.of(COLOR, "color", "Colour", "A colour's name, or #rrggbb.")));

    static final Field LESSON = Field.of(
            LIST,
            "lesson",
            "Lesson",
            "Teaching steps, each a short text with settings and a view.",
            Field.of(
                    TABLE,
                    "",
                    "Step",
                    "One step of the lesson.",
                    Field.of(TEXT, "title", "Title", "The step's heading."),
                    Field.of(TEXT, "text", "Text", "A few sentences, with LaTeX between dollar signs."),
                    Field.of(LIST, OVERRIDE, "set", "Settings", "Changes such as simulation.steps=4, for this step."),
                    Field.of(
                            LIST,
                            "compare",
                            "Compare with",
                            "Further runs to overlay.",
                            Field.of(LIST, OVERRIDE, "", "Run", "Changes on top of the step's own.")),
                    Field.choice("run", "Run", "What to compute.", LessonStep.Run.values())
                            .orElse(LessonStep.Run.SIMULATE),
                    Field.choice("show", "Show", "The pane to bring forward.", LessonStep.Show.values())
                            .orElse(LessonStep.Show.PLOTS),
                    Field.of(
                            LIST,
                            "panes",
                            "Panes",
                            "The panes that get the room, in place of Show.",
                            Field.choice("", "Pane", "A pane of the window.", LessonStep.Pane.values())),
                    Field.of(
                            LIST,
                            "sections",
                            "Sections",
                            "All that Structure shows.",
                            Field.choice("", "Section", "A section of Structure.", LessonStep.Part.values())),
                    PLOTS,
                    Field.of(BOOLEAN, "elements", "Show elements", "Whether to draw elements and stage points.")
                            .orElse(false),
                    Field.of(BOOLEAN, "numerical_time", "Numerical time", "Whether to plot against numerical time.")
                            .orElse(false),
                    Field.of(NUMBER, "time", "Time", "Where the cursor stands.")));

    private DisplaySchema() {}
}
