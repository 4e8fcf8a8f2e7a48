package org.switchbench.plane.edit;

import java.math.BigDecimal;
import org.switchbench.model.View.Point;

/** How far a point may be moved along each axis to give it round numbers. */
public record Snap(double x, double y) {
    /** What arithmetic on short decimals leaves over, as a share of the operands. */
    private static final double NOISE = 1e-12;

    /** A double has no more digits than this. */
    private static final int DIGITS = 17;

    public Point point(Point point) {
        return new Point(round(point.x(), x), round(point.y(), y));
    }

    public Snap scaled(double factor) {
        return new Snap(factor * x, factor * y);
    }

    /** The distance between two points, counted in tolerances. */
    public double distance(Point from, Point to) {
        return Math.hypot((to.x() - from.x()) / x, (to.y() - from.y()) / y);
    }

    Snap turned(boolean turned) {
        return turned ? new Snap(y, x) : this;
    }

    /** The roundest number within a tolerance: zero, or a multiple of the largest of …, 10, 5, 1, 0.5, 0.1, …. */
    public static double round(double value, double tolerance) {
        if (!Double.isFinite(value) || Math.abs(value) <= tolerance || value == 0) {
            return Double.isFinite(value) ? 0 : value;
        }
        int leading = (int) Math.floor(Math.log10(Math.abs(value)));
        for (int power = leading + 1; power > leading - DIGITS; power--) {
            for (int digit : new int[] {10, 5}) {
                long count = Math.round(value / (digit * Math.pow(10, power - 1)));
                double rounded = BigDecimal.valueOf(count * digit, 1 - power).doubleValue();
                if (Math.abs(rounded - value) <= tolerance) {
                    return rounded;
                }
            }
        }
        return value;
    }

    /** A sum or product of short decimals of about this size, without its rounding error. */
    static double clean(double value, double size) {
        return round(value, NOISE * Math.abs(size));
    }

    static double sum(double some, double other) {
        return clean(some + other, Math.abs(some) + Math.abs(other));
    }

    /** As it is written into a file: a whole number has no point. */
    static Number written(double value) {
        if (value == Math.rint(value) && Math.abs(value) < Integer.MAX_VALUE) {
            return (long) value;
        }
        return value;
    }
}
