package org.switchbench.figure.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.event.PlotChangeEvent;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Page;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View.Range;

/**
 * A chart as JFreeChart's plot, which its viewer zooms and pans and an export draws. The frame, ticks and legend are
 * those of every other figure.
 */
@API(status = INTERNAL)
@SuppressWarnings({"serial", "rawtypes"})
public final class ChartPlot extends XYPlot {
    /** How near, in pixels, the pointer must come to a point. */
    private static final double REACH = 24;

    private final Chart chart;
    private final List<Line> lines;
    private final Range xExtent;
    private final Range yExtent;
    private final boolean aligned;
    private double marked = Double.NaN;
    private @Nullable Viewport drawn;
    private boolean drawing;
    private double density;

    /** A point of a series, in its own values and in pixels. */
    @API(status = INTERNAL)
    public record Point(String series, double x, double y, Point2D pixel) {}

    /** An aligned plot leaves room for the usual labels, so that it lines up with those above and below it. */
    ChartPlot(Chart chart, boolean aligned) {
        this.chart = chart;
        this.aligned = aligned;
        lines = chart.lines();
        xExtent = chart.range(chart.x(), Chart.Series::x);
        yExtent = chart.range(chart.y(), Chart.Series::y);
        Line.strip(this, xExtent, yExtent);
        setDomainPannable(true);
        setRangePannable(true);
    }

    public Chart chart() {
        return chart;
    }

    JFreeChart inChart() {
        JFreeChart whole = new JFreeChart(null, null, this, false);
        whole.setBackgroundPaint(null);
        whole.setPadding(RectangleInsets.ZERO_INSETS);
        return whole;
    }

    /** Draws through a picture with so many pixels to the unit. The viewer's own graphics lose fonts and transforms. */
    public void drawAsPixels(double pixelsPerUnit) {
        density = pixelsPerUnit;
    }

    /** Shows all of it. */
    public void unzoom() {
        getDomainAxis().setRange(xExtent.min(), xExtent.max());
        getRangeAxis().setRange(yExtent.min(), yExtent.max());
    }

    /** The viewer asks for all of it with a factor of zero. */
    @Override
    public void zoomDomainAxes(double factor, PlotRenderingInfo info, Point2D source) {
        unzoom();
    }

    @Override
    public void zoomRangeAxes(double factor, PlotRenderingInfo info, Point2D source) {
        unzoom();
    }

    /** Shows the part that another plot of the same data shows. */
    void zoomAs(ChartPlot other) {
        getDomainAxis().setRange(other.getDomainAxis().getRange());
        getRangeAxis().setRange(other.getRangeAxis().getRange());
    }

    /** Draws a vertical line at a value, which an export leaves out; NaN for none. */
    public void mark(double x) {
        marked = chart.x().scale().place(x);
        fireChangeEvent();
    }

