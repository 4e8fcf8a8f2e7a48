package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Styling;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
import org.switchbench.result.Switch;

/** The vertical lines behind all plots of a stack: the switches, and the boundaries of elements. */
final class SwitchLines {
    /** Lines closer than this many pixels on average, or more than so many, are a fence, and shrink to ticks. */
    private static final double CROWDED = 30;

    private static final int MOST_LINES = 16;
    private static final double TICK = 4.5;

    private final Plots plots;
    private final Theme theme;
    private final PlotLayout layout;
    private final List<Mark> marks = new ArrayList<>();
    private final boolean ticks;

    private record Mark(SwitchStyle kind, double x) {}

    SwitchLines(Plots plots, PlotLayout layout) {
        this.plots = plots;
        this.theme = plots.theme();
        this.layout = layout;
        Map<SwitchStyle, Double> lastDrawn = new HashMap<>();
        Rectangle2D area = layout.area();
        if (plots.style().shows(FigureStyle.Part.SWITCHES)) {
            for (Switch change : layout.switchesBetween(area.getMinX(), area.getMaxX())) {
                double x = layout.pixel(change);
                SwitchStyle kind = SwitchStyle.of(change, plots.run().system());
                if (x >= lastDrawn.getOrDefault(kind, area.getMinX() - 1) + 1 && x <= area.getMaxX()) {
                    lastDrawn.put(kind, x);
                    marks.add(new Mark(kind, x));
                }
            }
        }
        ticks = marks.size() > Math.min(MOST_LINES, area.getWidth() / theme.px(CROWDED));
    }

    /** The kinds in view, each as it is drawn. */
    List<Legend.Entry> key() {
        return marks.stream()
                .map(Mark::kind)
                .distinct()
                .sorted(Comparator.comparing(SwitchStyle::kind).thenComparing(SwitchStyle::event))
                .map(kind -> new Legend.Entry(kind.name(), kind.name(), 2, (graphics, corner) -> {
                    double half = theme.px(ticks ? TICK / 2 + 1 : 6);
                    draw(graphics, kind, 0, -half, half);
                }))
                .toList();
    }

    void draw(Graphics2D graphics, Rectangle2D area) {
        for (Mark mark : marks) {
            draw(graphics, mark.kind, mark.x, area.getMinY(), ticks ? area.getMinY() + theme.px(TICK) : area.getMaxY());
        }
    }

    private void draw(Graphics2D graphics, SwitchStyle kind, double x, double top, double bottom) {
        Styling styling = plots.styling();
        graphics.setColor(
                styling.color(kind.name(), Theme.mix(kind.color(theme), theme.background(), ticks ? 0 : 0.2)));
        graphics.setStroke(ticks ? theme.dashed(1.3) : styling.stroke(kind.name(), kind.stroke(theme)));
        graphics.draw(new Line2D.Double(x, top, x, bottom));
    }

    void drawElements(Graphics2D graphics, Rectangle2D area) {
        Clock clock = plots.clock(plots.run());
        graphics.setColor(Theme.fade(theme.text(), 0.16));
        graphics.setStroke(theme.dashed(0.8));
        for (int boundary = clock.first(layout.range().min());
                boundary <= clock.last(layout.range().max());
                boundary++) {
            double x = layout.pixelOfPlace(clock.at(boundary));
            if (x > area.getMinX() && x < area.getMaxX()) {
                graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
            }
        }
    }
}
