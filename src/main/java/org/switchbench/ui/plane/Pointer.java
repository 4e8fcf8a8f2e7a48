package org.switchbench.ui.plane;

import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.model.View.Point;
import org.switchbench.plane.edit.Grip;

/** Turns presses, moves and releases into the present tool's gestures. The mouse and the keyboard both drive it. */
final class Pointer {
    /** A press that moves less than this many pixels is a click. */
    private static final double SLOP = 3;

    private final PlaneState state;
    private final Preview preview;
    private final Node surface;
    private final Moves moves;
    private final Painting painting;
    private final Drawing drawing;
    private @Nullable Press press;
    private boolean dragged;

    /** The picture at the time of a press is the one that its whole gesture is measured in. */
    private record Press(Shown shown, Point2D pixel, Gesture gesture, String text) {}

    Pointer(PlaneState state, Preview preview, Node surface) {
        this.state = state;
        this.preview = preview;
        this.surface = surface;
        moves = new Moves(state, preview);
        painting = new Painting(state);
        drawing = new Drawing(state, preview);
        state.tool.addListener((observable, old, now) -> {
            drawing.takeBack(true);
            preview.clear();
        });
        state.document.openedProperty().addListener((observable, old, now) -> press = null);
    }

    boolean pressed() {
        return press != null;
    }

    private static Gesture.Spot spot(Shown shown, Point2D pixel, boolean shift) {
        return new Gesture.Spot(pixel, shown.point(pixel), shift);
    }

    /** Without a tool, as with the other mouse buttons, it pans. */
    void press(Point2D pixel, boolean shift, @Nullable Tool tool) {
        state.withShown(shown -> {
            state.complaint.set("");
            dragged = false;
            String text = state.document.text();
            Gesture.Spot at = spot(shown, pixel, shift);
            state.pressed = at.at();
            boolean editable = shown.frame().contains(at.at()) && !state.document.broken();
            press = new Press(
                    shown, pixel, editable && tool != null ? gesture(shown, at, tool) : moves.pan(shown, at), text);
        });
    }

    private Gesture gesture(Shown shown, Gesture.Spot at, Tool tool) {
        Optional<Grip> grip = grip(shown, at.at(), tool);
        if (grip.isPresent()) {
            return moves.grip(shown, grip.get(), at);
        }
        return switch (tool) {
            case SELECT ->
                shown.curveAt(at.at())
                        .map(hit -> shown.grips()
                                .onCurve(
                                        hit.stretch().function(),
                                        hit.of(hit.stretch().points()))
                                .map(whole -> moves.grip(shown, whole, at))
                                .orElseGet(() ->
                                        moves.fixedCurve(shown, hit.stretch().function(), at)))
                        .orElseGet(() -> moves.pan(shown, at));
            case LINE, THRESHOLD, CIRCLE, ELLIPSE, PARABOLA ->
                drawing.between(shown, Objects.requireNonNull(tool.form), at);
            case POLYGON -> drawing.corner(shown, at);
            case FREEHAND -> drawing.freehand(shown, at);
            case ARROW -> moves.arrow(shown, at);
            case PAINT -> painting.paint(shown, at);
            case SPLIT -> painting.split(shown, at);
            case START -> moves.start(shown, at);
        };
    }

    /** Drawing and painting go through grips; the other tools take hold of them. */
    private static Optional<Grip> grip(Shown shown, Point at, Tool tool) {
        return shown.gripAt(at).filter(grip -> tool == Tool.SELECT || tool == Tool.ARROW || tool == Tool.START);
    }

    void move(Point2D pixel, boolean shift) {
        Press held = press;
        if (held == null) {
            state.withShown(shown -> hover(shown, spot(shown, pixel, shift)));
        } else if (dragged || held.pixel.distance(pixel) >= SLOP) {
            dragged = true;
            state.workbench.hoveredRegionProperty().set(-1);
            held.gesture.drag(spot(held.shown, pixel, shift));
        }
    }

    void release(Point2D pixel, boolean shift) {
        Press held = press;
        if (held == null) {
            return;
        }
        // A quick hand lets go further on than its last move was reported.
        move(pixel, shift);
        press = null;
        try {
            if (dragged) {
                held.gesture.drop(spot(held.shown, pixel, shift));
            } else {
                held.gesture.click(spot(held.shown, pixel, shift));
            }
        } finally {
            state.document.endGesture();
            preview.clear();
        }
        state.withShown(shown -> drawing.hover(shown, spot(shown, pixel, shift)));
    }

    private void hover(Shown shown, Gesture.Spot at) {
        if (!shown.frame().contains(at.at())) {
            leave();
            return;
        }
        Tool tool = state.tool.get();
        Optional<Grip> grip = grip(shown, at.at(), tool);
        Optional<Shown.OnCurve> curve = tool == Tool.SELECT ? shown.curveAt(at.at()) : Optional.empty();
        boolean pointing = grip.isEmpty() && curve.isEmpty() && tool.form == null;
        state.workbench
                .hoveredRegionProperty()
                .set(
                        pointing
                                ? shown.regionAt(at.at())
                                        .map(FilippovSystem.Part::index)
                                        .orElse(-1)
                                : -1);
        surface.setCursor(
                grip.isPresent() || curve.isPresent()
                        ? Cursor.HAND
                        : tool == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        if (!drawing.hover(shown, at)) {
            preview.say(tool.form == null ? Readings.at(shown, at.at(), grip, curve) : "", at.pixel());
        }
    }

    void leave() {
        if (press == null) {
            state.workbench.hoveredRegionProperty().set(-1);
            surface.setCursor(Cursor.DEFAULT);
            preview.say("", Point2D.ZERO);
        }
    }

    /** Takes back the polygon's last corner. False if there is none. */
    boolean takeBack() {
        preview.clear();
        return drawing.takeBack(false);
    }

    /** Backs out of one thing: a gesture, a polygon, the selection, or the tool. False if there was nothing. */
    boolean escape() {
        Press held = press;
        press = null;
        preview.clear();
        if (held != null) {
            if (state.document.dragging()) {
                state.document.drag("cancel", text -> held.text);
            }
            state.document.endGesture();
            return true;
        } else if (drawing.takeBack(true)) {
            return true;
        } else if (!state.selection.get().equals(Selection.NONE)) {
            state.selection.set(Selection.NONE);
            return true;
        }
        boolean armed = state.tool.get() != Tool.SELECT;
        state.tool.set(Tool.SELECT);
        return armed;
    }
}
