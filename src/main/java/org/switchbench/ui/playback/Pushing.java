package org.switchbench.ui.playback;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.scene.Grab;
import org.switchbench.model.Analysis;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** A drag from a body in the scene, which is drawn as an arrow and becomes a push of the playback. */
final class Pushing {
    /** A drag of this many pixels adds the body's usual speed. */
    private static final double USUAL_PUSH = 600;

    /** A shorter drag is a click. */
    private static final double SHORTEST = 6;

    private static final double HEAD = 10;

    private final Workbench workbench;
    private final Polyline arrow = new Polyline();
    private @Nullable Grab held;
    private Point2D from = Point2D.ZERO;
    private boolean dragged;

    /** Whether the playback is to go on once the push has been simulated. */
    private boolean resuming;

    private Pushing(Workbench workbench) {
        this.workbench = workbench;
    }

    /** {@code finder} knows the body at a pixel of the pane. */
    static Pushing install(Workbench workbench, Pane pane, BiFunction<Double, Double, Optional<Grab>> finder) {
        Pushing pushing = new Pushing(workbench);
        pushing.listen(pane, finder);
        return pushing;
    }

    boolean holding() {
        return held != null;
    }

    /** Whether the last press became a drag. */
    boolean dragged() {
        return dragged;
    }

    private void listen(Pane pane, BiFunction<Double, Double, Optional<Grab>> finder) {
        arrow.setManaged(false);
        arrow.setMouseTransparent(true);
        arrow.setStyle("-fx-stroke: -color-danger-emphasis; -fx-stroke-width: 3px");
        arrow.setStrokeLineCap(StrokeLineCap.ROUND);
        arrow.setStrokeLineJoin(StrokeLineJoin.ROUND);
        pane.getChildren().add(arrow);
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            from = new Point2D(event.getX(), event.getY());
            held = event.getButton() == MouseButton.PRIMARY && allowed()
                    ? finder.apply(event.getX(), event.getY()).orElse(null)
                    : null;
            dragged = false;
        });
        pane.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> draw(new Point2D(event.getX(), event.getY())));
        pane.addEventFilter(
                MouseEvent.MOUSE_RELEASED, event -> release(new Point2D(event.getX(), event.getY()).subtract(from)));

        workbench.solves().runProperty().subscribe((old, run) -> resume(run));
    }

    private boolean allowed() {
        Solves solves = workbench.solves();
        return solves.driving().possibleProperty().get()
                && !solves.optimising()
                && !workbench.document().broken()
                && (solves.shown() == Analysis.OPTIMUM || solves.shown() == Analysis.PLAYBACK);
    }

    private void draw(Point2D to) {
        arrow.getPoints().clear();
        if (held != null && to.distance(from) >= SHORTEST) {
            dragged = true;
            Point2D back = from.subtract(to).normalize().multiply(HEAD);
            Point2D side = new Point2D(-back.getY(), back.getX()).multiply(0.5);
            for (Point2D corner : new Point2D[] {
                from, to, to.add(back).add(side), to, to.add(back).subtract(side)
            }) {
                arrow.getPoints().addAll(corner.getX(), corner.getY());
            }
        }
    }

    private void release(Point2D drag) {
        Grab grab = held;
        dragged |= grab != null && drag.magnitude() >= SHORTEST;
        held = null;
        arrow.getPoints().clear();
        if (grab == null || drag.magnitude() < SHORTEST) {
            return;
        } else if (grab.time() >= workbench.cursor().end()) {
            workbench.say("The run ends here; push at an earlier time.");
            return;
        }
        workbench
                .jobs()
                .start(
                        "Pushing",
                        monitor -> grab.push(drag.getX() / USUAL_PUSH, -drag.getY() / USUAL_PUSH),
                        changes -> {
                            if (changes.isEmpty()) {
                                workbench.say("This body cannot move that way.");
                            } else if (allowed()) {
                                resuming = true;
                                workbench.solves().driving().push(grab.time(), changes);
                            }
                        });
    }

    private void resume(@Nullable Run run) {
        if (resuming && run != null && run.analysis() == Analysis.PLAYBACK) {
            resuming = false;
            workbench.cursor().playingProperty().set(true);
        }
    }
}
