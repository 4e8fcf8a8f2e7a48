package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Modes.Lane;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;
import org.switchbench.result.Switch;

/**
 * Plots laid out at one size. From the top: a key to runs and switches, the lanes of modes, the plots, the time axis.
 * Legends stand beside the plots where height is scarce, and above them where width is.
 */
final class Sheet {
    private static final double LANE = 14;
    private static final double GAP = 7;

    private final Plots plots;
    private final Theme theme;
    private final double width;
    private final double height;
    private final Curves curves;
    private final List<Panel> panels;
    private final List<Lane> lanes;
    private final Legend key;
    private final boolean beside;
    private final double keyHeight;
    private final double lanesTop;
    private final double right;
    private final PlotLayout layout;

    Sheet(Plots plots, double width, double height) {
        this.plots = plots;
        this.theme = plots.theme();
        this.width = width;
        this.height = height;
        Range extent = extent(plots);
        Range asked = plots.range();
        Range range =
                asked != null && asked.min() < asked.max() ? Viewport.around(asked.min(), asked.max(), 0) : extent;
        curves = new Curves(plots, range, width);
        panels = curves.panels();
        lanes = plots.run().modes().lanes().stream()
                .limit((long) Math.max(1, height / 5 / theme.px(LANE)))
                .toList();
        key = new Legend(theme, keyEntries());
        beside = width > theme.px(400) && (height / panels.size() < theme.px(125) || width > 2 * height);
        keyHeight = text(key.height(width - theme.px(50), 3));
        lanesTop = Math.rint(keyHeight + text(theme.px(5)));
        double top = lanesTop + text(Math.rint(lanes.size() * theme.px(LANE) + (lanes.isEmpty() ? 0 : theme.px(3))));
        double bottom = height - text(theme.px(beside ? 21 : 37));

        double[] heads = panels.stream()
                .mapToDouble(panel -> beside || panel.entries.size() < 2
                        ? 0
                        : text(Math.rint(legend(panel).height(width - theme.px(70), 2))))
                .toArray();
        double gap = Math.rint(theme.px(plots.bare() ? 2 : GAP));
        double each = Math.max(
                1, Math.floor((bottom - top + gap - Arrays.stream(heads).sum()) / panels.size() - gap));
        double labels = panels.stream()
                .mapToDouble(panel -> Chart.labelWidth(theme, yTicks(panel.range(), each)))
                .max()
                .orElse(0);
        boolean titled = panels.stream().anyMatch(panel -> !title(panel, each).isEmpty());
        // The usual labels fit the least margin, so the plots hold still during a drag.
        double left = text(Math.rint(Math.max(labels, theme.px(28)) + theme.px(titled ? 24 : 9)));
        double names = panels.stream()
                .filter(panel -> needsLegend(panel, each))
                .mapToDouble(panel -> legend(panel).width(each, width / 4))
                .max()
                .orElse(0);
        right = text(beside ? Math.max(names + theme.px(14), theme.px(30)) : theme.px(14));
        double across = Math.max(1, Math.rint(width - left - right));

        List<PlotLayout.Plot> placed = new ArrayList<>();
        double y = top;
        for (int i = 0; i < panels.size(); i++) {
            Rectangle2D area = new Rectangle2D.Double(left, y + heads[i], across, each);
            placed.add(new PlotLayout.Plot(
                    new Viewport(range, panels.get(i).range(), area), List.copyOf(panels.get(i).quantities)));
            y = area.getMaxY() + gap;
        }
        Rectangle2D all = new Rectangle2D.Double(left, lanesTop, across, y - gap - lanesTop);
        layout = new PlotLayout(plots, new Viewport(range, range, all), extent, List.copyOf(placed));
    }

    /** Room for text, of which a thumbnail has none. */
    private double text(double room) {
        return plots.bare() ? 0 : room;
    }

    private static Range extent(Plots plots) {
        double start = plots.clock(plots.run()).start();
        double end = plots.clock(plots.run()).end();
        for (Run run : plots.pinned()) {
            start = Math.min(start, plots.clock(run).start());
            end = Math.max(end, plots.clock(run).end());
        }
        return end > start ? new Range(start, end) : new Range(start, start + Math.max(1, Math.abs(start)));
    }

    private List<Legend.Entry> keyEntries() {
        List<Legend.Entry> entries = new ArrayList<>(curves.runs());
        plots.run().result().switches().stream()
                .map(Switch::kind)
                .distinct()
                .sorted()
                .forEach(kind -> entries.add(new Legend.Entry(
                        Text.name(kind), Pen.line(theme.switchColor(kind), theme.switchStroke(kind)), true)));
        if (curves.marksElements(plots.run())) {
            entries.add(new Legend.Entry(
                    "element boundary", new Pen(theme.muted(), null, Pen.ring(theme.px(3.6), theme.px(1.2))), false));
            entries.add(new Legend.Entry("stage point", new Pen(theme.muted(), null, Pen.dot(theme.px(2.1))), false));
        } else if (plots.elements()) {
            entries.add(
                    new Legend.Entry("(too many elements to mark: zoom in)", new Pen(theme.muted(), null, null), true));
        }
        return entries;
    }

