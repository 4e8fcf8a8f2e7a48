package org.switchbench.ui.plane;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.View.Point;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Sketch;

/** What a gesture shows while it lasts: the curve or the arrow that it draws, a few words, and the keyboard's crosshair. */
final class Preview extends Pane {
    private static final double LABEL_OFFSET = 14;

    private final PlaneState state;
    private final Polyline stroke = Nodes.styled(new Polyline(), "stroke");
    private final Polyline curve = Nodes.styled(new Polyline(), "sketch");
    private final ArrowNode arrow = new ArrowNode();
    private final SVGPath crosshair = Nodes.styled(new SVGPath(), "crosshair");
    private final Label words = Nodes.styled(new Label(), "reading");
    private final Rectangle frame = new Rectangle();
    private final Node surface;
    private Point2D wordsAt = Point2D.ZERO;
    private @Nullable Grip followed;

    Preview(PlaneState state, Node surface) {
        this.state = state;
        this.surface = surface;
        setMouseTransparent(true);
        crosshair.setContent("M-10 0 H-3 M3 0 H10 M0 -10 V-3 M0 3 V10");
        crosshair.setManaged(false);
        words.setMnemonicParsing(false);
        words.setWrapText(true);
        words.setManaged(false);
        Group lines = new Group(stroke, curve, arrow);
        lines.setManaged(false);
        lines.setClip(frame);
        getChildren().addAll(lines, crosshair, words);
        state.shown.addListener((observable, old, shown) -> {
            if (shown != null) {
                Nodes.cover(frame, shown);
                Optional.ofNullable(followed).ifPresent(grip -> say(Readings.grip(shown, grip), wordsAt));
            }
        });
        clear();
        crosshair(null);
    }

    void clear() {
        followed = null;
        stroke.getPoints().clear();
        curve.getPoints().clear();
        arrow.setVisible(false);
        hold(false);
        say("", wordsAt);
    }

    /** The curve that would be added, with its formula, and the raw points that it comes from. */
    void sketch(Shown shown, Optional<Sketch> sketch, List<Point> raw, Point2D at) {
        Nodes.trace(stroke, shown, raw);
        Nodes.trace(
                curve, shown, sketch.map(drawn -> drawn.outline(shown.frame())).orElse(List.of()));
        say(
                sketch.map(drawn -> drawn.formulas(
                                        shown.plane().xName(), shown.plane().yName())
                                .get(0))
                        .orElse(""),
                at);
    }

    void arrow(Point2D from, Point2D to, String text) {
        arrow.point(from, to);
        say(text, to);
    }

    /** Shows a grip's value beside the pointer, as each new picture has it. */
    void follow(Grip grip, Point2D at) {
        boolean first = followed == null;
        followed = grip;
        wordsAt = at;
        // Later moves wait for their picture, so that none costs a frame of its own.
        if (first) {
            state.withShown(shown -> say(Readings.grip(shown, grip), at));
        }
    }

    void crosshair(@Nullable Point2D at) {
        crosshair.setVisible(at != null);
        if (at != null) {
            crosshair.setTranslateX(at.getX());
            crosshair.setTranslateY(at.getY());
        }
    }

    void hold(boolean held) {
        crosshair.setRotate(held ? 45 : 0);
    }

    void say(String text, Point2D at) {
        wordsAt = at;
        words.setVisible(!text.isEmpty());
        words.setText(text);
        surface.setAccessibleHelp(text);
        double width = Math.min(words.prefWidth(-1), getWidth());
        double height = words.prefHeight(width);
        double above = at.getY() - LABEL_OFFSET - height;
        words.resizeRelocate(
                Math.rint(Math.max(0, Math.min(at.getX() + LABEL_OFFSET, getWidth() - width))),
                Math.rint(above < 0 ? at.getY() + 1.5 * LABEL_OFFSET : above),
                width,
                height);
    }
}
