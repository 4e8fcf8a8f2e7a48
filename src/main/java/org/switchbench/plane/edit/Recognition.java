package org.switchbench.plane.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Polynomial;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;

/** Handles for a formula that was typed, if it is a line, an ellipse or the graph of a polynomial. */
final class Recognition {
    private final Polynomial polynomial;
    private final Expr u;
    private final Expr v;
    private final boolean turned;
    private final Frame frame;

    private Recognition(Polynomial polynomial, Plane plane, Frame frame, boolean turned) {
        this.polynomial = polynomial;
        this.turned = turned;
        this.frame = turned ? new Frame(frame.y(), frame.x()) : frame;
        u = Expr.symbol(turned ? plane.yName() : plane.xName());
        v = Expr.symbol(turned ? plane.xName() : plane.yName());
    }

    /** Guesses from the leading coefficients, which the caller checks against the whole formula. */
    static Stream<Sketch> guesses(Polynomial polynomial, Plane plane, Frame frame) {
        Recognition upright = new Recognition(polynomial, plane, frame, false);
        return Stream.of(upright.ellipse(), upright.graph(), new Recognition(polynomial, plane, frame, true).graph())
                .flatMap(Optional::stream);
    }

    private double coefficient(int powerOfU, int powerOfV) {
        Map<Expr, Integer> monomial = new HashMap<>(Map.of(u, powerOfU, v, powerOfV));
        monomial.values().removeIf(power -> power == 0);
        return polynomial.terms().getOrDefault(monomial, 0.0);
    }

    private Optional<Sketch> sketch(Form form, List<Point> points) {
        return Optional.of(points)
                .filter(all -> all.stream().allMatch(at -> Double.isFinite(at.x() + at.y())))
                .map(all -> all.stream()
                        .map(at -> new Point(Snap.clean(at.x(), at.x()), Snap.clean(at.y(), at.y())))
                        .toList())
                .map(all -> new Sketch(form, turned, all, 1));
    }

    /** A u² + B u v + C v² + D u + E v + F = (A − C s²)(u − h)² + C (v − k − s (u − h))² − K, with s = −B/2C. */
    private Optional<Sketch> ellipse() {
        double a = coefficient(2, 0);
        double b = coefficient(1, 1);
        double c = coefficient(0, 2);
        double d = coefficient(1, 0);
        double e = coefficient(0, 1);
        double determinant = 4 * a * c - b * b;
        double h = Snap.sum(b * e, -2 * c * d) / determinant;
        double k = Snap.sum(b * d, -2 * a * e) / determinant;
        double level = -(coefficient(0, 0) + (d * h + e * k) / 2);
        if (!(determinant > 0 && level / c > 0)) {
            return Optional.empty();
        }
        double width = Math.sqrt(4 * c * level / determinant);
        Point side = new Point(Snap.sum(h, width), Snap.sum(k, -b / (2 * c) * width));
        return b == 0 && a == c
                ? sketch(Form.CIRCLE, List.of(new Point(h, k), side))
                : sketch(Form.ELLIPSE, List.of(new Point(h, k), side, new Point(h, Snap.sum(k, Math.sqrt(level / c)))));
    }

    private Optional<Sketch> graph() {
        double weight = coefficient(0, 1);
        if (weight == 0 || coefficient(0, 2) != 0) {
            return Optional.empty();
        }
        int degree = IntStream.rangeClosed(1, Form.HIGHEST_DEGREE)
                .filter(k -> coefficient(k, 0) != 0)
                .max()
                .orElse(0);
        Polyfit graph = new Polyfit(
                0,
                1,
                IntStream.rangeClosed(0, degree)
                        .mapToDouble(k -> -coefficient(k, 0) / weight)
                        .toArray());
        // The handles go where the graph is in view.
        double[] seen = IntStream.rangeClosed(0, 200)
                .mapToDouble(k -> frame.at(k / 200.0, 0).x())
                .filter(at -> frame.contains(new Point(at, graph.at(at))))
                .toArray();
        if (seen.length < 2) {
            return Optional.empty();
        }
        double span = seen[seen.length - 1] - seen[0];
        List<Point> points = IntStream.rangeClosed(0, degree)
                .mapToDouble(k -> Snap.round(seen[0] + span * (degree == 0 ? 0.25 : 0.2 + 0.6 * k / degree), span / 20))
                .mapToObj(at -> new Point(at, graph.at(at)))
                .toList();
        if (degree == 2) {
            double vertex = -coefficient(1, 0) / (2 * coefficient(2, 0));
            Point other = points.get(
                    Math.abs(points.get(0).x() - vertex)
                                    > Math.abs(points.get(2).x() - vertex)
                            ? 0
                            : 2);
            return sketch(
                    Form.PARABOLA,
                    List.of(
                            new Point(vertex, Snap.sum(graph.coefficients()[0], graph.coefficients()[1] * vertex / 2)),
                            other));
        }
        return sketch(degree == 0 ? Form.THRESHOLD : degree == 1 ? Form.LINE : Form.CURVE, points);
    }
}