    private Legend legend(Panel panel) {
        return new Legend(theme, panel.entries);
    }

    private boolean needsLegend(Panel panel, double tall) {
        return panel.entries.size() > 1 || (beside && title(panel, tall).isEmpty());
    }

    /** A lone curve's name moves to the legend if it is too long to stand beside its axis. */
    private String title(Panel panel, double tall) {
        return beside && panel.entries.size() == 1 && Text.width(theme.font(), panel.title()) > tall
                ? ""
                : panel.title();
    }

    private List<Tick> yTicks(Range range, double tall) {
        return Ticks.linear(range.min(), range.max(), tall / theme.px(22));
    }

    PlotLayout layout() {
        return layout;
    }

    void draw(Graphics2D graphics) {
        theme.clear(graphics, width, height);
        Bands bands = new Bands(plots, layout);
        Rectangle2D all = layout.area();
        List<Tick> xTicks = Ticks.linear(layout.range().min(), layout.range().max(), all.getWidth() / theme.px(52));
        for (int i = 0; i < panels.size(); i++) {
            Viewport viewport = layout.plots().get(i).viewport();
            bands.shade(graphics, lanes, viewport.area());
            if (!plots.bare()) {
                new Axes(theme, viewport, "", "")
                        .drawGrid(
                                graphics,
                                List.of(),
                                yTicks(viewport.y(), viewport.area().getHeight()));
            }
            if (curves.marksElements(plots.run())) {
                bands.drawElements(graphics, viewport.area());
            }
            bands.drawSwitches(graphics, viewport.area());
            Line.draw(graphics, viewport, panels.get(i).lines);
            if (!plots.bare()) {
                label(graphics, panels.get(i), viewport, xTicks, i == panels.size() - 1);
            }
        }
        if (!plots.bare()) {
            drawLanes(graphics, bands);
            key.draw(
                    graphics,
                    new Rectangle2D.Double(
                            Math.min(all.getMinX(), theme.px(46)), theme.px(2), width - theme.px(50), keyHeight));
        }
    }

    private void label(Graphics2D graphics, Panel panel, Viewport viewport, List<Tick> xTicks, boolean last) {
        Rectangle2D area = viewport.area();
        boolean frozen = plots.numericalTime() && plots.run().system().model().hasContacts();
        String time = !last || beside ? "" : frozen ? "numerical time τ" : "time t";
        new Axes(theme, viewport, time, title(panel, area.getHeight()))
                .drawFrame(
                        graphics,
                        last
                                ? xTicks
                                : xTicks.stream()
                                        .map(tick -> new Tick(tick.value(), ""))
                                        .toList(),
                        yTicks(viewport.y(), area.getHeight()));
        if (last && beside) {
            Text.draw(
                    graphics, frozen ? "τ" : "t", area.getMaxX() + theme.px(20), area.getMaxY() + theme.px(5.5), 0, 0);
        }
        if (!panel.unknown.isEmpty()) {
            graphics.setColor(theme.danger());
            String note = Text.fit(
                    theme.font(), "no quantity is called " + String.join(" or ", panel.unknown), area.getWidth());
            Text.draw(graphics, note, area.getCenterX(), area.getCenterY(), 0.5, 0.5);
        }
        Legend legend = legend(panel);
        if (beside && needsLegend(panel, area.getHeight())) {
            legend.draw(
                    graphics,
                    new Rectangle2D.Double(
                            area.getMaxX() + theme.px(8), area.getMinY(), right - theme.px(13), area.getHeight()));
        } else if (needsLegend(panel, area.getHeight())) {
            double tall = legend.height(width - theme.px(70), 2);
            legend.draw(
                    graphics,
                    new Rectangle2D.Double(
                            Math.min(area.getMinX(), theme.px(66)),
                            area.getMinY() - tall - theme.px(2),
                            width - theme.px(70),
                            tall));
        }
    }

    private void drawLanes(Graphics2D graphics, Bands bands) {
        Rectangle2D all = layout.area();
        for (int i = 0; i < lanes.size(); i++) {
            Rectangle2D strip = new Rectangle2D.Double(
                    all.getMinX(), lanesTop + i * theme.px(LANE), all.getWidth(), theme.px(LANE - 1));
            bands.drawLane(graphics, lanes.get(i), strip);
            if (lanes.size() > 1) {
                graphics.setColor(theme.muted());
                String name = Text.fit(
                        graphics.getFont(), lanes.get(i).name(), (beside ? right : all.getMinX()) - theme.px(8));
                Text.draw(
                        graphics,
                        name,
                        beside ? all.getMaxX() + theme.px(6) : all.getMinX() - theme.px(4),
                        strip.getCenterY(),
                        beside ? 0 : 1,
                        0.5);
            }
        }
    }
}
