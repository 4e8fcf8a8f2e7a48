package org.switchbench.figure.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Modes.Lane;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;

/** What all plots of a stack have behind their curves: the modes as bands, and hatching where a run is in doubt. */
final class Bands {
    private static final double LANE_STRENGTH = 0.33;
    private static final double DOUBT = 0.3;
    private static final String DOUBTFUL = "not to be trusted";

    private static final String SLIDING_ON = "sliding on ";
    private static final int MOST_SLIDING = 3;

    private final Plots plots;
    private final Theme theme;
    private final PlotLayout layout;
    private final Clock clock;
    private final Font font;

    private record Band(Phase phase, double left, double right) {}

    Bands(Plots plots, PlotLayout layout) {
        this.plots = plots;
        this.theme = plots.theme();
        this.layout = layout;
        this.clock = plots.clock(plots.run());
        this.font = Text.font(theme.px(10.5));
    }

    /** What the hatching means, and the colour of each mode that has no band wide enough for its name. */
    List<Legend.Entry> key(List<Lane> lanes) {
        Map<List<?>, Legend.Entry> entries = new LinkedHashMap<>();
        Set<List<?>> named = new HashSet<>();
        if (doubtFrom() < layout.area().getMaxX()) {
            entries.put(List.of(), Legend.Entry.swatch(DOUBTFUL, Theme.mix(theme.background(), theme.danger(), DOUBT)));
        }
        for (Lane lane : lanes) {
            List<Band> bands = bands(lane);
            // All ways to slide have one colour, so many of them share an entry.
            boolean many = bands.stream()
                            .map(band -> band.phase.name())
                            .filter(name -> name.startsWith(SLIDING_ON))
                            .distinct()
                            .count()
                    > MOST_SLIDING;
            for (Band band : bands) {
                boolean shares = many && words(band, lane).startsWith(SLIDING_ON);
                String name = shares ? "sliding" : name(band, lane);
                Color color = Theme.mix(theme.background(), color(band, lane), LANE_STRENGTH);
                entries.putIfAbsent(
                        List.of(name, color),
                        Legend.Entry.swatch(name, color).worded(shares ? name : words(band, lane)));
                if (fits(band, lane)) {
                    named.add(List.of(name, color));
                }
            }
        }
        entries.keySet().removeAll(named);
        return List.copyOf(entries.values());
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

    /** "v &gt; 0" and "sliding on v" need not repeat the name of their lane where that stands beside it. */
    private String name(Band band, Lane lane) {
        String phase = band.phase.name();
        String own = lane.name();
        if (plots.run().modes().lanes().size() == 1) {
            return phase;
        } else if (phase.startsWith(own) && phase.substring(own.length()).matches(" [<>=] [01]")) {
            return phase.substring(own.length() + 1);
        }
        return phase.endsWith(" on " + own) ? phase.substring(0, phase.length() - own.length() - 4) : phase;
    }

    private String words(Band band, Lane lane) {
        String given = band.phase.words(plots.style());
        return given.equals(band.phase.name()) ? plots.styling().label(name(band, lane), name(band, lane)) : given;
    }

    private Color color(Band band, Lane lane) {
        return plots.styling().color(name(band, lane), band.phase.color(theme));
    }

    private boolean fits(Band band, Lane lane) {
        double room = band.right - band.left - theme.px(4);
        return room > theme.px(4) && Text.width(font, words(band, lane)) <= room;
    }

    /** A strip of bands, with the names that fit. */
    void drawLane(Graphics2D graphics, Lane lane, Rectangle2D strip) {
        graphics.setFont(font);
        for (Band band : bands(lane)) {
            fill(graphics, band, lane, strip, lit(band.phase) ? 0.6 : LANE_STRENGTH);
            if (fits(band, lane)) {
                graphics.setColor(theme.text());
                Text.draw(graphics, words(band, lane), (band.left + band.right) / 2, strip.getCenterY(), 0.5, 0.5);
            }
        }
    }

    /** Shades a plot by the one lane, or by the lit region if there are several. */
    void shade(Graphics2D graphics, List<Lane> lanes, Rectangle2D area) {
        for (Lane lane : lanes) {
            for (Band band : bands(lane)) {
                if (lit(band.phase) || lanes.size() == 1) {
                    fill(graphics, band, lane, area, lit(band.phase) ? 0.28 : plots.bare() ? 0.14 : 0.08);
                }
            }
        }
    }

    private void fill(Graphics2D graphics, Band band, Lane lane, Rectangle2D area, double strength) {
        graphics.setColor(Theme.mix(theme.background(), color(band, lane), strength));
        // Without smoothing, neighbours meet with no seam, and the fill is much quicker.
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.fill(new Rectangle2D.Double(band.left, area.getMinY(), band.right - band.left, area.getHeight()));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** The pixel from which the run's error is far above its tolerance, or infinity. */
    private double doubtFrom() {
        double from = plots.run().result().trustedUntil();
        return Double.isFinite(from) && plots.style().shows(FigureStyle.Part.DOUBT)
                ? layout.pixel(from)
                : Double.POSITIVE_INFINITY;
    }

    void drawDoubt(Graphics2D graphics, Rectangle2D area) {
        double left = Math.max(area.getMinX(), doubtFrom());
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
}
