package org.switchbench.figure.plot;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Text;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View.Range;
import org.switchbench.result.Series;

/** What one plot of a stack shows, gathered before its place is known. */
final class Panel {
    /** A bound is brought into view if it lies within this many spans of the curves; further off it would flatten them. */
    private static final double BOUND_REACH = 0.75;

    /** Below this many decades under the top of a logarithmic axis there is only rounding. */
    private static final double MOST_DECADES = 16;

    private static final int MOST_NAMED = 3;

    final List<Series> quantities = new ArrayList<>();
    final List<Legend.Entry> entries = new ArrayList<>();

    /** In times and values, from back to front. */
    final List<Line> lines = new ArrayList<>();

    /** Names that the run has no quantity for. */
    final List<String> unknown = new ArrayList<>();

    final String axisName;
    final Scale scale;
    private final Styling styling;
    private final FigureStyle.Axis axis;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    Panel(Plots plots, List<String> names) {
        names.forEach(
                name -> plots.run().readout().series(name).ifPresentOrElse(quantities::add, () -> unknown.add(name)));
        styling = plots.styling();
        axisName = plots.style().axisName(names);
        axis = plots.style().axes().getOrDefault(axisName, FigureStyle.Axis.DEFAULT);
        scale = new Scale(1, axis.log());
    }

    List<String> names() {
        return Lists.map(quantities, Series::name);
    }

    /** Adds a line that the vertical range must hold. */
    void addCurve(Line line, boolean behind) {
        lines.add(behind ? 0 : lines.size(), line);
        for (double place : scale.places(line.y())) {
            min = place < min ? place : min;
            max = place > max ? place : max;
        }
    }

    /** Adds, behind the curves, those bounds that are near them. */
    void addBounds(double[] bounds, Range time, Pen pen) {
        double reach = BOUND_REACH * (max - min);
        double lowest = min - reach;
        double highest = max + reach;
        for (double bound : bounds) {
            if (scale.place(bound) >= lowest && scale.place(bound) <= highest) {
                addCurve(new Line(new double[] {time.min(), time.max()}, new double[] {bound, bound}, pen), true);
            }
        }
    }

    /** The places on its axis. A plot of α or θ shows all of 0 to 1. */
    Range range() {
        boolean shares = !quantities.isEmpty()
                && !scale.log()
                && quantities.stream()
                        .allMatch(one -> one.kind() == Series.Kind.ALPHA || one.kind() == Series.Kind.THETA);
        return scale.limited(
                shares
                        ? Viewport.around(Math.min(0, min), Math.max(1, max), 0.1)
                        : Viewport.around(scale.log() ? Math.max(min, max - MOST_DECADES) : min, max, 0.08),
                axis);
    }

    /** The quantities without their references, which have the unit of what follows them. */
    private List<Series> leading() {
        List<Series> leading = Lists.filter(quantities, one -> one.kind() != Series.Kind.SIGNAL);
        return leading.isEmpty() ? quantities : leading;
    }

    /** The unit that all its quantities have, or nothing. */
    String unit() {
        List<String> units = leading().stream().map(Series::unit).distinct().toList();
        return units.size() == 1 ? units.get(0) : "";
    }

    /** The author's label; else the quantities' labels, or their names where the labels find no room. */
    String title(double height) {
        Font font = styling.theme().font();
        String labels = title(Series::label);
        boolean fits = leading().size() == 1
                ? Text.wrap(font, labels, height, 2).stream().noneMatch(line -> line.endsWith("…"))
                : Text.width(font, labels) <= height;
        return Styling.or(
                axis.label(),
                fits
                        ? labels
                        : title(one -> one.kind() == Series.Kind.STATE || one.kind() == Series.Kind.CONTROL
                                ? one.name()
                                : one.label()));
    }

    private String title(Function<Series, String> word) {
        List<String> words = Lists.map(leading(), one -> styling.label(one.name(), word.apply(one)));
        return Text.withUnit(
                words.size() > MOST_NAMED
                        ? words.get(0) + " … " + words.get(words.size() - 1)
                        : String.join(", ", words),
                unit());
    }
}
