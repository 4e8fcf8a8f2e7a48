package org.switchbench.figure.plane;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;

/** The parts of a plane's frame that curves pass through, on a grid of small squares. */
final class Obstacles {
    private static final double SQUARE = 2;

    /** A poster gets larger squares rather than more of them. */
    private static final int MOST_ACROSS = 1000;

    private final Rectangle2D area;
    private final double square;
    private final int columns;
    private final BitSet taken = new BitSet();

    Obstacles(Rectangle2D area) {
        this.area = area;
        square = Math.max(SQUARE, Math.max(area.getWidth(), area.getHeight()) / MOST_ACROSS);
        columns = 1 + (int) (area.getWidth() / square);
    }

    void add(List<Point2D> line) {
        for (int i = 1; i < line.size(); i++) {
            Point2D from = line.get(i - 1);
            Point2D to = line.get(i);
            int steps = 1 + (int) Math.min(4 * MOST_ACROSS, 2 * from.distance(to) / square);
            for (int step = 0; step <= steps; step++) {
                double x = from.getX() + (to.getX() - from.getX()) * step / steps;
                double y = from.getY() + (to.getY() - from.getY()) * step / steps;
                if (area.contains(x, y)) {
                    taken.set(index(x, y));
                }
            }
        }
    }

    private int index(double x, double y) {
        int row = (int) ((y - area.getMinY()) / square);
        return row * columns + (int) ((x - area.getMinX()) / square);
    }

    /** Whether a curve passes through a shape that lies within the frame. */
    boolean cross(Shape shape) {
        Rectangle2D bounds = shape.getBounds2D();
        for (double y = bounds.getMinY(); y <= bounds.getMaxY(); y += square) {
            for (double x = bounds.getMinX(); x <= bounds.getMaxX(); x += square) {
                if (taken.get(index(x, y)) && shape.contains(x, y)) {
                    return true;
                }
            }
        }
        return false;
    }
}
