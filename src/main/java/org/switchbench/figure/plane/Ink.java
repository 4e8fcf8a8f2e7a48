package org.switchbench.figure.plane;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.switchbench.figure.Theme;

/** The few marks that the plane is drawn with. Sizes are in pixels at scale 1. */
record Ink(Graphics2D graphics, Theme theme) {
    /** A point nearer than this to the line through its neighbours, in pixels, adds nothing but work for the stroker. */
    private static final double STRAIGHT = 0.03;

    static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        append(path, points);
        return path;
    }

    static void append(Path2D path, List<Point2D> points) {
        Point2D kept = points.get(0);
        path.moveTo(kept.getX(), kept.getY());
        for (int i = 1; i < points.size(); i++) {
            Point2D at = points.get(i);
            Point2D next = i + 1 < points.size() ? points.get(i + 1) : null;
            if (next == null
                    || Line2D.ptSegDist(kept.getX(), kept.getY(), next.getX(), next.getY(), at.getX(), at.getY())
                            > STRAIGHT * Math.min(1, at.distance(next) / at.distance(kept))) {
                path.lineTo(at.getX(), at.getY());
                kept = at;
            }
        }
    }

    void line(java.awt.Shape path, Color color, BasicStroke stroke) {
        graphics.setColor(color);
        graphics.setStroke(stroke);
        graphics.draw(path);
    }

    void fill(java.awt.Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    /** An arrowhead whose middle is at a point. It is empty if the direction is zero. */
    Path2D head(Point2D at, double dx, double dy, double size) {
        Path2D head = new Path2D.Double();
        double length = Math.hypot(dx, dy);
        if (length > 0 && Double.isFinite(length)) {
            double ax = theme.px(size) * dx / length / 2;
            double ay = theme.px(size) * dy / length / 2;
            head.moveTo(at.getX() + ax, at.getY() + ay);
            head.lineTo(at.getX() - ax - 0.8 * ay, at.getY() - ay + 0.8 * ax);
            head.lineTo(at.getX() - 0.55 * ax, at.getY() - 0.55 * ay);
            head.lineTo(at.getX() - ax + 0.8 * ay, at.getY() - ay - 0.8 * ax);
            head.closePath();
        }
        return head;
    }

    Ellipse2D circle(Point2D at, double radius) {
        double r = theme.px(radius);
        return new Ellipse2D.Double(at.getX() - r, at.getY() - r, 2 * r, 2 * r);
    }

    /** A square that stands on its corner. */
    Path2D diamond(Point2D at, double radius) {
        double r = theme.px(radius);
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(at.getX(), at.getY() - r);
        diamond.lineTo(at.getX() + r, at.getY());
        diamond.lineTo(at.getX(), at.getY() + r);
        diamond.lineTo(at.getX() - r, at.getY());
        diamond.closePath();
        return diamond;
    }

    void disc(Point2D at, double radius, Color inside, Color rim, double width) {
        fill(circle(at, radius), inside);
        line(circle(at, radius), rim, theme.dashed(width));
    }
}
