package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;

/**
 * A drawn curve. Its formula follows from its points exactly, so its handles lie on it.
 *
 * @param turned whether the form's u is the plane's vertical axis
 * @param points on the form's axes (u, v)
 * @param factor multiplies the formula, and so says which side is positive
 */
public record Sketch(Form form, boolean turned, List<Point> points, double factor) {
    /** Each side is a switching function, and more than this make a sign matrix that nobody can read. */
    public static final int MOST_CORNERS = 12;

    private static final int OUTLINE_POINTS = 120;

    /** A line that is steeper than this on the screen is written for the horizontal axis. */
    private static final double STEEP = 3;

    /** What a drag from one point to another draws; nothing if it is too small to have a shape. */
    public static Optional<Sketch> between(Form form, boolean turned, Point from, Point to, Snap snap) {
        Point first = turn(from, turned);
        Point last = turn(to, turned);
        return switch (form) {
            case LINE -> line(from, to, snap).map(sketch -> new Sketch(form, sketch.turned, sketch.points, 1));
            case THRESHOLD -> new Sketch(form, turned, List.of(first), 1).tidy(snap);
            case CIRCLE, PARABOLA -> new Sketch(form, turned, List.of(first, last), 1).tidy(snap);
            case ELLIPSE ->
                new Sketch(
                                form,
                                turned,
                                List.of(first, new Point(last.x(), first.y()), new Point(first.x(), last.y())),
                                1)
                        .tidy(snap);
            case CURVE, POLYGON ->
                throw new IllegalArgumentException("a " + form.keyword() + " needs more than two points");
        };
    }

    /** Nothing if it has no area, crosses itself or has too many corners. */
    public static Optional<Sketch> polygon(List<Point> corners, Snap snap) {
        List<Point> ordered =
                new ArrayList<>(corners.stream().map(snap::point).distinct().toList());
        if (Polygons.area(ordered) < 0) {
            Collections.reverse(ordered);
        }
        return new Sketch(Form.POLYGON, false, ordered, 1).tidy(snap);
    }

    /** The line or low-order curve that a freehand stroke was meant to be, if there is one. */
    public static Optional<Sketch> fitted(List<Point> stroke, Snap snap) {
        return Strokes.fit(stroke, snap);
    }

    /** It is positive on the left of the way from one point to the other. */
    private static Optional<Sketch> line(Point from, Point to, Snap snap) {
        boolean steep = Math.abs(to.y() - from.y()) / snap.y() > STEEP * Math.abs(to.x() - from.x()) / snap.x();
        double side = steep ? Math.signum(from.y() - to.y()) : Math.signum(to.x() - from.x());
        return new Sketch(Form.LINE, steep, List.of(turn(from, steep), turn(to, steep)), side).tidy(snap);
    }

    static Point turn(Point point, boolean turned) {
        return turned ? new Point(point.y(), point.x()) : point;
    }

    /** The points on the plane's own axes. */
    public List<Point> handles() {
        return points.stream().map(point -> turn(point, turned)).toList();
    }

    /** One formula, or one for each side of a polygon, in the names of the plane's axes. */
    public List<String> formulas(String x, String y) {
        return Equation.of(form, points, turned ? y : x, turned ? x : y).stream()
                .map(sum -> sum.times(factor))
                .toList();
    }

    /** Points along the curve, across a frame and no further than one more frame beyond it. */
    public List<Point> outline(Frame frame) {
        Frame own = turned ? new Frame(frame.y(), frame.x()) : frame;
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        DoubleFunction<Point> along = switch (form) {
            case POLYGON -> share -> points.get((int) (share * points.size()) % points.size());
            case CIRCLE, ELLIPSE ->
                share -> {
                    double run = points.get(1).x() - first.x();
                    double cos = Math.cos(2 * Math.PI * share);
                    double height = form == Form.CIRCLE ? run : last.y() - first.y();
                    return new Point(
                            first.x() + cos * run,
                            first.y() + cos * (points.get(1).y() - first.y()) + Math.sin(2 * Math.PI * share) * height);
                };
            case THRESHOLD -> share -> new Point(own.at(share, 0).x(), first.y());
            case LINE, PARABOLA, CURVE -> {
                List<Point> through = form == Form.PARABOLA
                        ? List.of(first, last, new Point(2 * first.x() - last.x(), last.y()))
                        : points;
                Polyfit graph = Polyfit.fit(through, through.size() - 1);
                yield share -> new Point(
                        own.at(share, 0).x(),
                        Math.max(
                                own.at(0, -1).y(),
                                Math.min(
                                        own.at(0, 2).y(),
                                        graph.at(own.at(share, 0).x()))));
            }
        };
        return IntStream.rangeClosed(0, OUTLINE_POINTS)
                .mapToObj(k -> turn(along.apply((double) k / OUTLINE_POINTS), turned))
                .toList();
    }

    /** With one handle elsewhere. A centre or a vertex takes the whole curve along. Nothing if it would degenerate. */
    public Optional<Sketch> moved(int handle, Point to, Snap snap) {
        List<Point> handles = new ArrayList<>(handles());
        if (handle == 0 && EnumSet.of(Form.CIRCLE, Form.ELLIPSE, Form.PARABOLA).contains(form)) {
            return shifted(handles.get(0), to, snap);
        }
        handles.set(handle, to);
        return through(handles, snap)
                .filter(moved -> form != Form.POLYGON || Polygons.inside(moved.points) == Polygons.inside(points));
    }

    /** The whole curve, moved as one point is to another. */
    Optional<Sketch> shifted(Point from, Point to, Snap snap) {
        Point anchor = handles().get(0);
        Point target = snap.point(new Point(anchor.x() + to.x() - from.x(), anchor.y() + to.y() - from.y()));
        List<Point> handles = handles().stream()
                .map(at -> new Point(
                        Snap.sum(at.x(), Snap.sum(target.x(), -anchor.x())),
                        Snap.sum(at.y(), Snap.sum(target.y(), -anchor.y()))))
                .toList();
        // Moving must not reshape it, so the other points are rounded only as far as nobody can see.
        return through(handles, snap.scaled(0.02));
    }

    private Optional<Sketch> through(List<Point> handles, Snap snap) {
        if (form != Form.LINE) {
            return new Sketch(
                            form,
                            turned,
                            handles.stream().map(at -> turn(at, turned)).toList(),
                            factor)
                    .tidy(snap);
        }
        double left = factor * Math.signum(points.get(1).x() - points.get(0).x()) * (turned ? -1 : 1);
        return line(handles.get(0), handles.get(1), snap)
                .map(line -> new Sketch(form, line.turned, line.points, left * line.factor));
    }

    Optional<Sketch> tidy(Snap snap) {
        return Tidy.of(form, points, snap.turned(turned)).map(tidy -> new Sketch(form, turned, tidy, factor));
    }
}
