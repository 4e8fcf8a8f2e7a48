package org.switchbench.ui.plane;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Reset;
import org.switchbench.project.Project;
import org.switchbench.result.Result;

/** Tells tests and benchmarks what the Plane pane shows, and where on the screen. On the JavaFX thread only. */
public final class PlaneProbe {
    private final PlaneState state;
    private final Node surface;

    public PlaneProbe(Parent root) {
        state = ((PlanePane) root.lookup(".plane-pane")).state();
        surface = root.lookup("#plane");
    }

    public Node surface() {
        return surface;
    }

    public boolean hasPicture() {
        return state.shown.get() != null;
    }

    public Point2D screen(Point at) {
        return surface.localToScreen(state.shown.get().pixel(at));
    }

    public List<Point> grips(Grip.Kind kind) {
        return state.shown.get().handles().stream()
                .filter(grip -> grip.kind() == kind)
                .map(Grip::at)
                .toList();
    }

    public Portrait portrait() {
        return state.shown.get().layout().portrait();
    }

    /** Hears of each new picture: the project that it shows, and the result drawn over it, which may be null. */
    public void onPicture(BiConsumer<Project, Result> listener) {
        state.shown.addListener((observable, old, now) -> {
            if (now != null) {
                listener.accept(now.project(), now.plane().result());
            }
        });
    }

    /** Sends one event of the left button, with none of the moves that a robot would add. */
    public static void fire(Node target, EventType<MouseEvent> type, Point2D screen) {
        Point2D at = target.localToScene(target.screenToLocal(screen));
        target.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                screen.getX(),
                screen.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                type != MouseEvent.MOUSE_RELEASED,
                false,
                false,
                false,
                false,
                false,
                new PickResult(target, at.getX(), at.getY())));
    }

    public Reset reset() {
        return state.shown.get().reset();
    }
}