    /** The point that is nearest a pixel of the last drawing, if any is near. */
    public Optional<Point> pointAt(double pixelX, double pixelY) {
        Viewport viewport = drawn;
        Point nearest = null;
        double least = REACH;
        for (int s = 0; viewport != null && s < lines.size(); s++) {
            Chart.Series series = chart.series().get(s);
            boolean ground = series.style() == Chart.Style.FAINT_DOTS || series.style() == Chart.Style.GUIDE;
            for (int i = 0; i < series.x().length && !ground; i++) {
                double x = viewport.pixelX(lines.get(s).x()[i]);
                double y = viewport.pixelY(lines.get(s).y()[i]);
                double distance = Point2D.distance(x, y, pixelX, pixelY);
                if (distance < least && viewport.area().contains(x, y)) {
                    least = distance;
                    nearest = new Point(series.name(), series.x()[i], series.y()[i], new Point2D.Double(x, y));
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Drawing thins the data to the pixels, which is no change that anyone should hear of. */
    @Override
    public void notifyListeners(PlotChangeEvent event) {
        if (!drawing) {
            super.notifyListeners(event);
        }
    }

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D whole,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        Figure figure = (target, width, height) -> {
            Graphics2D smooth = Figure.smooth(target);
            paint(smooth, whole, info);
            smooth.dispose();
        };
        if (density > 0) {
            BufferedImage image = figure.toImage(whole.getWidth(), whole.getHeight(), density);
            graphics.drawImage(
                    image, 0, 0, (int) Math.round(whole.getWidth()), (int) Math.round(whole.getHeight()), null);
        } else {
            figure.draw(graphics, whole.getWidth(), whole.getHeight());
        }
    }

    private void paint(Graphics2D graphics, Rectangle2D whole, @Nullable PlotRenderingInfo info) {
        Theme theme = chart.theme();
        Legend legend = chart.legend();
        Page page = new Page(theme, "", FigureStyle.Place.TOP, 0, whole.getWidth(), whole.getHeight()).suiting(legend);
        // A round chart is always whole, since a zoom would stretch it.
        Range x = chart.round()
                ? xExtent
                : Viewport.around(
                        getDomainAxis().getLowerBound(), getDomainAxis().getUpperBound(), 0);
        Range y = chart.round()
                ? yExtent
                : Viewport.around(getRangeAxis().getLowerBound(), getRangeAxis().getUpperBound(), 0);
        double top = page.inner().getMinY() + theme.px(6);
        double tall = Math.max(
                1,
                Math.round(whole.getHeight() - top - theme.px(chart.x().title().isBlank() ? 20 : 38)));
        if (chart.round()) {
            y = atLeast(y, (x.max() - x.min()) * tall / Math.max(1, whole.getWidth() - theme.px(80)));
        }
        List<Tick> yTicks = chart.y().scale().ticks(y, tall / theme.px(26));
        double labels = Math.max(aligned ? theme.px(32) : 0, Axes.labelWidth(theme, yTicks));
        double left = Math.round(
                labels + theme.px(10) + Axes.titleRoom(theme, chart.y().title(), tall));
        Rectangle2D area = new Rectangle2D.Double(
                left, top, Math.max(1, Math.round(whole.getWidth() - left - theme.px(14))), tall);
        if (chart.round()) {
            x = atLeast(x, (y.max() - y.min()) * area.getWidth() / tall);
            getDomainAxis().setRange(new org.jfree.data.Range(x.min(), x.max()), true, false);
            getRangeAxis().setRange(new org.jfree.data.Range(y.min(), y.max()), true, false);
        }
        Viewport viewport = new Viewport(x, y, area);
        Axes axes = new Axes(theme, viewport, chart.x().title(), chart.y().title());
        List<Tick> xTicks = chart.x().scale().ticks(x, area.getWidth() / theme.px(52));
        xTicks = chart.x()
                .scale()
                .ticks(x, area.getWidth() / Math.max(theme.px(52), Axes.labelWidth(theme, xTicks) + theme.px(16)));

        theme.clear(graphics, whole.getWidth(), whole.getHeight());
        axes.drawGrid(graphics, xTicks, yTicks);
        List<Line> shown = new ArrayList<>(lines);
        shown.add(
                0,
                new Line(
                        new double[] {marked, marked},
                        new double[] {y.min(), y.max()},
                        Pen.line(theme.accent(), theme.dashed(1, 4, 3))));
        drawing = true;
        Line.fill(this, viewport, shown);
        drawing = false;
        drawn = viewport;
        super.draw(graphics, (Rectangle2D) area.clone(), null, null, info);
        axes.drawFrame(graphics, xTicks, yTicks);
        drawLabels(graphics, viewport);
        page.draw(graphics, legend, area);
    }

    private static Range atLeast(Range range, double length) {
        double more = Math.max(0, length - (range.max() - range.min())) / 2;
        return new Range(range.min() - more, range.max() + more);
    }

    /** Each goes to the first place around its point that is free, or is left out until a zoom makes room. */
    private void drawLabels(Graphics2D graphics, Viewport viewport) {
        Theme theme = chart.theme();
        List<Rectangle2D> taken = new ArrayList<>();
        graphics.setFont(theme.smallFont());
        for (int s = 0; s < lines.size(); s++) {
            Chart.Series series = chart.series().get(s);
            if (series.style() != Chart.Style.LABELLED || series.x().length == 0) {
                continue;
            }
            double x = viewport.pixelX(lines.get(s).x()[0]);
            double y = viewport.pixelY(lines.get(s).y()[0]);
            double width = Text.width(theme.smallFont(), series.name()) + theme.px(4);
            double height = theme.px(13);
            for (int place = 0; place < 4 && viewport.area().contains(x, y); place++) {
                Rectangle2D box = new Rectangle2D.Double(
                        place % 2 == 0 ? x - width - theme.px(2) : x + theme.px(2),
                        place < 2 ? y - height - theme.px(4) : y + theme.px(4),
                        width,
                        height);
                if (viewport.area().contains(box) && taken.stream().noneMatch(box::intersects)) {
                    taken.add(box);

                    graphics.setColor(theme.text());
                    Text.draw(graphics, series.name(), box.getCenterX(), box.getCenterY(), 0.5, 0.5);
                    break;
                }
            }
        }
    }
}
