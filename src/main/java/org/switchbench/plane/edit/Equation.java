package org.switchbench.plane.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.model.View.Point;

/** The formula of the curve that passes exactly through a form's points. */
final class Equation {
    /** What interpolation leaves over of a round coefficient, as a share of the values. */
    private static final double NOISE = 1e-9;

    /** A side of a polygon is written with its slope if that is round to this share of itself. */
    private static final double ROUND_SLOPE = 5e-3;

    private Equation() {}

    static List<Sum> of(Form form, List<Point> points, String u, String v) {
        Point first = points.get(0);
        return switch (form) {
            case THRESHOLD -> List.of(new Sum().plus(1, v).plus(-first.y(), ""));
            case LINE -> List.of(line(first, points.get(1), u, v, 1));
            case CIRCLE -> List.of(circle(first, Snap.sum(points.get(1).x(), -first.x()), u, v));
            case ELLIPSE -> List.of(ellipse(first, points.get(1), points.get(2), u, v));
            case PARABOLA -> List.of(parabola(first, points.get(1), u, v));
            case CURVE -> List.of(curve(points, u, v));
            case POLYGON ->
                IntStream.range(0, points.size())
                        .mapToObj(i -> side(points.get(i), points.get((i + 1) % points.size()), u, v))
                        .toList();
        };
    }

    /** (v₁ − v₀)/run, where the run is a power of u₁ − u₀. */
    private static double slope(Point from, Point to, double run) {
        return Snap.round((to.y() - from.y()) / run, NOISE * (Math.abs(from.y()) + Math.abs(to.y())) / Math.abs(run));
    }

    private static Sum line(Point from, Point to, String u, String v, double sign) {
        double slope = slope(from, to, to.x() - from.x());
        return new Sum().plus(sign, v).plus(-sign * slope, u).plus(-sign * Snap.sum(from.y(), -slope * from.x()), "");
    }

    private static Sum circle(Point centre, double radius, String u, String v) {
        return new Sum()
                .plus(1, Sum.shifted(u, centre.x()) + "^2")
                .plus(1, Sum.shifted(v, centre.y()) + "^2")
                .plus(-1, Math.abs(radius) == 1 ? "" : Sum.number(Math.abs(radius)) + "^2");
    }

    private static Sum ellipse(Point centre, Point side, Point top, String u, String v) {
        double width = Snap.sum(side.x(), -centre.x());
        String across = Sum.shifted(u, centre.x());
        String up = new Sum()
                .plus(1, v)
                .plus(-centre.y(), "")
                .plus(-slope(centre, side, width), across)
                .operand();
        return new Sum()
                .plus(1, square(across, width))
                .plus(1, square(up, Snap.sum(top.y(), -centre.y())))
                .plus(-1, "");
    }

    private static String square(String operand, double divisor) {
        return (divisor == 1 ? operand : "(" + operand + "/" + Sum.number(divisor) + ")") + "^2";
    }

    private static Sum parabola(Point vertex, Point other, String u, String v) {
        double bend = slope(vertex, other, Math.pow(other.x() - vertex.x(), 2));
        return new Sum()
                .plus(1, v)
                .plus(-bend, Sum.shifted(u, vertex.x()) + "^2")
                .plus(-vertex.y(), "");
    }

    private static Sum curve(List<Point> points, String u, String v) {
        double size = points.stream().mapToDouble(at -> Math.abs(at.y())).max().orElseThrow();
        Polyfit graph = Polyfit.fit(points, points.size() - 1).rounded(NOISE * size);
        String base = Sum.shifted(u, graph.origin());
        Sum sum = new Sum().plus(1, v);
        for (int k = points.size() - 1; k >= 0; k--) {
            sum.plus(-graph.coefficients()[k], k == 0 ? "" : k == 1 ? base : base + "^" + k);
        }
        return sum;
    }

    /** Positive on the right of the way from one corner to the next: Δv (u − u₀) − Δu (v − v₀). */
    static Sum side(Point from, Point to, String u, String v) {
        double run = Snap.sum(to.x(), -from.x());
        double rise = Snap.sum(to.y(), -from.y());
        if (run == 0) {
            return new Sum().plus(Math.signum(rise), u).plus(-Math.signum(rise) * from.x(), "");
        }
        double slope = slope(from, to, run);
        return Snap.round(slope, ROUND_SLOPE * Math.abs(slope)) == slope
                ? line(from, to, u, v, -Math.signum(run))
                : new Sum().plus(rise, u).plus(-run, v).plus(Snap.sum(run * from.y(), -rise * from.x()), "");
    }
}
