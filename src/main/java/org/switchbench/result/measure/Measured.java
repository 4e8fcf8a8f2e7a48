package org.switchbench.result.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.View.Point;

/**
 * A measure's value on one run, and what a plot marks of it.
 *
 * @param value NaN if it does not exist
 * @param points the places on the curve that decide it, as time and value
 * @param guides level lines that explain it, such as a mean or the edges of a band
 */
@API(status = INTERNAL)
public record Measured(double value, List<Point> points, List<Guide> guides) {
    public static final Measured NONE = new Measured(Double.NaN, List.of(), List.of());

    @API(status = INTERNAL)
    public record Guide(double level, double from, double to) {}

    static Measured at(double value, Point... points) {
        return new Measured(value, List.of(points), List.of());
    }
}
