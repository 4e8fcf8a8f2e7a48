package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;

/** Points in a viewport's coordinates and their pen. A NaN leaves a gap. */
record Line(double[] x, double[] y, Pen pen) {
    /** A curve may move by this many pixels, a tenth of a dot at 150 dpi, to be drawn with fewer chords. */
    private static final double UNSEEN = 0.06;

    /** The points that are needed to stay within a vertical distance of all of them, as rows of x and y. */
    double[][] corners(double tolerance) {
        double[][] kept = new double[2][x.length];
        int count = 0;
        for (int from = 0; from < x.length; from = furthest(from, tolerance)) {
            kept[0][count] = x[from];
            kept[1][count++] = y[from];
        }
        return new double[][] {Arrays.copyOf(kept[0], count), Arrays.copyOf(kept[1], count)};
    }

    /** The end of a long chord from a point: each point passed narrows the slopes that the chord may have. */
    private int furthest(int from, double tolerance) {
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        int end = from + 1;
        for (int i = end; i < x.length && x[i] >= x[i - 1] && x[i] > x[from]; i++) {
            double run = x[i] - x[from];
            double slope = (y[i] - y[from]) / run;
            if (!(slope >= lowest && slope <= highest)) {
                break;
            }
            end = i;
            lowest = Math.max(lowest, slope - tolerance / run);
            highest = Math.min(highest, slope + tolerance / run);
        }
        return end;
    }

    /** Draws lines through JFreeChart, later ones on top. The viewport's area must lie on whole pixels. */
    static void draw(Graphics2D graphics, Viewport viewport, List<Line> lines) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        int series = 0;
        for (Line line : lines) {
            if (line.x.length > 0) {
                boolean marked = line.pen.marker() != null;
                data.addSeries(
                        series, marked ? new double[][] {line.x, line.y} : line.corners(UNSEEN / viewport.scaleY()));
                renderer.setSeriesPaint(series, line.pen.color(), false);
                renderer.setSeriesStroke(series, line.pen.stroke(), false);
                renderer.setSeriesShape(series, line.pen.marker(), false);
                renderer.setSeriesLinesVisible(series, line.pen.stroke() != null);
                renderer.setSeriesShapesVisible(series, marked);
                series++;
            }
        }
        XYPlot plot = new XYPlot(data, axis(viewport.x()), axis(viewport.y()), renderer);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.draw(graphics, (Rectangle2D) viewport.area().clone(), null, null, null);
    }

    /** Ticks and titles come from {@code Axes}, as in the plane: JFreeChart's follow the locale and lack small steps. */
    private static NumberAxis axis(Range range) {
        NumberAxis axis = new NumberAxis() {
            @Override
            public List<?> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return List.of();
            }
        };
        axis.setRange(range.min(), range.max());
        axis.setVisible(false);
        return axis;
    }
}
