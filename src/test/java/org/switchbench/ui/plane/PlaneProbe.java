package org.switchbench.ui.plane;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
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

    public Reset reset() {
        return state.shown.get().reset();
    }
}
