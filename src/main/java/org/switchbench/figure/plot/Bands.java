package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.figure.Modes.Lane;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.result.Mode;
import org.switchbench.result.Switch;

/** What all plots of a stack have behind their curves: the modes as bands, and the switches as vertical lines. */
final class Bands {
    /** Lines closer than this many pixels on average would hide the curves, so they shrink to ticks. */
    private static final double CROWDED = 5;

    private static final int MOST_NAMED = 16;
    private static final double LANE_STRENGTH = 0.33;
    private static final double DOUBT = 0.3;

    private final Plots plots;
    private final Theme theme;
    private final PlotLayout layout;
    private final Clock clock;
    private final List<Mark> marks = new ArrayList<>();

    private record Band(Phase phase, double left, double right) {}

    private record Mark(Switch.Kind kind, double x) {}

    Bands(Plots plots, PlotLayout layout) {
        this.plots = plots;
        this.theme = plots.theme();
        this.layout = layout;
        this.clock = plots.clock(plots.run());
        Map<Switch.Kind, Double> lastDrawn = new EnumMap<>(Switch.Kind.class);
        Rectangle2D area = layout.area();
        for (Switch change : layout.switchesBetween(area.getMinX(), area.getMaxX())) {
            double x = layout.pixel(change);
            if (x >= lastDrawn.getOrDefault(change.kind(), area.getMinX() - 1) + 1 && x <= area.getMaxX()) {
                lastDrawn.put(change.kind(), x);
                marks.add(new Mark(change.kind(), x));
            }
        }
    }

    /** The colours of the modes, if a run changes mode so often that its bands are too narrow for their names. */
    static List<Legend.Entry> key(Plots plots) {
        Theme theme = plots.theme();
        List<Lane> lanes = plots.run().modes().lanes();
        if (lanes.size() != 1 || lanes.get(0).phases().size() <= MOST_NAMED) {
            return List.of();
        }
        Map<String, Legend.Entry> entries = new LinkedHashMap<>();
        Shape swatch = swatch(theme);
        for (Phase phase : lanes.get(0).phases()) {
            boolean seen = phase.contact() != Mode.Contact.IMPACT || plots.numericalTime();
            if (seen && !phase.name().isEmpty()) {
                entries.computeIfAbsent(
                        phase.name(),
                        name -> new Legend.Entry(
                                name,
                                new Pen(Theme.mix(theme.background(), phase.color(theme), LANE_STRENGTH), null, swatch),
                                false));
            }
        }
        return entries.size() <= MOST_NAMED / 3 ? List.copyOf(entries.values()) : List.of();
    }

    /** The phases in view. Those too thin to see join the next. */
    private List<Band> bands(Lane lane) {
        List<Band> bands = new ArrayList<>();
        Rectangle2D area = layout.area();
        int first = lane.indexAt(clock.first(layout.range().min()));
        int last = lane.indexAt(clock.last(layout.range().max()));
        double left = Math.max(area.getMinX(), layout.pixelOfPlace(clock.at(lane.starts()[first])));
        for (int i = first; i <= last; i++) {
            double right = Math.min(area.getMaxX(), layout.pixelOfPlace(clock.at(lane.starts()[i + 1])));
            if (right - left >= 0.5) {
                bands.add(new Band(lane.phases().get(i), left, right));
                left = right;
            }
        }
        bands.removeIf(band -> band.phase.name().isEmpty());
        return bands;
    }

    private boolean lit(Phase phase) {
        return phase.region() >= 0 && phase.region() == plots.highlight();
    }

    /** "v &gt; 0" and "sliding on v" need not repeat the name of their lane. */
    private static String without(String phase, String lane) {
        if (phase.equals(lane + " > 0") || phase.equals(lane + " < 0")) {
            return phase.substring(lane.length() + 1);
        }
        return phase.endsWith(" on " + lane) ? phase.substring(0, phase.length() - lane.length() - 4) : phase;
    }

