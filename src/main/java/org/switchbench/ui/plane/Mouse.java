package org.switchbench.ui.plane;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;

/** Connects the mouse and the touchpad to the pointer and to the zoom. */
final class Mouse {
    /** A notch of the wheel, which is 40 pixels, zooms by about a sixth. */
    private static final double ZOOM_PER_PIXEL = 0.004;

    private Mouse() {}

    static void install(Node surface, PlaneState state, Pointer pointer) {
        surface.setOnMousePressed(event -> {
            surface.requestFocus();
            if (pointer.pressed()) {
                pointer.escape();
            } else if (event.getButton() == MouseButton.PRIMARY) {
                boolean twice = event.getClickCount() == 2 && state.tool.get() == Tool.SELECT;
                if (twice) {
                    state.selection.set(Selection.NONE);
                }
                pointer.press(pixel(event), event.isShiftDown(), twice ? Tool.START : state.tool.get());
            } else {
                pointer.press(pixel(event), event.isShiftDown(), null);
            }
        });
        surface.setOnMouseDragged(event -> pointer.move(pixel(event), event.isShiftDown()));
        surface.setOnMouseMoved(event -> {
            if (!pointer.pressed()) {
                pointer.move(pixel(event), event.isShiftDown());
            }
        });
        surface.setOnMouseReleased(event -> pointer.release(pixel(event), event.isShiftDown()));
        surface.setOnMouseExited(event -> pointer.leave());
        surface.setOnScroll(event -> zoom(state, pointer, event, Math.exp(-ZOOM_PER_PIXEL * event.getDeltaY())));
        surface.setOnZoom(event -> zoom(state, pointer, event, 1 / event.getZoomFactor()));
    }

    private static Point2D pixel(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }

    /** Over an axis, only that axis is zoomed. */
    private static void zoom(PlaneState state, Pointer pointer, GestureEvent event, double factor) {
        event.consume();
        state.withShown(shown -> {
            Frame frame = shown.frame();
            Point at = shown.point(new Point2D(event.getX(), event.getY()));
            double across = (at.x() - frame.x().min()) / frame.width();
            double up = (at.y() - frame.y().min()) / frame.height();
            if (!pointer.pressed()) {
                state.zoom(across, up, across < 0 ? 1 : factor, up < 0 ? 1 : factor);
            }
        });
    }
}
