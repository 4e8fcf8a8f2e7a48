package org.switchbench.plane;

import org.switchbench.model.View.Point;
import org.switchbench.model.View.Range;

/** The rectangle of the plane that is looked at. Its sides are the scale against which every tolerance is measured. */
public record Frame(Range x, Range y) {
    public double width() {
        return x.max() - x.min();
    }

    public double height() {
        return y.max() - y.min();
    }

    /** The point at these shares of the width and the height. */
    public Point at(double across, double up) {
        return new Point(x.min() + across * width(), y.min() + up * height());
    }

    public boolean contains(Point point) {
        return point.x() >= x.min() && point.x() <= x.max() && point.y() >= y.min() && point.y() <= y.max();
    }

    /** The length of a vector, with each side of the frame counted as 1. */
    double length(double dx, double dy) {
        return Math.hypot(dx / width(), dy / height());
    }

    /** With each side of the frame counted as 1. */
    public double distance(Point from, Point to) {
        return length(to.x() - from.x(), to.y() - from.y());
    }

    public static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
