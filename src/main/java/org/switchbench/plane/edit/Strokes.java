package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;

/** Finds the simplest curve that stays close to a freehand stroke. Distances are counted in the snap's tolerances. */
final class Strokes {
    /** The root-mean-square distance of a steady hand from what it means, and that which no longer resembles it. */
    private static final double STEADY = 0.9;

    private static final double UNLIKE = 5;

    /** A stroke whose ends are nearer than this share of its length is a loop. */
    private static final double LOOP = 0.2;

    /** Semi-axes that differ by less than this share were meant to be one radius. */
    private static final double ROUND = 0.12;

    private static final int SAMPLES = 64;

    private Strokes() {}

    static Optional<Sketch> fit(List<Point> stroke, Snap snap) {
        double[] lengths = new double[stroke.size()];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = lengths[i - 1] + snap.distance(stroke.get(i - 1), stroke.get(i));
        }
        if (stroke.size() < 2 || lengths[lengths.length - 1] < UNLIKE) {
            return Optional.empty();
        }
        List<Point> even = evenly(stroke, lengths);
        boolean loop = snap.distance(even.get(0), even.get(SAMPLES - 1)) < LOOP * lengths[lengths.length - 1];
        return loop ? loop(even, snap) : open(even, snap);
    }

    /** So that the places where the hand was slow do not count for more. */
    private static List<Point> evenly(List<Point> stroke, double[] lengths) {
        List<Point> even = new ArrayList<>();
        int end = 1;
        for (int k = 0; k < SAMPLES; k++) {
            double distance = lengths[lengths.length - 1] * k / (SAMPLES - 1);
            while (end < lengths.length - 1 && lengths[end] <= distance) {
                end++;
            }
            double step = lengths[end] - lengths[end - 1];
            even.add(Frame.between(
                    stroke.get(end - 1), stroke.get(end), step > 0 ? (distance - lengths[end - 1]) / step : 0));
        }
        return even;
    }

    private record Fit(boolean turned, Polyfit graph, List<Point> points, double error) {}

    private static Optional<Sketch> open(List<Point> stroke, Snap snap) {
        Fit best = null;
        for (int degree = 1; degree <= Form.HIGHEST_DEGREE && (best == null || best.error > STEADY); degree++) {
            for (boolean turned : List.of(false, true)) {
                Fit fit = graph(stroke, degree, turned, snap.turned(turned));
                // A higher degree, or the other axis, must earn its place.
                best = fit.error < (best == null ? Double.POSITIVE_INFINITY : 0.8 * best.error) ? fit : best;
            }
        }
        if (best == null || best.error > UNLIKE) {
            return Optional.empty();
        }
        Fit fit = best;
        int degree = fit.graph.coefficients().length - 1;
        double low = fit.points.stream().mapToDouble(Point::x).min().orElseThrow();
        double high = fit.points.stream().mapToDouble(Point::x).max().orElseThrow();
        List<Point> handles = IntStream.rangeClosed(0, degree)
                .mapToDouble(k -> Snap.round(
                        low + (high - low) * k / degree, snap.turned(fit.turned).x()))
                .mapToObj(u -> new Point(u, fit.graph.at(u)))
                .toList();
        return degree == 1
                ? Sketch.between(
                        Form.LINE,
                        false,
                        Sketch.turn(handles.get(0), fit.turned),
                        Sketch.turn(handles.get(1), fit.turned),
                        snap)
                : new Sketch(Form.CURVE, fit.turned, handles, 1).tidy(snap);
    }

    private static Fit graph(List<Point> stroke, int degree, boolean turned, Snap snap) {
        List<Point> points = stroke.stream().map(at -> Sketch.turn(at, turned)).toList();
        if (points.stream().allMatch(at -> Math.abs(at.x() - points.get(0).x()) < UNLIKE * snap.x())) {
            return new Fit(turned, new Polyfit(0, 1, new double[1]), points, Double.POSITIVE_INFINITY);
        }
        Polyfit graph = Polyfit.fit(points, degree);
        double squares = 0;
        for (Point at : points) {
            double slope = (graph.at(at.x() + snap.x()) - graph.at(at.x() - snap.x())) / (2 * snap.y());
            squares += Math.pow((graph.at(at.x()) - at.y()) / snap.y(), 2) / (1 + slope * slope);
        }
        return new Fit(turned, graph, points, Math.sqrt(squares / points.size()));
    }

    /** The ellipse with the centroid and the second moments of the enclosed area, which Green's theorem gives. */
    private static Optional<Sketch> loop(List<Point> stroke, Snap snap) {
        Point origin = stroke.get(0);
        double[] sums = new double[6];
        for (int i = 2; i < stroke.size(); i++) {
            double ax = stroke.get(i - 1).x() - origin.x();
            double ay = stroke.get(i - 1).y() - origin.y();
            double bx = stroke.get(i).x() - origin.x();
            double by = stroke.get(i).y() - origin.y();
            double area = (ax * by - ay * bx) / 2;
            sums[0] += area;
            sums[1] += area * (ax + bx) / 3;
            sums[2] += area * (ay + by) / 3;
            sums[3] += area * (ax * ax + ax * bx + bx * bx) / 6;
            sums[4] += area * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by) / 12;
            sums[5] += area * (ay * ay + ay * by + by * by) / 6;
        }
        double x = sums[1] / sums[0];
        double y = sums[2] / sums[0];
        double xx = sums[3] / sums[0] - x * x;
        double tilt = (sums[4] / sums[0] - x * y) / xx;
        double width = 2 * Math.sqrt(xx);
        double height = 2 * Math.sqrt(sums[5] / sums[0] - y * y - tilt * tilt * xx);
        if (!(width > 0 && height > 0)) {
            return Optional.empty();
        }
        Point centre = new Point(origin.x() + x, origin.y() + y);
        if (Math.abs(width - height) < ROUND * width && Math.abs(tilt) < ROUND) {
            return Sketch.between(
                    Form.CIRCLE, false, centre, new Point(centre.x() + (width + height) / 2, centre.y()), snap);
        }
        List<Point> points = List.of(
                centre,
                new Point(centre.x() + width, centre.y() + tilt * width),
                new Point(centre.x(), centre.y() + height));
        return new Sketch(Form.ELLIPSE, false, points, 1).tidy(snap);
    }
}
