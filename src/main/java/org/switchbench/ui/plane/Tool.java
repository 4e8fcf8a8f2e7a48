package org.switchbench.ui.plane;

import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.switchbench.plane.edit.Form;

/** What a press in the plane does. Icons are strokes in a box of 16 by 16. */
enum Tool {
    SELECT("Select and move", KeyCode.V, null, "M3.5 1.5 V13 L6.6 10.2 L8.7 14.8 L10.8 13.8 L8.7 9.4 H12.8 Z", ""),
    LINE("Line", KeyCode.L, Form.LINE, "M1.5 13.5 L14.5 2.5", "Drag to draw a line."),
    THRESHOLD(
            "Threshold",
            KeyCode.H,
            Form.THRESHOLD,
            "M1 8 H15 M8 2 V5 M8 11 V14",
            "Click for a horizontal threshold; drag up or down for a vertical one."),
    CIRCLE(
            "Circle",
            KeyCode.C,
            Form.CIRCLE,
            "M2 8 A6 6 0 0 1 14 8 A6 6 0 0 1 2 8 Z",
            "Drag from the centre to the rim."),
    ELLIPSE(
            "Ellipse",
            KeyCode.E,
            Form.ELLIPSE,
            "M1 8 A7 4 0 0 1 15 8 A7 4 0 0 1 1 8 Z",
            "Drag from the centre to a corner of the box around it."),
    PARABOLA(
            "Parabola",
            KeyCode.U,
            Form.PARABOLA,
            "M2 2 Q8 25 14 2",
            "Drag from the vertex to a point on it. With Shift it opens sideways."),
    POLYGON(
            "Polygon",
            KeyCode.P,
            Form.POLYGON,
            "M7 1.5 L14.5 6 L12 14 L3.5 13 L1.5 6.5 Z",
            "Click each corner, and the first again to close. Backspace takes one back."),
    FREEHAND(
            "Freehand curve",
            KeyCode.D,
            Form.CURVE,
            "M1 12 C4 -3 7 6 8 8 S12 17 15 4",
            "Draw a stroke or a loop. It becomes the nearest simple curve."),
    ARROW(
            "Field arrow",
            KeyCode.A,
            null,
            "M2.5 13.5 L13.5 2.5 M6.5 2.5 H13.5 V9.5",
            "Drag an arrow in a region to make that its field."),
    PAINT(
            "Join cells",
            KeyCode.J,
            null,
            "M2 2 H12 V6 H2 Z M12 4 H14.5 V8.5 H7.5 V11 M7.5 11 V15",
            "Drag from one cell across others to join them, or click one to pick up its region."),
    SPLIT(
            "Split off a cell",
            KeyCode.S,
            null,
            "M1.5 5 V14.5 H11 V10 H6 V5 Z M9 1.5 H14.5 V7 H9 Z",
            "Click a cell to make it a region of its own."),
    START(
            "Add a trajectory",
            KeyCode.T,
            null,
            "M1.5 12.5 A1.7 1.7 0 0 1 4.9 12.5 A1.7 1.7 0 0 1 1.5 12.5 M4.6 11.2 C7 8 10 12 14.5 10 M10.5 1 V7 M7.5 4 H13.5",
            "Click to start another trajectory there.");

    final String title;
    final KeyCode key;
    final @Nullable Form form;
    final String icon;
    final String hint;

    Tool(String title, KeyCode key, @Nullable Form form, String icon, String hint) {
        this.title = title;
        this.key = key;
        this.form = form;
        this.icon = icon;
        this.hint = hint;
    }

    /** Whether a press is all that it takes, so that one key stroke stands for a click. */
    boolean clicks() {
        return this == POLYGON || this == SPLIT || this == START;
    }
}
