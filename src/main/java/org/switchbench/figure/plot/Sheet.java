package org.switchbench.figure.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.switchbench.figure.Modes.Lane;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;

/**
 * Plots laid out at one size. From the top: a key to runs and switches, the lanes of modes, the plots, the time axis.
 * Legends stand beside the plots where height is scarce, and above them where width is. Lengths are in pixels.
 */
final class Sheet {
    private static final double LANE = 14;
    private static final double GAP = 7;

    /** Rows of a legend may start this far left of the plots, which is where they start beside the usual labels. */
    private static final double INDENT = 52;

    final Plots plots;
    final Curves curves;
    final List<Lane> lanes;
    final Legend key;
    final boolean beside;
    final PlotLayout layout;

    private final Theme theme;
    private final double width;
    private final double rowWidth;
    private final double keyHeight;
    private final double plotHeight;

    Sheet(Plots plots, double width, double height) {
        this.plots = plots;
        this.theme = plots.theme();
        this.width = width;
        Range extent = extent(plots);
        Range asked = plots.range();
        Range range =
                asked != null && asked.min() < asked.max() ? Viewport.around(asked.min(), asked.max(), 0) : extent;
        curves = new Curves(plots, range, width);
        int count = curves.panels().size();
        lanes = plots.run().modes().lanes().stream()
                .limit((long) Math.max(1, height / 5 / theme.px(LANE)))
                .toList();
        key = new Legend(theme, curves.key());
        beside = width > theme.px(400) && (height / count < theme.px(110) || width > 2.2 * height);
        rowWidth = width - theme.px(INDENT + 4);
        keyHeight = key.height(rowWidth, (int) Math.max(1, height / 5 / key.rowHeight()));

        double lanesTop = forText(keyHeight + theme.px(5));
        double top = lanesTop + forText(lanes.isEmpty() ? 0 : theme.px(lanes.size() * LANE + 3));
        double bottom = height - forText(theme.px(beside ? 21 : 37));
        double gap = Math.rint(theme.px(plots.bare() ? 2 : GAP));
        double headings = curves.panels().stream().mapToDouble(this::heading).sum();
        plotHeight = Math.max(1, Math.floor((bottom - top - headings + gap) / count - gap));
        double left = forText(leftMargin());
        double across = Math.max(1, Math.rint(width - left - forText(rightMargin())));

        List<PlotLayout.Plot> placed = new ArrayList<>();
        double y = top;
        for (Panel panel : curves.panels()) {
            Rectangle2D area = new Rectangle2D.Double(left, y + heading(panel), across, plotHeight);
            placed.add(new PlotLayout.Plot(new Viewport(range, panel.range(), area), List.copyOf(panel.quantities)));
            y = area.getMaxY() + gap;
        }
        Rectangle2D all = new Rectangle2D.Double(left, lanesTop, across, y - gap - lanesTop);
        layout = new PlotLayout(plots, new Viewport(range, range, all), extent, List.copyOf(placed));
    }

    private static Range extent(Plots plots) {
        double start = plots.clock(plots.run()).start();
        double end = plots.clock(plots.run()).end();
        for (Run run : plots.pinned()) {
            start = Math.min(start, plots.clock(run).start());
            end = Math.max(end, plots.clock(run).end());
        }
        return new Range(start, end > start ? end : start + Math.max(1, Math.abs(start)));
    }

    /** Whole pixels of room for text, of which a thumbnail has none. */
    private double forText(double room) {
        return plots.bare() ? 0 : Math.rint(room);
    }

    private double widest(ToDoubleFunction<Panel> widthOf) {
        return curves.panels().stream().mapToDouble(widthOf).max().orElse(0);
    }

    /** The usual labels fit the least margin, so the plots hold still during a drag. */
    private double leftMargin() {
        double labels = Math.max(theme.px(28), widest(panel -> Chart.labelWidth(theme, yTicks(panel))));
        return labels + widest(panel -> theme.px(title(panel).isEmpty() ? 9 : 24));
    }

    private double rightMargin() {
        if (!beside) {
            return theme.px(14);
        }
        double names = widest(panel -> needsLegend(panel) ? legend(panel).width(plotHeight, width / 4) : 0);
        for (Lane lane : namesLanes() ? lanes : List.<Lane>of()) {
            names = Math.max(names, Math.min(width / 6, Text.width(theme.smallFont(), lane.name())));
        }
        return Math.max(names, theme.px(16)) + theme.px(14);
    }

    /** Whether the run has several lanes, even if there is room for only one. */
    boolean namesLanes() {
        return plots.run().modes().lanes().size() > 1;
    }

    /** The room above a plot for its legend. */
    private double heading(Panel panel) {
        return beside || panel.entries.size() < 2 ? 0 : forText(legend(panel).height(rowWidth, 2));
    }

    Legend legend(Panel panel) {
        return new Legend(theme, panel.entries);
    }

    boolean needsLegend(Panel panel) {
        return panel.entries.size() > 1 || (beside && title(panel).isEmpty());
    }

    /** The names of lone curves move to the legend if any is too long to stand beside its axis. */
    String title(Panel panel) {
        boolean tooLong =
                widest(one -> one.entries.size() == 1 ? Text.width(theme.font(), one.title()) : 0) > plotHeight;
        return beside && panel.entries.size() == 1 && tooLong ? "" : panel.title();
    }

    List<Tick> yTicks(Panel panel) {
        return Ticks.linear(panel.range().min(), panel.range().max(), plotHeight / theme.px(20));
    }

    Rectangle2D keyArea() {
        return new Rectangle2D.Double(theme.px(INDENT), theme.px(2), rowWidth, keyHeight);
    }

    Rectangle2D laneArea(int lane) {
        Rectangle2D all = layout.area();
        return new Rectangle2D.Double(
                all.getMinX(), all.getMinY() + theme.px(lane * LANE), all.getWidth(), theme.px(LANE - 1));
    }

    Rectangle2D legendArea(Panel panel, Rectangle2D plot) {
        double tall = legend(panel).height(rowWidth, 2);
        return beside
                ? new Rectangle2D.Double(
                        plot.getMaxX() + theme.px(8), plot.getMinY(), width - plot.getMaxX() - theme.px(12), plotHeight)
                : new Rectangle2D.Double(theme.px(INDENT), plot.getMinY() - tall - theme.px(1), rowWidth, tall);
    }
}
