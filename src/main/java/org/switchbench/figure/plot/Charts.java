package org.switchbench.figure.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Theme;

/** JFreeChart's charts as one figure, side by side or one above the other. A window shows them, and an export draws them. */
@API(status = INTERNAL)
public record Charts(List<JFreeChart> parts, boolean stacked) implements Figure {
    public static Charts of(Chart chart) {
        return of(List.of(chart), false);
    }

    public static Charts of(List<Chart> charts, boolean stacked) {
        return new Charts(Lists.map(charts, chart -> new ChartPlot(chart, stacked).inChart()), stacked);
    }

    public List<ChartPlot> plots() {
        return Lists.map(parts, part -> (ChartPlot) part.getPlot());
    }

    /** A copy in other colours, zoomed as this is, which another thread may draw. */
    public Charts in(Theme theme) {
        Charts copy = of(
                plots().stream()
                        .map(ChartPlot::chart)
                        .map(chart -> new Chart(theme, chart.x(), chart.y(), chart.series(), chart.round()))
                        .toList(),
                stacked);
        for (int i = 0; i < parts.size(); i++) {
            copy.plots().get(i).zoomAs(plots().get(i));
        }
        return copy;
    }

    @Override
    public void draw(Graphics2D target, double width, double height) {
        double length = stacked ? height : width;
        for (int i = 0; i < parts.size(); i++) {
            double start = Math.floor(i * length / parts.size());
            double size = (i + 1 == parts.size() ? length : Math.floor((i + 1) * length / parts.size())) - start;
            Graphics2D graphics = (Graphics2D) target.create();
            graphics.translate(stacked ? 0 : start, stacked ? start : 0);
            synchronized (parts) {
                parts.get(i)
                        .draw(graphics, new Rectangle2D.Double(0, 0, stacked ? width : size, stacked ? size : height));
            }
            graphics.dispose();
        }
    }
}
