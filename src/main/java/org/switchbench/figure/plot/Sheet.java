package org.switchbench.figure.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Modes.Lane;
import org.switchbench.figure.Page;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;

/**
 * Plots laid out at one size. From the top: a title, a key to runs and switches, the lanes of modes, the plots, the time
 * axis. Unless the author says otherwise, a plot's legend stands beside it where height is scarce, and above it where
 * width is. Lengths are in pixels.
 */
final class Sheet {
    private static final double LANE = 14;
    private static final double GAP = 7;

    final Plots plots;
    final Curves curves;
    final List<Lane> lanes;
    final Legend key;
    final Page page;
    final boolean beside;
    final PlotLayout layout;

    private final Theme theme;
    private final double width;
    private final double plotHeight;

    /** What the key must say of bands and switches depends on how wide they come out. */
    static Sheet of(Plots plots, double width, double height) {
        Curves curves = new Curves(plots, width);
        Sheet sheet = new Sheet(plots, curves, List.of(), width, height);
        for (int pass = 0; pass < 2 && !plots.bare(); pass++) {
            double across = sheet.layout.area().getWidth();
            List<Legend.Entry> more = Lists.join(
                    new Bands(plots, sheet.layout).key(sheet.lanes), new SwitchLines(plots, sheet.layout).key());
            sheet = more.isEmpty() ? sheet : new Sheet(plots, curves, more, width, height);
            if (sheet.layout.area().getWidth() >= across) {
                break;
            }
        }
        return sheet;
    }

    /** Whether one legend serves all the plots. */
    static boolean pools(Plots plots) {
        return plots.style().legend() == FigureStyle.Place.BOTTOM
                || plots.style().legend() == FigureStyle.Place.RIGHT;
    }

    private Sheet(Plots plots, Curves curves, List<Legend.Entry> more, double pageWidth, double height) {
        this.plots = plots;
        this.theme = plots.theme();
        this.curves = curves;
        FigureStyle.Place place =
                plots.bare() ? FigureStyle.Place.NONE : plots.style().legend();
        List<Legend.Entry> pooled = curves.panels.stream()
                .filter(this::joinsKey)
                .flatMap(panel -> panel.entries.stream())
                .toList();
        key = plots.styling()
                .legend(place == FigureStyle.Place.NONE ? List.of() : Lists.join(pooled, curves.key(), more));
        page = new Page(
                        theme,
                        plots.bare() ? "" : plots.style().title(),
                        place == FigureStyle.Place.AUTO ? FigureStyle.Place.TOP : place,
                        0,
                        pageWidth,
                        height)
                .suiting(key);
        Rectangle2D inner = page.inner();
        width = inner.getWidth();
        int count = curves.panels.size();
        lanes = plots.run().modes().lanes().stream()
                .limit(
                        plots.style().shows(FigureStyle.Part.BANDS)
                                ? (long) Math.max(1, height / 5 / theme.px(LANE))
                                : 0)
                .toList();
        beside = place == FigureStyle.Place.AUTO
                && width > theme.px(400)
                && (height / count < theme.px(110) || width > 2.2 * height);

        double lanesTop = inner.getMinY() + forText(theme.px(inner.getMinY() > 0 ? 3 : 6));
        double top = lanesTop + forText(lanes.isEmpty() ? 0 : theme.px(lanes.size() * LANE + 3));
        double bottom = inner.getMaxY() - forText(theme.px(titlesTime() ? 37 : 21));
        double gap = Math.rint(theme.px(plots.bare() ? 2 : GAP));
        double headings = curves.panels.stream().mapToDouble(this::heading).sum();
        plotHeight = Math.max(1, Math.floor((bottom - top - headings + gap) / count - gap));
        double left = forText(leftMargin());
        double across = Math.max(1, Math.rint(width - left - forText(rightMargin())));
        List<PlotLayout.Plot> placed = new ArrayList<>();
        double y = top;
        for (Panel panel : curves.panels) {
            Rectangle2D area = new Rectangle2D.Double(left, y + heading(panel), across, plotHeight);
            placed.add(new PlotLayout.Plot(
                    new Viewport(curves.time.places(), panel.range(), area), List.copyOf(panel.quantities)));
            y = area.getMaxY() + gap;
        }
        Rectangle2D all = new Rectangle2D.Double(left, lanesTop, across, y - gap - lanesTop);
        layout = new PlotLayout(plots, curves, all, List.copyOf(placed), () -> SheetHotspots.of(this));
    }

