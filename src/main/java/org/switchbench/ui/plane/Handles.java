package org.switchbench.ui.plane;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Stretch;
import org.switchbench.plane.edit.Aim;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Reset;
import org.switchbench.result.Result;
import org.switchbench.ui.controls.Showing;

/** What lies on the picture and is no part of an exported one: the grips, the selection and the cursor's dot. */
final class Handles extends Pane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final PlaneState state;
    private final Group halo = new Group();
    private final Group grips = new Group();
    private final ArrowNode arrow = new ArrowNode();
    private final Circle dot = Nodes.styled(new Circle(), "cursor-dot");
    private final Rectangle frame = new Rectangle();

    Handles(PlaneState state) {
        this.state = state;
        setMouseTransparent(true);
        Group framed = new Group(halo, arrow);
        framed.setClip(frame);
        Group all = new Group(framed, dot, grips);
        all.setManaged(false);
        getChildren().add(all);
        dot.setId("plane-cursor");
        Showing.whileShown(this, this::update, state.shown, state.selection);
        Showing.whileShown(this, this::moveDot, state.workbench.cursor().timeProperty());
        update();
    }

    private void update() {
        Shown shown = state.shown.get();
        getChildren().get(0).setVisible(shown != null);
        if (shown == null) {
            return;
        }
        Nodes.cover(frame, shown);
        int curve = state.selection.get().indexOf(Selection.Kind.CURVE);
        List<Node> lines = new ArrayList<>();
        for (Stretch stretch : shown.layout().portrait().stretches()) {
            if (stretch.function() == curve) {
                Polyline line = Nodes.styled(new Polyline(), "halo");
                Nodes.trace(line, shown, stretch.points());
                lines.add(line);
            }
        }
        halo.getChildren().setAll(lines);
        Aim aim = shown.aim();
        arrow.setVisible(false);
        if (aim != null && shown.frame().contains(aim.tip())) {
            arrow.point(shown.pixel(aim.tail()), shown.pixel(aim.tip()));
        }
        Reset reset = shown.reset();
        if (reset != null && shown.frame().contains(reset.tip()) && !shown.near(reset.tail(), reset.tip())) {
            arrow.point(shown.pixel(reset.tail()), shown.pixel(reset.tip()));
        }
        placeGrips(shown);
        moveDot();
    }

    /** The circles are kept, since styling new ones would take much of a frame. */
    private void placeGrips(Shown shown) {
        List<Node> circles = grips.getChildren();
        circles.subList(Math.min(circles.size(), shown.handles().size()), circles.size())
                .clear();
        for (int k = 0; k < shown.handles().size(); k++) {
            if (k == circles.size()) {
                circles.add(new Circle());
            }
            Grip grip = shown.handles().get(k);
            Circle circle = (Circle) circles.get(k);
            String style = switch (grip.kind()) {
                case HANDLE, ARROW, RESET -> "handle";
                case INITIAL_POINT, FURTHER_START -> "start";
            };
            if (!circle.getStyleClass().contains(style)) {
                circle.getStyleClass().setAll(style);
            }
            Selection.Kind kind = grip.kind() == Grip.Kind.HANDLE ? Selection.Kind.CURVE : Selection.Kind.START;
            boolean selectable = grip.kind() == Grip.Kind.HANDLE || grip.kind() == Grip.Kind.FURTHER_START;
            circle.pseudoClassStateChanged(
                    SELECTED, selectable && state.selection.get().indexOf(kind) == grip.index());
            place(
                    circle,
                    shown,
                    grip.at(),
                    style.equals("handle") ? 4.5 : grip.kind() == Grip.Kind.FURTHER_START ? 7 : 9.5);
        }
    }

    private void moveDot() {
        Shown shown = state.shown.get();
        Result result = shown == null ? null : shown.plane().result();
        dot.setVisible(false);
        if (shown != null && result != null) {
            double time = state.workbench.cursor().time();
            Point at = shown.plane().project(result.trajectory().stateAt(time), time);
            if (shown.frame().contains(at)) {
                dot.setVisible(true);
                place(dot, shown, at, 5.5);
            }
        }
    }

    private static void place(Circle circle, Shown shown, Point at, double radius) {
        circle.setCenterX(shown.pixel(at).getX());
        circle.setCenterY(shown.pixel(at).getY());
        circle.setRadius(radius * shown.scale());
    }
}
