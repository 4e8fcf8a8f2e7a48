package org.switchbench.ui.playback;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.scene.Carry;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.state.Workbench;

/** A drag that moves a shape of the scene, as one edit. */
final class Carrying {
    /** A shorter drag is a click. */
    private static final double SHORTEST = 4;

    private record Held(Carry carry, Point2D from, String text) {}

    private final Workbench workbench;
    private final FigureView view;
    private @Nullable Held held;
    private boolean dragged;

    /** {@code finder} knows what can be carried at a pixel, and {@code onDrop} hears when the camera is free again. */
    Carrying(
            Workbench workbench, FigureView view, BiFunction<Double, Double, Optional<Carry>> finder, Runnable onDrop) {
        this.workbench = workbench;
        this.view = view;
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            dragged = false;
            held = finder.apply(event.getX(), event.getY())
                    .filter(carry -> event.getButton() == MouseButton.PRIMARY
                            && !workbench.document().broken())
                    .map(carry -> new Held(
                            carry,
                            new Point2D(event.getX(), event.getY()),
                            workbench.document().text()))
                    .orElse(null);
        });
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::move);
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            move(event);
            held = null;
            if (dragged) {
                workbench.document().endGesture();
                onDrop.run();
            }
        });
        workbench.document().openedProperty().addListener((observable, old, now) -> held = null);
    }

    /** The view to keep during a drag, since one that fits the shapes would move under the pointer. */
    @Nullable
    Viewport camera() {
        return held == null ? null : held.carry.camera();
    }

    /** Whether the last press became a drag. */
    boolean dragged() {
        return dragged;
    }

    private void move(MouseEvent event) {
        Held now = held;
        if (now == null || (!dragged && now.from.distance(event.getX(), event.getY()) < SHORTEST)) {
            return;
        }
        dragged = true;
        if (now.carry.movable(now.text)) {
            Point2D way =
                    new Point2D(event.getX(), event.getY()).subtract(now.from).multiply(1 / view.scale());
            workbench.document().drag("move a shape", text -> now.carry.moved(now.text, way.getX(), way.getY()));
        } else {
            workbench.say("Formulas place this shape. Click it to change them.");
        }
    }
}
