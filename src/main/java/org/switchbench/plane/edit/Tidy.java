package org.switchbench.plane.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.switchbench.model.View.Point;

/** Moves a form's points, within a tolerance, onto a curve whose formula has round numbers. */
final class Tidy {
    /** Points nearer than this many tolerances do not define a direction or a size. */
    private static final double APART = 1.5;

    private Tidy() {}

    /** Nothing if the points are degenerate. */
    static Optional<List<Point>> of(Form form, List<Point> points, Snap snap) {
        if (!form.takes(points.size())) {
            return Optional.empty();
        }
        Point first = snap.point(points.get(0));
        List<Point> tidy = switch (form) {
            case THRESHOLD -> List.of(first);
            case LINE -> line(first, snap.point(points.get(1)), snap);
            case CIRCLE -> circle(first, points.get(1), snap);
            case ELLIPSE -> ellipse(first, points, snap);
            case PARABOLA -> parabola(first, snap.point(points.get(1)), snap);
            case CURVE -> curve(points, snap);
            case POLYGON -> Polygons.simple(points.stream().map(snap::point).toList());
        };
        return Optional.of(tidy)
                .filter(list -> !list.isEmpty() && list.stream().allMatch(at -> Double.isFinite(at.x() + at.y())));
    }

    private static List<Point> line(Point from, Point to, Snap snap) {
        double run = to.x() - from.x();
        if (run == 0 || snap.distance(from, to) < APART) {
            return List.of();
        }
        double slope = Snap.round((to.y() - from.y()) / run, snap.y() / Math.abs(run));
        double offset = Snap.round((from.y() + to.y() - slope * (from.x() + to.x())) / 2, snap.y() / 2);
        return Stream.of(from, to)
                .map(at -> new Point(at.x(), Snap.sum(slope * at.x(), offset)))
                .toList();
    }

    private static List<Point> circle(Point centre, Point rim, Snap snap) {
        double distance = Math.hypot(rim.x() - centre.x(), rim.y() - centre.y());
        double reach = snap.distance(centre, rim);
        return reach < APART
                ? List.of()
                : List.of(centre, new Point(Snap.sum(centre.x(), Snap.round(distance, distance / reach)), centre.y()));
    }

    private static List<Point> ellipse(Point centre, List<Point> points, Snap snap) {
        double run = points.get(1).x() - points.get(0).x();
        double width = Snap.round(Math.abs(run), snap.x());
        double height = Snap.round(Math.abs(points.get(2).y() - points.get(0).y()), snap.y());
        if (width < APART * snap.x() || height < APART * snap.y()) {
            return List.of();
        }
        double tilt = Snap.round((points.get(1).y() - points.get(0).y()) / run, snap.y() / width);
        return List.of(
                centre,
                new Point(Snap.sum(centre.x(), width), Snap.sum(centre.y(), tilt * width)),
                new Point(centre.x(), Snap.sum(centre.y(), height)));
    }

    private static List<Point> parabola(Point vertex, Point other, Snap snap) {
        double run = other.x() - vertex.x();
        double rise = other.y() - vertex.y();
        if (Math.abs(run) < APART * snap.x() || Math.abs(rise) < APART * snap.y()) {
            return List.of();
        }
        double bend = Snap.round(rise / (run * run), snap.y() / (run * run));
        return List.of(vertex, new Point(other.x(), Snap.sum(vertex.y(), bend * run * run)));
    }

    private static List<Point> curve(List<Point> points, Snap snap) {
        List<Point> spaced = points.stream()
                .map(at -> new Point(Snap.round(at.x(), snap.x()), at.y()))
                .toList();
        for (int i = 1; i < spaced.size(); i++) {
            if (spaced.get(i).x() - spaced.get(i - 1).x() < APART * snap.x()) {
                return List.of();
            }
        }
        Polyfit graph = Polyfit.fit(spaced, spaced.size() - 1).rounded(2 * snap.y() / spaced.size());
        double size = spaced.stream().mapToDouble(at -> Math.abs(at.y())).max().orElseThrow();
        return spaced.stream()
                .map(at -> new Point(at.x(), Snap.clean(graph.at(at.x()), size)))
                .toList();
    }
}
