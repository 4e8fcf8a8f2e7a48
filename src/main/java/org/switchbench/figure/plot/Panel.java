package org.switchbench.figure.plot;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.figure.Text;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;
import org.switchbench.result.Series;

/** What one plot of a stack shows, gathered before its place is known. */
final class Panel {
    /** A bound is brought into view if it lies within this many spans of the curves; further off it would flatten them. */
    private static final double BOUND_REACH = 0.75;

    final List<Series> quantities = new ArrayList<>();
    final List<Legend.Entry> entries = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** Names that the run has no quantity for. */
    final List<String> unknown = new ArrayList<>();

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** Adds a line that the vertical range must hold. */
    void addCurve(Line line) {
        lines.add(line);
        for (double value : line.y()) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    /** Adds, behind the curves, those bounds that are near them. */
    void addBounds(double[] bounds, Range time, Pen pen) {
        double reach = BOUND_REACH * (max - min);
        double lowest = min - reach;
        double highest = max + reach;
        for (double bound : bounds) {
            if (bound >= lowest && bound <= highest) {
                lines.add(0, new Line(new double[] {time.min(), time.max()}, new double[] {bound, bound}, pen));
                min = Math.min(min, bound);
                max = Math.max(max, bound);
            }
        }
    }

    /** A plot of α or θ always shows all of 0 to 1. */
    Range range() {
        boolean shares = !quantities.isEmpty()
                && quantities.stream()
                        .allMatch(one -> one.kind() == Series.Kind.ALPHA || one.kind() == Series.Kind.THETA);
        return shares ? Viewport.around(Math.min(0, min), Math.max(1, max), 0.1) : Viewport.around(min, max, 0.08);
    }

    /** The unit that all its quantities have, or nothing. A reference has the unit of what follows it. */
    String unit() {
        List<String> units = quantities.stream()
                .filter(one -> one.kind() != Series.Kind.SIGNAL)
                .map(Series::unit)
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : "";
    }

    String title() {
        return quantities.size() == 1 ? Text.withUnit(quantities.get(0).label(), unit()) : unit();
    }
}