    /** Whole pixels of room for text, of which a thumbnail has none. */
    private double forText(double room) {
        return plots.bare() ? 0 : Math.rint(room);
    }

    private double widest(ToDoubleFunction<Panel> widthOf) {
        return curves.panels.stream().mapToDouble(widthOf).max().orElse(0);
    }

    /** On a screen the usual labels fit the least margin, so the plots hold still during a drag. */
    private double leftMargin() {
        double least = theme.px(theme.style() == Theme.Style.PRINT && !namesLanes() ? 0 : 28);
        double labels = Math.max(least, widest(panel -> Axes.labelWidth(theme, yTicks(panel))));
        return labels + theme.px(11) + widest(panel -> Axes.titleRoom(theme, title(panel), plotHeight));
    }

    private double rightMargin() {
        if (!beside) {
            return theme.px(14);
        }
        double names = widest(panel -> legend(panel).width(plotHeight, width / 4));
        for (Lane lane : namesLanes() ? lanes : List.<Lane>of()) {
            names = Math.max(
                    names,
                    Math.min(
                            width / 6,
                            Text.width(theme.smallFont(), plots.styling().label(lane.name(), lane.name()))));
        }
        return Math.max(names, theme.px(16)) + theme.px(14);
    }

    /** Whether the time axis has a title below it. A low pane makes do with a letter at its end. */
    boolean titlesTime() {
        FigureStyle.TimeAxis time = plots.style().time();
        return !beside
                || theme.style() == Theme.Style.PRINT
                || !(time.axis().label() + time.unit()).isBlank()
                || time.scale() != 1;
    }

    /** Whether the run has several lanes, even if there is room for only one. */
    boolean namesLanes() {
        return !lanes.isEmpty() && plots.run().modes().lanes().size() > 1;
    }

    /** In a corner, the key and the first plot's legend are one. */
    private boolean joinsKey(Panel panel) {
        return pools(plots) || (plots.style().legend().inside() && panel == curves.panels.get(0));
    }

    Legend legend(Panel panel) {
        return plots.styling()
                .legend(joinsKey(panel) || page.place() == FigureStyle.Place.NONE ? List.of() : panel.entries);
    }

    /** A plot's legend above it is laid out as that of a page without a title. */
    private Page above(Panel panel) {
        return new Page(theme, "", FigureStyle.Place.TOP, 0, width, page.height() / 2).suiting(legend(panel));
    }

    private double heading(Panel panel) {
        return beside || page.place().inside() ? 0 : forText(above(panel).legendRoom());
    }

    String title(Panel panel) {
        return panel.title(plotHeight);
    }

    List<Tick> yTicks(Panel panel) {
        return panel.scale.ticks(panel.range(), plotHeight / theme.px(20));
    }

    Rectangle2D frame(int plot) {
        return layout.plots().get(plot).viewport().area();
    }

    Rectangle2D laneArea(int lane) {
        Rectangle2D all = layout.area();
        return new Rectangle2D.Double(
                all.getMinX(), all.getMinY() + theme.px(lane * LANE), all.getWidth(), theme.px(LANE - 1));
    }

    Rectangle2D legendArea(int plot) {
        Panel panel = curves.panels.get(plot);
        Rectangle2D frame = frame(plot);
        if (page.place().inside()) {
            return legend(panel).corner(page.place(), frame);
        } else if (beside) {
            return new Rectangle2D.Double(
                    frame.getMaxX() + theme.px(8), frame.getMinY(), width - frame.getMaxX() - theme.px(12), plotHeight);
        }
        Rectangle2D rows = above(panel).legendArea(legend(panel), frame);
        return new Rectangle2D.Double(
                rows.getX(), frame.getMinY() - rows.getHeight() - theme.px(1), rows.getWidth(), rows.getHeight());
    }
}
