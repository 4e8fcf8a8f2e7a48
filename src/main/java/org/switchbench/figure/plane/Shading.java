package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;

/** The colours of cells. */
final class Shading {
    private static final double HATCH_SPACING = 7;

    private Shading() {}

    /** The pieces of one colour are filled as one shape, so that no seam shows between them. */
    static void fill(Graphics2D graphics, PlaneLayout layout, Theme theme) {
        Map<Color, Path2D> areas = new LinkedHashMap<>();
        layout.portrait()
                .cells()
                .forEach((cell, polygons) -> append(
                        areas.computeIfAbsent(color(layout, cell, theme), unused -> new Path2D.Double()),
                        layout,
                        polygons));
        areas.forEach((color, area) -> fillSharp(graphics, area, color));
    }

    static void light(Graphics2D graphics, PlaneLayout layout, Theme theme, int index) {
        if (index < 0 || layout.portrait().cells().size() < 2) {
            return;
        }
        for (FilippovSystem group : layout.portrait().slice().plane().system().groups()) {
            for (FilippovSystem.Part region : group.regions()) {
                if (region.index() == index) {
                    Path2D area = area(layout, cell -> cell.region(group).orElse(null) == region);
                    fillSharp(graphics, area, Theme.fade(theme.region(index, region.color()), 0.09));
                }
            }
        }
    }

    /** Covers the side of a contact on which no state can be. */
    static void hatch(Ink ink, PlaneLayout layout) {
        Path2D forbidden = area(layout, cell -> cell.kind() == Cell.Kind.FORBIDDEN);
        if (forbidden.getCurrentPoint() == null) {
            return;
        }
        Theme theme = ink.theme();
        fillSharp(ink.graphics(), forbidden, theme.panel());
        Rectangle2D area = layout.viewport().area();
        Path2D lines = new Path2D.Double();
        for (double x = area.getMinX() - area.getHeight(); x < area.getMaxX(); x += theme.px(HATCH_SPACING)) {
            lines.moveTo(x, area.getMaxY());
            lines.lineTo(x + area.getHeight(), area.getMinY());
        }
        Graphics2D within = (Graphics2D) ink.graphics().create();
        within.clip(forbidden);
        new Ink(within, theme).line(lines, Theme.fade(theme.muted(), 0.4), theme.dashed(0.8));
        within.dispose();
    }

    /** Every edge of a cell lies under a curve, so it needs no smoothing, which would cost most of a frame. */
    private static void fillSharp(Graphics2D graphics, Path2D area, Color color) {
        Graphics2D sharp = (Graphics2D) graphics.create();
        sharp.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        sharp.setColor(color);
        sharp.fill(area);
        sharp.dispose();
    }

    private static Path2D area(PlaneLayout layout, Predicate<Cell> chosen) {
        Path2D area = new Path2D.Double();
        layout.portrait()
                .cells()
                .forEach((cell, polygons) -> append(area, layout, chosen.test(cell) ? polygons : List.of()));
        return area;
    }

    private static void append(Path2D area, PlaneLayout layout, List<List<Point>> polygons) {
        Viewport viewport = layout.viewport();
        for (List<Point> polygon : polygons) {
            area.moveTo(
                    viewport.pixelX(polygon.get(0).x()),
                    viewport.pixelY(polygon.get(0).y()));
            for (Point corner : polygon.subList(1, polygon.size())) {
                area.lineTo(viewport.pixelX(corner.x()), viewport.pixelY(corner.y()));
            }
            area.closePath();
        }
    }

    /** Cells without a region are grey, in two shades that change across each curve. */
    private static Color color(PlaneLayout layout, Cell cell, Theme theme) {
        SwitchedSystem system = layout.portrait().slice().plane().system();
        boolean odd = IntStream.range(0, cell.signs().size())
                                .filter(j -> cell.signs().get(j) < 0
                                        && !system.surface(j).watchedOnly())
                                .count()
                        % 2
                == 1;
        return layout.region(cell)
                .map(region -> theme.tint(theme.region(region.index(), region.color())))
                .orElseGet(() -> Theme.mix(theme.background(), theme.muted(), odd ? 0.1 : 0.02));
    }

    static Color arrowColor(PlaneLayout layout, Cell cell, Theme theme) {
        Color full = layout.region(cell)
                .map(region -> theme.region(region.index(), region.color()))
                .orElse(theme.color("grey", theme.muted()));
        return Theme.mix(color(layout, cell, theme), full, theme.dark() ? 0.55 : 0.62);
    }
}
