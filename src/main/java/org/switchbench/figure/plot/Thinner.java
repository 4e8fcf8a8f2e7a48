package org.switchbench.figure.plot;

import java.util.Arrays;
import org.switchbench.model.View.Range;

/**
 * Collects points in order of x and keeps, of each column, the first, the lowest, the highest and the last. The line
 * through those covers the same pixels as the line through all of them, so no spike and no jump is lost.
 */
final class Thinner {
    /** A later extreme must win by this share of its column's spread, so that rounding cannot slant a jump. */
    private static final double TIE = 1e-6;

    private final double origin;
    private final double perUnit;
    private double[] xs = new double[1024];
    private double[] ys = new double[1024];
    private int size;

    private int column = Integer.MIN_VALUE;
    private double lowX;
    private double low;
    private double highX;
    private double high;
    private boolean lowFirst;
    private double lastX;
    private double last;

    Thinner(Range range, int columns) {
        origin = range.min();
        perUnit = columns / (range.max() - range.min());
    }

    /** A value that is not finite leaves a gap. */
    void add(double x, double y) {
        int place = (int) ((x - origin) * perUnit);
        if (!Double.isFinite(y)) {
            closeColumn();
            emit(x, Double.NaN);
        } else if (place != column) {
            closeColumn();
            emit(x, y);
            column = place;
            lowX = x;
            low = y;
            highX = x;
            high = y;
        } else if (y < low - TIE * (high - low)) {
            lowX = x;
            low = y;
            lowFirst = false;
        } else if (y > high + TIE * (high - low)) {
            highX = x;
            high = y;
            lowFirst = true;
        }
        lastX = x;
        last = y;
    }

    private void closeColumn() {
        if (column != Integer.MIN_VALUE) {
            emit(lowFirst ? lowX : highX, lowFirst ? low : high);
            emit(lowFirst ? highX : lowX, lowFirst ? high : low);
            emit(lastX, last);
            column = Integer.MIN_VALUE;
        }
    }

    private void emit(double x, double y) {
        if (size > 0 && Double.compare(ys[size - 1], y) == 0) {
            if (xs[size - 1] == x || Double.isNaN(y)) {
                return;
            }
            if (size > 1 && ys[size - 2] == y) {
                // A level stretch needs only its ends.
                size--;
            }
        }
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size++] = y;
    }

    Line line(Pen pen) {
        closeColumn();
        return new Line(Arrays.copyOf(xs, size), Arrays.copyOf(ys, size), pen);
    }
}
