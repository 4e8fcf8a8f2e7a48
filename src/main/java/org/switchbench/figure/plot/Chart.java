package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;

/** Series of points on two axes. A point that an axis cannot show, such as a NaN or zero on a log axis, is a gap. */
public record Chart(Theme theme, Axis x, Axis y, List<Series> series) implements Figure {
    public Chart {
        series = List.copyOf(series);
    }

    public record Axis(String title, boolean logarithmic) {
        double[] places(double[] values) {
            return Arrays.stream(values)
                    .map(value -> logarithmic ? Math.log10(value) : value)
                    .map(place -> Double.isFinite(place) ? place : Double.NaN)
                    .toArray();
        }

        List<Tick> ticks(Range range, double intervals) {
            return logarithmic
                    ? Ticks.logarithmic(range.min(), range.max(), intervals)
                    : Ticks.linear(range.min(), range.max(), intervals);
        }
    }

    /**
     * One series.
     *
     * @param name empty to leave it out of the legend
     * @param hue picks the theme's series colour, and the marker's shape
     */
    public record Series(String name, double[] x, double[] y, int hue, Style style) {}

    public enum Style {
        LINE,
        DASHED,
        LINE_AND_MARKERS,
        /** Small points, for thousands of them. */
        DOTS
    }

    @Override
    public void draw(Graphics2D target, double width, double height) {
        draw(target, width, height, margin(width, height));
    }

    /** The room that the vertical axis needs on the left. */
    double margin(double width, double height) {
        return Math.round(labelWidth(theme, yTicks(width, height)) + theme.px(y.title.isBlank() ? 10 : 26));
    }

    void draw(Graphics2D target, double width, double height, double left) {
        Graphics2D graphics = Figure.smooth(target);
        theme.clear(graphics, width, height);
        Rectangle2D key = key(width, height);
        Rectangle2D area = new Rectangle2D.Double(
                left, top(width, height), Math.max(1, Math.round(width - left - theme.px(14))), tall(width, height));
        Viewport viewport = new Viewport(range(x, Series::x), range(y, Series::y), area);
        Axes axes = new Axes(theme, viewport, x.title, y.title);
        List<Tick> xTicks = x.ticks(viewport.x(), area.getWidth() / theme.px(52));
        List<Tick> yTicks = yTicks(width, height);
        axes.drawGrid(graphics, xTicks, yTicks);
        Line.draw(
                graphics,
                viewport,
                series.stream()
                        .map(one -> new Line(x.places(one.x), y.places(one.y), pen(one)))
                        .toList());
        axes.drawFrame(graphics, xTicks, yTicks);
        legend().draw(graphics, key);
        graphics.dispose();
    }

    private Legend legend() {
        return new Legend(
                theme,
                series.stream()
                        .filter(one -> !one.name.isBlank())
                        .map(one -> new Legend.Entry(one.name, pen(one), false))
                        .toList());
    }

    private Rectangle2D key(double width, double height) {
        Legend legend = legend();
        double room = width - theme.px(64);
        int mostRows = (int) Math.max(1, height / 3 / legend.rowHeight());
        return new Rectangle2D.Double(theme.px(50), theme.px(4), room, legend.height(room, mostRows));
    }

    private double top(double width, double height) {
        return Math.round(key(width, height).getMaxY() + theme.px(4));
    }

    private double tall(double width, double height) {
        return Math.max(1, Math.round(height - top(width, height) - theme.px(x.title.isBlank() ? 20 : 38)));
    }

    private List<Tick> yTicks(double width, double height) {
        return y.ticks(range(y, Series::y), tall(width, height) / theme.px(26));
    }

    static double labelWidth(Theme theme, List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Text.width(theme.smallFont(), tick.label()))
                .max()
                .orElse(0);
    }

    private Range range(Axis axis, Function<Series, double[]> values) {
        DoubleSummaryStatistics seen = series.stream()
                .flatMapToDouble(one -> Arrays.stream(axis.places(values.apply(one))))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Viewport.around(seen.getMin(), seen.getMax(), 0.05);
    }

    private Pen pen(Series one) {
        return new Pen(
                theme.series(one.hue),
                switch (one.style) {
                    case LINE, LINE_AND_MARKERS -> theme.stroke(1.5);
                    case DASHED -> theme.dashed(1.3, 5, 3);
                    case DOTS -> null;
                },
                switch (one.style) {
                    case LINE, DASHED -> null;
                    case DOTS -> Pen.dot(theme.px(1.1));
                    case LINE_AND_MARKERS -> Pen.marker(one.hue, theme.px(2.8));
                });
    }
}
