package org.switchbench.figure.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;

/**
 * Series of points on two axes. A point that an axis cannot show, such as a NaN or zero on a log axis, is a gap.
 *
 * @param round whether both axes have one scale, so that a circle is round
 */
public record Chart(
        Theme theme,
        Axis x,
        Axis y,
        List<Series> series,
        @API(status = INTERNAL) boolean round) implements Figure {
    /** Dots shrink from the largest radius to the least as they grow in number, so that a cloud keeps its structure. */
    private static final double LARGEST_DOT = 2.8;

    private static final double LEAST_DOT = 1.3;
    private static final double DOT_INK = 70;

    public Chart {
        series = List.copyOf(series);
    }

    public Chart(Theme theme, Axis x, Axis y, List<Series> series) {
        this(theme, x, y, series, false);
    }

    public record Axis(String title, boolean logarithmic) {
        Scale scale() {
            return new Scale(1, logarithmic);
        }

        double[] places(double[] values) {
            return scale().places(values);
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
        /** Points, which may be thousands. */
        DOTS,
        /** The same, hollow, so that dots show through them. */
        RINGS,
        /** The same in grey, as a ground for other series. */
        FAINT_DOTS,
        /** A thin grey line to read other series against. */
        GUIDE,
        /** Points with the name written beside the first, and not in the legend. */
        LABELLED
    }

    @Override
    public void draw(Graphics2D target, double width, double height) {
        Charts.of(this).draw(target, width, height);
    }

    Legend legend() {
        return new Legend(
                theme,
                series.stream()
                        .filter(one -> !one.name.isBlank() && one.style != Style.LABELLED)
                        .map(one -> pen(one).entry(one.name))
                        .toList());
    }

    List<Line> lines() {
        return Lists.map(series, one -> new Line(x.places(one.x), y.places(one.y), pen(one)));
    }

    /** The places that show all of an axis. */
    Range range(Axis axis, Function<Series, double[]> values) {
        DoubleSummaryStatistics seen = series.stream()
                .flatMapToDouble(one -> Arrays.stream(axis.places(values.apply(one))))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Viewport.around(seen.getMin(), seen.getMax(), 0.05);
    }

    private Pen pen(Series one) {
        double radius = Math.max(LEAST_DOT, Math.min(LARGEST_DOT, DOT_INK / Math.sqrt(one.x.length)));
        return new Pen(
                one.style == Style.LABELLED
                        ? theme.text()
                        : one.style == Style.FAINT_DOTS || one.style == Style.GUIDE
                                ? Theme.fade(theme.muted(), 0.55)
                                : theme.series(one.hue),
                switch (one.style) {
                    case LINE, LINE_AND_MARKERS -> theme.stroke(1.5);
                    case GUIDE -> theme.stroke(1.2);
                    case DASHED -> theme.dashed(1.3, 5, 3);
                    case DOTS, RINGS, FAINT_DOTS, LABELLED -> null;
                },
                switch (one.style) {
                    case LINE, DASHED, GUIDE -> null;
                    case LABELLED -> Pen.ring(theme.px(4), theme.px(1.4));
                    case DOTS, FAINT_DOTS -> Pen.dot(theme.px(radius));
                    case RINGS -> Pen.ring(theme.px(radius + 1.6), theme.px(0.9));
                    case LINE_AND_MARKERS -> Pen.marker(one.hue, theme.px(2.8));
                });
    }
}
