package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;

/** Draws plots that have been laid out. */
final class SheetPainter {
    private final Sheet sheet;
    private final Plots plots;
    private final Theme theme;
    private final Graphics2D graphics;
    private final Bands bands;
    private final SwitchLines switches;

    SheetPainter(Sheet sheet, Graphics2D graphics) {
        this.sheet = sheet;
        this.plots = sheet.plots;
        this.theme = plots.theme();
        this.graphics = graphics;
        this.bands = new Bands(plots, sheet.layout);
        this.switches = new SwitchLines(plots, sheet.layout);
    }

    void draw(double width, double height) {
        theme.clear(graphics, width, height);
        List<Panel> panels = sheet.curves.panels;
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            Viewport viewport = sheet.layout.plots().get(i).viewport();
            bands.shade(
                    graphics,
                    sheet.lanes.isEmpty() ? List.of() : plots.run().modes().lanes(),
                    viewport.area());
            if (!plots.bare()) {
                bands.drawDoubt(graphics, viewport.area());
                drawAxes(panel, viewport, i == panels.size() - 1);
            }
            if (sheet.curves.marksElements(plots.run())) {
                switches.drawElements(graphics, viewport.area());
            }
            switches.draw(graphics, viewport.area());
            Line.draw(
                    graphics,
                    viewport,
                    Lists.map(panel.lines, line -> line.placed(sheet.layout.timeScale(), panel.scale, viewport)));
            if (!plots.bare()) {
                drawNames(i, viewport.area());
            }
        }
        if (!plots.bare()) {
            drawLanes(width);
            sheet.page.draw(graphics, sheet.key, sheet.frame(0));
        }
    }

    /** Only the last plot has numbers and a title on the time axis. */
    private void drawAxes(Panel panel, Viewport viewport, boolean last) {
        Rectangle2D area = viewport.area();
        boolean frozen = plots.numericalTime() && plots.run().system().model().hasContacts();
        Scale scale = sheet.layout.timeScale();
        List<Tick> xTicks = scale.ticks(viewport.x(), area.getWidth() / theme.px(44));
        if (Axes.labelWidth(theme, xTicks) > theme.px(32)) {
            xTicks = scale.ticks(viewport.x(), area.getWidth() / (Axes.labelWidth(theme, xTicks) + theme.px(16)));
        }
        Axes axes = new Axes(theme, viewport, last && sheet.titlesTime() ? timeTitle(frozen) : "", sheet.title(panel));
        List<Tick> yTicks = sheet.yTicks(panel);
        if (plots.style().shows(FigureStyle.Part.GRID)) {
            axes.drawGrid(graphics, List.of(), yTicks);
        }
        axes.drawFrame(graphics, last ? xTicks : Lists.map(xTicks, tick -> new Tick(tick.value(), "")), yTicks);
        if (last && !sheet.titlesTime()) {
            Text.draw(
                    graphics, frozen ? "τ" : "t", area.getMaxX() + theme.px(20), area.getMaxY() + theme.px(5.5), 0, 0);
        }
    }

    /** A scaled axis that has no unit to explain it names its factor. */
    private String timeTitle(boolean frozen) {
        FigureStyle.TimeAxis time = plots.style().time();
        String factor = time.scale() == 1 || !time.unit().isBlank() ? "" : " × " + Ticks.format(time.scale(), 6);
        return Text.withUnit(
                Styling.or(time.axis().label(), (frozen ? "numerical time τ" : "time t") + factor), time.unit());
    }

    private void drawNames(int plot, Rectangle2D area) {
        Panel panel = sheet.curves.panels.get(plot);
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
        if (sheet.page.place().inside()) {
            sheet.legend(panel).drawOpaque(graphics, sheet.legendArea(plot));
        } else {
            sheet.legend(panel).draw(graphics, sheet.legendArea(plot));
        }
    }

    private void drawLanes(double width) {
        for (int i = 0; i < sheet.lanes.size(); i++) {
            Rectangle2D strip = sheet.laneArea(i);
            String lane = sheet.lanes.get(i).name();
            bands.drawLane(graphics, sheet.lanes.get(i), strip);
            if (sheet.namesLanes()) {
                double x = sheet.beside ? strip.getMaxX() + theme.px(8) : strip.getMinX() - theme.px(5);
                String name =
                        Text.fit(graphics.getFont(), plots.styling().label(lane, lane), sheet.beside ? width - x : x);
                graphics.setColor(theme.muted());
                Text.draw(graphics, name, x, strip.getCenterY(), sheet.beside ? 0 : 1, 0.5);
            }
        }
    }
}
