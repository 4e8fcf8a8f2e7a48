package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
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
    /** Draws lines through JFreeChart, later ones on top. The viewport's area must lie on whole pixels. */
    static void draw(Graphics2D graphics, Viewport viewport, List<Line> lines) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        int series = 0;
        for (Line line : lines) {
            if (line.x.length > 0) {
                data.addSeries(series, new double[][] {line.x, line.y});
                renderer.setSeriesPaint(series, line.pen.color(), false);
                renderer.setSeriesStroke(series, line.pen.stroke(), false);
                renderer.setSeriesShape(series, line.pen.marker(), false);
                renderer.setSeriesLinesVisible(series, line.pen.stroke() != null);
                renderer.setSeriesShapesVisible(series, line.pen.marker() != null);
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
