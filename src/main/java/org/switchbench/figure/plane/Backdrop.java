package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View.Overlay;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Slice;
import org.switchbench.plane.Streamlet;
import org.switchbench.result.Result;
import org.switchbench.result.Rounding;

/** Everything in a plane's picture that does not depend on where a trajectory starts. */
final class Backdrop {
    /** The side of the grid's squares in pixels. A circle of 20 pixels' radius is then round to a third of a pixel. */
    private static final double SQUARE = 7;

    private static final double ARROW_SPACING = 36;

    /** A poster needs no finer grids than this. */
    private static final int MOST_SQUARES = 400;

    private final Axes axes;
    private final Theme theme;
    private final boolean compact;
    private final boolean draft;
    private final PlaneLayout layout;
    private final List<Overlay> overlays;
    private final Styling styling;
    private @Nullable Names names;
    private List<?> avoided = List.of();

    /** A draft has squares of twice the side, and every other row of arrows. */
    Backdrop(Slice slice, Axes axes, FigureStyle style, int group, boolean compact, boolean draft) {
        styling = new Styling(axes.theme(), style);
        this.draft = draft;
        this.axes = axes;
        this.compact = compact;
        theme = axes.theme();
        Viewport viewport = axes.viewport();
        Rectangle2D area = viewport.area();
        Portrait portrait = new Portrait(
                slice, new Frame(viewport.x(), viewport.y()), squares(area.getWidth()), squares(area.getHeight()));
        List<FilippovSystem> groups = slice.plane().system().groups();
        FilippovSystem shaded = groups.isEmpty() ? null : groups.get(group >= 0 && group < groups.size() ? group : 0);
        layout = new PlaneLayout(viewport, portrait, shaded, shaded == null ? Map.of() : portrait.clearings(shaded));
        overlays = slice.plane().system().model().view().show();
    }

    private int squares(double pixels) {
        return (int) Math.max(8, Math.min(MOST_SQUARES, pixels / SQUARE) / (draft ? 2 : 1));
    }

    boolean draft() {
        return draft;
    }

    PlaneLayout layout() {
        return layout;
    }

    /** The names, clear of the trajectories. In a hurry they stay where they are, or are placed without regard to those. */
    synchronized Names names(Trails trails, boolean hurried) {
        if (names == null || (!hurried && !avoided.equals(List.of(trails.trajectories(), trails.startPixels())))) {
            avoided = hurried ? List.of() : List.of(trails.trajectories(), trails.startPixels());
            names = new Names(layout, styling);
            if (!compact && styling.style().shows(FigureStyle.Part.NAMES)) {
                names.place(hurried ? List.of() : trails.lines(), hurried ? List.of() : trails.startPixels());
            }
        }
        return names;
    }

    void draw(Graphics2D graphics, Names names, double width, double height) {
        theme.clear(graphics, width, height);
        Graphics2D inside = layout.clipped(graphics);
        Ink ink = new Ink(inside, theme);
        Shading.fill(inside, layout, theme);
        if (!compact && styling.style().shows(FigureStyle.Part.GRID)) {
            axes.drawGrid(inside);
        }
        if (styling.style().shows(FigureStyle.Part.ARROWS)) {
            drawField(ink, names);
        }
        if (overlays.contains(Overlay.NULLCLINES)) {
            Curves.drawNullclines(ink, layout);
        }
        Curves.draw(ink, layout, styling);
        Shading.hatch(ink, layout);
        Curves.drawWalls(ink, layout);
        names.draw(inside);
        inside.dispose();
        if (!compact) {
            Graphics2D smooth = Figure.smooth(graphics);
            axes.drawFrame(smooth);
            smooth.dispose();
        }
    }

    private void drawField(Ink ink, Names names) {
        Rectangle2D area = layout.viewport().area();
        double spacing = theme.px(compact ? 0.75 * ARROW_SPACING : ARROW_SPACING);
        Map<Cell, Color> colors = new HashMap<>();
        for (Streamlet streamlet :
                layout.portrait().streamlets(area.getWidth() / spacing, area.getHeight() / (0.87 * spacing), draft)) {
            List<Point2D> points = layout.pixels(streamlet.points());
            Point2D tail = points.get(0);
            Point2D middle = points.get(points.size() / 2);
            Point2D tip = points.get(points.size() - 1);
            if (area.contains(tail)
                    && area.contains(tip)
                    && !names.cover(tail)
                    && !names.cover(middle)
                    && !names.cover(tip)) {
                Color color = colors.computeIfAbsent(streamlet.cell(), cell -> Shading.arrowColor(layout, cell, theme));
                // The control point of the parabola through the three.
                Point2D control = new Point2D.Double(
                        2 * middle.getX() - (tail.getX() + tip.getX()) / 2,
                        2 * middle.getY() - (tail.getY() + tip.getY()) / 2);
                if (draft) {
                    ink.quickArrow(tail, tip, 6, color);
                } else {
                    ink.fill(ink.arrow(tail, control, tip, compact ? 5 : 6), color);
                }
            }
        }
    }

    /** The small marks, which no trajectory may hide. */
    void drawOver(Graphics2D inside) {
        Ink ink = new Ink(inside, theme);
        Marks.drawTangencies(ink, layout);
        if (overlays.contains(Overlay.EQUILIBRIA)) {
            Marks.drawEquilibria(ink, layout);
        }
    }

    /** What its styles mean, and then its notes. */
    List<Legend.Entry> key() {
        Portrait portrait = layout.portrait();
        List<Legend.Entry> entries =
                new ArrayList<>(Curves.key(layout, styling, overlays.contains(Overlay.NULLCLINES)));
        entries.addAll(Marks.key(layout, theme, overlays.contains(Overlay.EQUILIBRIA)));
        Stream.of(
                        overlays.contains(Overlay.EQUILIBRIA)
                                ? portrait.equilibria().note()
                                : "",
                        sliceNote(portrait.slice()))
                .filter(note -> !note.isEmpty())
                .forEach(note -> entries.add(Legend.Entry.note(note)));
        return entries;
    }

    /** Says what the arrows are valid for, if that is not the whole story. */
    private static String sliceNote(Slice slice) {
        Plane plane = slice.plane();
        Result result = plane.result();
        Rounding rounding = result == null || plane.hidden().isEmpty() ? null : Rounding.ofStates(result.trajectory());
        IntToDoubleFunction value = i -> rounding == null || i == plane.time()
                ? slice.value(i)
                : rounding.read(i, slice.value(plane.time()), slice.value(i));
        List<String> hidden = Lists.join(
                Lists.map(plane.hidden(), i -> plane.names().get(i) + " = " + Ticks.format(value.applyAsDouble(i), 3)),
                IntStream.range(0, plane.system().switches().size())
                        .filter(j -> plane.system().surface(j).remembers())
                        .mapToObj(j -> plane.system().switches().get(j).name() + (slice.isOn(j) ? " = 1" : " = 0"))
                        .toList());
        String values =
                hidden.stream().limit(3).collect(Collectors.joining(", ", " at ", hidden.size() > 3 ? ", …" : ""));
        if (plane.system().contacts().isEmpty()) {
            return hidden.isEmpty() ? "" : "field" + values;
        }
        return hidden.isEmpty() ? "field of free flight" : "contacts and free flight" + values;
    }
}
