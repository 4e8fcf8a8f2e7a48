package org.switchbench.study;

import java.util.List;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.result.Status;

/**
 * One method's errors, from coarse steps to fine ones.
 *
 * @param floor errors up to this say more about the reference than about the method
 */
public record OrderCurve(Discretization method, List<Point> points, double floor) {
    /** With errors above a few per cent, a run has often missed switches and is not yet converging. */
    private static final double LARGEST_ASYMPTOTIC = 0.03;

    private static final int FEWEST_FITTED = 3;

    /** If too few errors are small, the finest runs are the nearest to converging. */
    private static final int FINEST = 5;

    /** A run; its {@code stepSize} stands for the lengths of its elements, and its error is NaN unless it was solved. */
    public record Point(int steps, double stepSize, double error, double seconds, Status status, String message) {}

    public String family() {
        return method.scheme() == Discretization.Scheme.RADAU_IIA ? "Radau IIA" : "Gauss-Legendre";
    }

    /** The order of the method on a smooth problem. */
    public int smoothOrder() {
        return Tableau.of(method).order();
    }

    /** The points that the order is fitted to. */
    public List<Point> fitted() {
        List<Point> measurable =
                points.stream().filter(point -> point.error > floor).toList();
        List<Point> small = measurable.stream()
                .filter(point -> point.error < LARGEST_ASYMPTOTIC)
                .toList();
        List<Point> chosen = small.size() >= FINEST
                ? small
                : measurable.subList(Math.max(0, measurable.size() - FINEST), measurable.size());
        return chosen.size() < FEWEST_FITTED ? List.of() : chosen;
    }

    /** The least-squares slope of log error against log step size; NaN if too few errors can be measured. */
    public double order() {
        List<Point> fitted = fitted();
        double centre = fitted.stream()
                .mapToDouble(point -> Math.log(point.stepSize))
                .average()
                .orElse(0);
        // slope = Σ (x − x̄)·y / Σ (x − x̄)²
        double products = 0;
        double squares = 0;
        for (Point point : fitted) {
            double x = Math.log(point.stepSize) - centre;
            products += x * Math.log(point.error);
            squares += x * x;
        }
        return products / squares;
    }
}
