package org.switchbench.ui.plane;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.switchbench.model.View.Point;

/** Small chores of building the pane's nodes. */
final class Nodes {
    private Nodes() {}

    static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** An icon from strokes in a box of 16 by 16. */
    static Node icon(String strokes) {
        SVGPath path = styled(new SVGPath(), "stroke-icon");
        path.setContent(strokes);
        return styled(new StackPane(path), "icon-box");
    }

    /** Takes no room while it is hidden. */
    static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    static void trace(Polyline line, Shown shown, List<Point> points) {
        line.getPoints()
                .setAll(points.stream()
                        .map(shown::pixel)
                        .flatMap(at -> Stream.of(at.getX(), at.getY()))
                        .toList());
    }

    /** Lays a rectangle over the picture's frame. */
    static void cover(Rectangle rectangle, Shown shown) {
        Point2D corner = shown.pixel(shown.frame().at(0, 1));
        Point2D size = shown.pixel(shown.frame().at(1, 0)).subtract(corner);
        rectangle.setX(corner.getX());
        rectangle.setY(corner.getY());
        rectangle.setWidth(size.getX());
        rectangle.setHeight(size.getY());
    }
}
