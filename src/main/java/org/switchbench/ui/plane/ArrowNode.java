package org.switchbench.ui.plane;

import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;

/** A bold arrow that the user draws or drags. */
final class ArrowNode extends Group {
    private static final double HEAD = 11;

    private final Line shaft = Nodes.styled(new Line(), "arrow-shaft");
    private final Polygon head = Nodes.styled(new Polygon(), "arrow-head");

    ArrowNode() {
        getChildren().addAll(shaft, head);
    }

    void point(Point2D from, Point2D to) {
        Point2D back = from.subtract(to).normalize().multiply(Math.min(HEAD, from.distance(to)));
        Point2D base = to.add(back);
        shaft.setStartX(from.getX());
        shaft.setStartY(from.getY());
        shaft.setEndX(base.getX());
        shaft.setEndY(base.getY());
        double dx = 0.45 * back.getY();
        double dy = -0.45 * back.getX();
        head.getPoints()
                .setAll(to.getX(), to.getY(), base.getX() + dx, base.getY() + dy, base.getX() - dx, base.getY() - dy);
        setVisible(true);
    }
}
