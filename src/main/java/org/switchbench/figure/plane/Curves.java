package org.switchbench.figure.plane;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Guard;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Stretch;
import org.switchbench.result.Switch;

/** Switching curves, styled by what the flow does on them; the walls of contacts; nullclines. */
final class Curves {
    /** Pixels between the arrowheads of the sliding field. */
    private static final double ARROW_SPACING = 52;

    /** A stretch shorter than this, in pixels, has no room for an arrowhead. */
    private static final double SHORTEST = 16;

    private Curves() {}

    private record Pen(Color color, BasicStroke stroke) {
        void draw(Ink ink, java.awt.Shape path) {
            ink.line(path, color, stroke);
        }

        Legend.Entry entry(String name) {
            return Legend.Entry.line(name, color, stroke);
        }
    }

    /** Kinds differ in weight and dash as well as in colour, so they survive a grey print. */
    private static Pen pen(Stretch.Kind kind, Styling styling) {
        Theme theme = styling.theme();
        Pen usual = switch (kind) {
            case CROSSING, UNDECIDED ->
                new Pen(theme.switchColor(Switch.Kind.CROSSING), theme.dashed(1.3, 8, 2.5, 1.5, 2.5));
            case ATTRACTING -> new Pen(theme.switchColor(Switch.Kind.ENTER_SLIDING), theme.dashed(5));
            case REPELLING -> new Pen(theme.danger(), theme.dashed(3.4, 5, 3));
        };
        return new Pen(styling.color(name(kind), usual.color), styling.stroke(name(kind), usual.stroke));
    }

    private static String name(Stretch.Kind kind) {
        return switch (kind) {
            case CROSSING, UNDECIDED -> "crossing";
            case ATTRACTING -> "sliding";
            case REPELLING -> "repelling";
        };
    }

    private static Pen nullclinePen(boolean horizontal, Theme theme) {
        return horizontal
                ? new Pen(theme.series(5), theme.dashed(1.5, 7, 3))
                : new Pen(theme.series(3), theme.dashed(1.7, 2, 2.5));
    }

    static void draw(Ink ink, PlaneLayout layout, Styling styling) {
        Theme theme = ink.theme();
        List<Stretch> stretches = new ArrayList<>(layout.portrait().stretches());
        stretches.sort(Comparator.comparing(Stretch::slides));
        Pen inner = new Pen(Theme.fade(theme.muted(), 0.55), theme.dashed(0.9, 4, 3));
        layout.portrait().idleThresholds().forEach(idle -> inner.draw(ink, Ink.path(layout.pixels(idle.points()))));
        SwitchedSystem system = layout.portrait().slice().plane().system();
        // Where its event's condition does not change, a curve that only events watch means nothing.
        stretches.removeIf(stretch -> system.surface(stretch.function()).watchedOnly()
                && !stretch.border()
                && !system.model()
                        .switches()
                        .containsKey(system.switches().get(stretch.function()).name()));
        for (Stretch stretch : stretches) {
            (stretch.border() ? pen(stretch.kind(), styling) : inner)
                    .draw(ink, Ink.path(layout.pixels(stretch.points())));
        }
        stretches.stream()
                .filter(Stretch::slides)
                .forEach(stretch -> drawSliding(ink, layout, stretch, pen(stretch.kind(), styling).color));
        for (Guard guard : layout.portrait().guards()) {
            ink.line(
                    Ink.path(layout.pixels(guard.points())),
                    styling.color(system.events().get(guard.event()).name(), theme.eventColor(guard.event())),
                    theme.dashed(guard.fires() ? 2.6 : 0.9));
        }
    }

    private static void drawSliding(Ink ink, PlaneLayout layout, Stretch stretch, Color color) {
        Theme theme = ink.theme();
        Walk walk = new Walk(layout.pixels(stretch.points()));
        long count = walk.length() < theme.px(SHORTEST)
                ? 0
                : Math.max(1, Math.round(walk.length() / theme.px(ARROW_SPACING)));
        for (int k = 0; k < count; k++) {
            Walk.Place place = walk.at((k + 0.5) / count * walk.length());
            Point from = stretch.sliding().get(place.segment());
            Point to = stretch.sliding().get(place.segment() + 1);
            double dx = (from.x() + place.share() * (to.x() - from.x()))
                    * layout.viewport().scaleX();
            double dy = (from.y() + place.share() * (to.y() - from.y()))
                    * layout.viewport().scaleY();
            ink.fill(ink.head(place.at(), dx, -dy, 15), color);
        }
    }

    static void drawWalls(Ink ink, PlaneLayout layout) {
        for (Portrait.Wall wall : layout.portrait().walls()) {
            ink.line(
                    Ink.path(layout.pixels(wall.points())),
                    ink.theme().muted(),
                    ink.theme().dashed(2.2));
        }
    }

    static void drawNullclines(Ink ink, PlaneLayout layout) {
        for (boolean horizontal : List.of(true, false)) {
            for (List<Point> line : layout.portrait().nullclines(horizontal)) {
                nullclinePen(horizontal, ink.theme()).draw(ink, Ink.path(layout.pixels(line)));
            }
        }
    }

    /** The kinds that occur. Plain crossings need no explanation unless there is something else. */
    static List<Legend.Entry> key(PlaneLayout layout, Styling styling, boolean nullclines) {
        Theme theme = styling.theme();
        List<Stretch> stretches = layout.portrait().stretches();
        List<Legend.Entry> entries = new ArrayList<>();
        for (Stretch.Kind kind : List.of(Stretch.Kind.CROSSING, Stretch.Kind.ATTRACTING, Stretch.Kind.REPELLING)) {
            if (stretches.stream().anyMatch(Stretch::slides)
                    && stretches.stream().anyMatch(stretch -> stretch.border() && stretch.kind() == kind)) {
                entries.add(pen(kind, styling).entry(name(kind)));
            }
        }
        Plane plane = layout.portrait().slice().plane();
        if (nullclines && plane.x() != plane.time()) {
            entries.add(nullclinePen(true, theme).entry(plane.xName() + "′ = 0"));
        }
        if (nullclines && plane.y() != plane.time()) {
            entries.add(nullclinePen(false, theme).entry(plane.yName() + "′ = 0"));
        }
        return entries;
    }
}
