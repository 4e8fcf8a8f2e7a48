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
    /** A point nearer than this to a line, in pixels, adds nothing to it but work for the stroker. */
    private static final double STRAIGHT = 0.1;

    /** Lines are simplified in pieces of so many points, which bounds the work on a long one. */
    private static final int PIECE = 128;

    static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        for (int from = 0; from < points.size() - 1; from += PIECE) {
            simplify(path, points, from, Math.min(from + PIECE, points.size() - 1));
        }
        return path;
    }

    /** Douglas and Peucker's rule: a chord stands for its points unless one strays from it. */
    private static void simplify(Path2D path, List<Point2D> points, int from, int to) {
        Line2D chord = new Line2D.Double(points.get(from), points.get(to));
        int furthest = -1;
        double most = STRAIGHT * STRAIGHT;
        for (int i = from + 1; i < to; i++) {
            double stray = chord.ptSegDistSq(points.get(i));
            if (stray > most) {
                furthest = i;
                most = stray;
            }
        }
        if (furthest < 0) {
            path.lineTo(chord.getX2(), chord.getY2());
        } else {
            simplify(path, points, from, furthest);
            simplify(path, points, furthest, to);
        }
    }

    /** A thin arrow that bends towards a control point. As one outline it takes half the time of a line and a head. */
    Path2D arrow(Point2D tail, Point2D middle, Point2D tip, double size) {
        double length = middle.distance(tip);
        double ax = theme.px(1) * (tip.getX() - middle.getX()) / length;
        double ay = theme.px(1) * (tip.getY() - middle.getY()) / length;
        double bx = theme.px(1) * (middle.getX() - tail.getX()) / middle.distance(tail);
        double by = theme.px(1) * (middle.getY() - tail.getY()) / middle.distance(tail);
        double half = 0.55;
        double wing = 0.4 * size;
        Path2D arrow = new Path2D.Double(Path2D.WIND_NON_ZERO, 10);
        arrow.moveTo(tail.getX() - half * by, tail.getY() + half * bx);
        arrow.quadTo(
                middle.getX() - half * ay, middle.getY() + half * ax, tip.getX() - half * ay, tip.getY() + half * ax);
        arrow.lineTo(tip.getX() - 0.25 * size * ax - wing * ay, tip.getY() - 0.25 * size * ay + wing * ax);
        arrow.lineTo(tip.getX() + 0.75 * size * ax, tip.getY() + 0.75 * size * ay);
        arrow.lineTo(tip.getX() - 0.25 * size * ax + wing * ay, tip.getY() - 0.25 * size * ay - wing * ax);
        arrow.lineTo(tip.getX() + half * ay, tip.getY() - half * ax);
        arrow.quadTo(
                middle.getX() + half * ay, middle.getY() - half * ax, tail.getX() + half * by, tail.getY() - half * bx);
        arrow.closePath();
        return arrow;
    }

    /** An arrow of three straight lines, which Java2D draws much faster than any outline. */
    void quickArrow(Point2D tail, Point2D tip, double size, Color color) {
        double per = theme.px(size) / tail.distance(tip);
        double ax = per * (tip.getX() - tail.getX());
        double ay = per * (tip.getY() - tail.getY());
        Point2D point = new Point2D.Double(tip.getX() + ax / 2, tip.getY() + ay / 2);
        line(new Line2D.Double(tail, point), color, theme.dashed(1.1));
        for (double wing : new double[] {-0.4, 0.4}) {
            graphics.draw(new Line2D.Double(
                    point.getX(),
                    point.getY(),
                    point.getX() - 0.8 * ax - wing * ay,
                    point.getY() - 0.8 * ay + wing * ax));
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
