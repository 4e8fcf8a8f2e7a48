package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;

/** Draws plots that have been laid out. */
final class SheetPainter {
    private final Sheet sheet;
    private final Plots plots;
    private final Theme theme;
    private final Graphics2D graphics;
    private final Bands bands;

    SheetPainter(Sheet sheet, Graphics2D graphics) {
        this.sheet = sheet;
        this.plots = sheet.plots;
        this.theme = plots.theme();
        this.graphics = graphics;
        this.bands = new Bands(plots, sheet.layout);
    }

    void draw(double width, double height) {
        theme.clear(graphics, width, height);
        List<Panel> panels = sheet.curves.panels();
        for (int i = 0; i < panels.size(); i++) {
            Viewport viewport = sheet.layout.plots().get(i).viewport();
            bands.shade(graphics, plots.run().modes().lanes(), viewport.area());
            if (!plots.bare()) {
                bands.drawDoubt(graphics, viewport.area());
                drawAxes(panels.get(i), viewport, i == panels.size() - 1);
                drawNames(panels.get(i), viewport.area());
            }
            if (sheet.curves.marksElements(plots.run())) {
                bands.drawElements(graphics, viewport.area());
            }
            bands.drawSwitches(graphics, viewport.area());
            Line.draw(graphics, viewport, panels.get(i).lines);
        }
        if (!plots.bare()) {
            drawLanes(width);
            sheet.key.draw(graphics, sheet.keyArea());
        }
    }

    /** Only the last plot has numbers and a title on the time axis. */
    private void drawAxes(Panel panel, Viewport viewport, boolean last) {
        Rectangle2D area = viewport.area();
        boolean frozen = plots.numericalTime() && plots.run().system().model().hasContacts();
        String time = !last || sheet.beside ? "" : frozen ? "numerical time τ" : "time t";
        List<Tick> xTicks = Ticks.linear(viewport.x().min(), viewport.x().max(), area.getWidth() / theme.px(52));
        if (!last) {
            xTicks = xTicks.stream().map(tick -> new Tick(tick.value(), "")).toList();
        } else if (Chart.labelWidth(theme, xTicks) > theme.px(42)) {
            double room = Chart.labelWidth(theme, xTicks) + theme.px(16);
            xTicks = Ticks.linear(viewport.x().min(), viewport.x().max(), area.getWidth() / room);
        }
        Axes axes = new Axes(theme, viewport, time, sheet.title(panel));
        List<Tick> yTicks = sheet.yTicks(panel);
        axes.drawGrid(graphics, List.of(), yTicks);
        axes.drawFrame(graphics, xTicks, yTicks);
        if (last && sheet.beside) {
            Text.draw(
                    graphics, frozen ? "τ" : "t", area.getMaxX() + theme.px(20), area.getMaxY() + theme.px(5.5), 0, 0);
        }
    }

    private void drawNames(Panel panel, Rectangle2D area) {
        if (!panel.unknown.isEmpty()) {
            graphics.setFont(theme.font());
            graphics.setColor(theme.danger());
            String note = "no quantity is called " + String.join(" or ", panel.unknown);
            Text.draw(
                    graphics,
                    Text.fit(theme.font(), note, area.getWidth()),
                    area.getCenterX(),
                    area.getCenterY(),
                    0.5,
                    0.5);
        }
        if (sheet.needsLegend(panel)) {
            sheet.legend(panel).draw(graphics, sheet.legendArea(panel, area));
        }
    }

    private void drawLanes(double width) {
        boolean named = sheet.namesLanes();
        for (int i = 0; i < sheet.lanes.size(); i++) {
            Rectangle2D strip = sheet.laneArea(i);
            bands.drawLane(graphics, sheet.lanes.get(i), strip, named);
            if (named) {
                double x = sheet.beside ? strip.getMaxX() + theme.px(8) : strip.getMinX() - theme.px(5);
                String name = Text.fit(graphics.getFont(), sheet.lanes.get(i).name(), sheet.beside ? width - x : x);
                graphics.setColor(theme.muted());
                Text.draw(graphics, name, x, strip.getCenterY(), sheet.beside ? 0 : 1, 0.5);
            }
        }
    }
}
