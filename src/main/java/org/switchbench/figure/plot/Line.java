package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;

/** Points and their pen. A NaN leaves a gap. */
record Line(double[] x, double[] y, Pen pen) {
    /** A curve may move by this many pixels, a tenth of a dot at 150 dpi, to be drawn with fewer chords. */
    private static final double UNSEEN = 0.06;

    /** A point further than this many spans outside a frame is moved there, since dashes are counted all the way. */
    private static final double FAR = 50;

    /** Lines of one pen, each starting where the last ended, as one. */
    static Line joined(List<Line> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Line(
                        parts.stream()
                                .flatMapToDouble(part -> Arrays.stream(part.x))
                                .toArray(),
                        parts.stream()
                                .flatMapToDouble(part -> Arrays.stream(part.y))
                                .toArray(),
                        parts.get(0).pen);
    }

    /** The line in the coordinates of a viewport with these scales. */
    Line placed(Scale across, Scale up, Viewport viewport) {
        return new Line(near(across, x, viewport.x()), near(up, y, viewport.y()), pen);
    }

    /** On a logarithmic axis, zero is far below the frame, and a line runs off towards it. */
    private static double[] near(Scale scale, double[] values, Range range) {
        double reach = FAR * (range.max() - range.min());
        double[] places = new double[values.length];
        for (int i = 0; i < places.length; i++) {
            double place = scale.log() && values[i] <= 0 ? Double.NEGATIVE_INFINITY : scale.place(values[i]);
            places[i] = Math.max(range.min() - reach, Math.min(range.max() + reach, place));
        }
        return places;
    }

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

    /** Markers that fall on one pixel, as one. */
    private double[][] distinct(Viewport viewport) {
        Set<Long> taken = new HashSet<>();
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> pen.stroke() != null
                        || taken.add((Math.round(viewport.pixelX(x[i])) << 32) + Math.round(viewport.pixelY(y[i]))))
                .toArray();
        return new double[][] {
            Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> y[i]).toArray()
        };
    }

    /** Draws placed lines through JFreeChart, later ones on top. The viewport's area must lie on whole pixels. */
    static void draw(Graphics2D graphics, Viewport viewport, List<Line> lines) {
        XYPlot plot = new XYPlot();
        strip(plot, viewport.x(), viewport.y());
        fill(plot, viewport, lines);
        plot.draw(graphics, (Rectangle2D) viewport.area().clone(), null, null, null);
    }

    /** Gives a plot as much of some placed lines as its viewport can show. */
    static void fill(XYPlot plot, Viewport viewport, List<Line> lines) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setDefaultCreateEntities(false);
        int series = 0;
        for (Line line : lines) {
            if (line.x.length > 0) {
                boolean marked = line.pen.marker() != null;
                data.addSeries(series, marked ? line.distinct(viewport) : line.corners(UNSEEN / viewport.scaleY()));
                renderer.setSeriesPaint(series, line.pen.color(), false);
                renderer.setSeriesStroke(series, line.pen.stroke(), false);
                renderer.setSeriesShape(series, line.pen.marker(), false);
                renderer.setSeriesLinesVisible(series, line.pen.stroke() != null);
                renderer.setSeriesShapesVisible(series, marked);
                series++;
            }
        }
        plot.setDataset(data);
        plot.setRenderer(renderer);
    }

    /** Leaves a plot with nothing to draw but its lines. */
    static void strip(XYPlot plot, Range x, Range y) {
        plot.setDomainAxis(axis(x));
        plot.setRangeAxis(axis(y));
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    }

    /** Ticks and titles come from {@code Axes}, as in the plane: JFreeChart's follow the locale and lack small steps. */
    private static NumberAxis axis(Range range) {
        NumberAxis axis = new NumberAxis() {
            @Override
            public List<?> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return List.of();
            }

            /** A zoom ends where the axis would run out of digits. */
            @Override
            public void setRange(org.jfree.data.Range range, boolean fixed, boolean notify) {
                if (range.getLength() > 0 && Double.isFinite(range.getLength())) {
                    super.setRange(range, fixed, notify);
                }
            }
        };
        axis.setRange(range.min(), range.max());
        axis.setVisible(false);
        return axis;
    }
}