    /** A strip of bands with their names; {@code named} tells that the lane's own name stands beside it. */
    void drawLane(Graphics2D graphics, Lane lane, Rectangle2D strip, boolean named) {
        graphics.setFont(Text.font(theme.px(10.5)));
        for (Band band : bands(lane)) {
            fill(graphics, band, strip, lit(band.phase) ? 0.6 : LANE_STRENGTH);
            double room = band.right - band.left - theme.px(4);
            String name = named ? without(band.phase.name(), lane.name()) : band.phase.name();
            // A name is cut short only where much of it would show.
            if (room > theme.px(60) || Text.width(graphics.getFont(), name) <= room) {
                graphics.setColor(theme.text());
                Text.draw(
                        graphics,
                        Text.fit(graphics.getFont(), name, room),
                        (band.left + band.right) / 2,
                        strip.getCenterY(),
                        0.5,
                        0.5);
            }
        }
    }

    /** Shades a plot by the one lane, or by the lit region if there are several. */
    void shade(Graphics2D graphics, List<Lane> lanes, Rectangle2D area) {
        for (Lane lane : lanes) {
            for (Band band : bands(lane)) {
                if (lit(band.phase) || lanes.size() == 1) {
                    fill(graphics, band, area, lit(band.phase) ? 0.28 : plots.bare() ? 0.14 : 0.08);
                }
            }
        }
    }

    private void fill(Graphics2D graphics, Band band, Rectangle2D area, double strength) {
        graphics.setColor(Theme.mix(theme.background(), band.phase.color(theme), strength));
        // Without smoothing, neighbours meet with no seam, and the fill is much quicker.
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.fill(new Rectangle2D.Double(band.left, area.getMinY(), band.right - band.left, area.getHeight()));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** Hatches the time in which the run's error is far above its tolerance. */
    void drawDoubt(Graphics2D graphics, Rectangle2D area) {
        double from = plots.run().result().trustedUntil();
        double left = Double.isFinite(from) ? Math.max(area.getMinX(), layout.pixel(from)) : area.getMaxX();
        if (left >= area.getMaxX()) {
            return;
        }
        graphics.setColor(Theme.fade(theme.danger(), 0.05));
        graphics.fill(new Rectangle2D.Double(left, area.getMinY(), area.getMaxX() - left, area.getHeight()));
        graphics.setColor(Theme.fade(theme.danger(), DOUBT));
        graphics.setStroke(theme.dashed(0.8));
        for (double x = left - area.getHeight(); x < area.getMaxX(); x += theme.px(9)) {
            double low = Math.max(0, left - x);
            double high = Math.min(area.getHeight(), area.getMaxX() - x);
            graphics.draw(new Line2D.Double(x + low, area.getMaxY() - low, x + high, area.getMaxY() - high));
        }
    }

    /** What the hatching means, if there is any. */
    static List<Legend.Entry> doubtKey(Plots plots) {
        Theme theme = plots.theme();
        Pen pen = new Pen(Theme.mix(theme.background(), theme.danger(), DOUBT), null, swatch(theme));
        return Double.isFinite(plots.run().result().trustedUntil())
                ? List.of(new Legend.Entry("not to be trusted", pen, false))
                : List.of();
    }

    private static Shape swatch(Theme theme) {
        return new Rectangle2D.Double(theme.px(-6), theme.px(-4.5), theme.px(13), theme.px(9));
    }

    void drawSwitches(Graphics2D graphics, Rectangle2D area) {
        boolean crowded = marks.size() > area.getWidth() / theme.px(CROWDED);
        double bottom = crowded ? area.getMinY() + theme.px(5) : area.getMaxY();
        for (Mark mark : marks) {
            graphics.setColor(Theme.mix(theme.switchColor(mark.kind), theme.background(), 0.2));
            graphics.setStroke(crowded ? theme.dashed(1) : theme.switchStroke(mark.kind));
            graphics.draw(new Line2D.Double(mark.x, area.getMinY(), mark.x, bottom));
        }
    }

    void drawElements(Graphics2D graphics, Rectangle2D area) {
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
