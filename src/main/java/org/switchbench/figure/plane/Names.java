package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Clearing;
import org.switchbench.plane.Guard;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Slice;
import org.switchbench.plane.Stretch;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Grips;

/** The names of regions and curves, each clear of the others and of every curve. A region without room is named in the key. */
final class Names {
    /** Shares of a curve's length at which its name is tried. The ends are where trajectories are least likely. */
    private static final double[] PLACES = {0.88, 0.12, 0.78, 0.22, 1, 0, 0.65, 0.35, 0.5};

    /** Pixels from a curve to the middle of its name. */
    private static final double OFFSET = 13;

    private static final double HANDLE_REACH = 4;
    private static final double START_REACH = 8;

    /** Where a region's name is tried, in pixels from its best place, the nearest first. */
    private static final List<Point2D> AROUND = IntStream.rangeClosed(-14, 14)
            .boxed()
            .flatMap(i -> IntStream.rangeClosed(-14, 14).<Point2D>mapToObj(j -> new Point2D.Double(9 * i, 9 * j)))
            .sorted(Comparator.comparingDouble(offset -> offset.distance(0, 0)))
            .toList();

    private final PlaneLayout layout;
    private final Theme theme;
    private final Styling styling;
    private final List<Name> names = new ArrayList<>();
    private final List<Legend.Entry> unplaced = new ArrayList<>();
    private final Obstacles curves;

    private record Name(String text, Font font, Color color, AffineTransform place, java.awt.Shape box) {}

    Names(PlaneLayout layout, Styling styling) {
        this.layout = layout;
        this.styling = styling;
        theme = styling.theme();
        curves = new Obstacles(layout.viewport().area());
    }

    List<Legend.Entry> key() {
        return unplaced;
    }

    /** Places the names clear of some lines of pixels and their starts, and of the plane's own curves. */
    void place(List<List<Point2D>> lines, List<Point2D> starts) {
        lines.forEach(curves::add);
        starts.forEach(start -> keepClearOf(start, START_REACH));
        layout.portrait().stretches().forEach(stretch -> curves.add(layout.pixels(stretch.points())));
        layout.portrait().walls().forEach(wall -> curves.add(layout.pixels(wall.points())));
        layout.portrait().idleThresholds().forEach(idle -> curves.add(layout.pixels(idle.points())));
        if (!starts.isEmpty()) {
            new Grips(layout.portrait().slice(), layout.portrait())
                    .all().stream()
                            .filter(grip -> grip.kind() == Grip.Kind.HANDLE)
                            .map(grip -> layout.pixel(grip.at()))
                            .forEach(handle -> keepClearOf(handle, HANDLE_REACH));
        }
        FilippovSystem group = layout.group();
        if (group != null && group.regions().size() > 1) {
            group.regions().forEach(this::placeRegion);
        }
        Portrait portrait = layout.portrait();
        List<SwitchingFunction> functions = portrait.slice().plane().system().switches();
        Set<Integer> named = new HashSet<>();
        SwitchedSystem system = portrait.slice().plane().system();
        placeGuards(system);
        IntStream.range(0, functions.size())
                .filter(j -> system.surface(j).watchedOnly()
                        && (!system.model()
                                        .switches()
                                        .containsKey(functions.get(j).name())
                                || portrait.guards().stream().anyMatch(guard -> guard.function() == j)))
                .forEach(named::add);
        Set<Integer> dividing = portrait.stretches().stream()
                .filter(Stretch::border)
                .map(Stretch::function)
                .collect(Collectors.toSet());
        Comparator<Stretch> best = Comparator.comparing(Stretch::border)
                .thenComparing(stretch -> new Walk(layout.pixels(stretch.points())).length());
        for (Stretch stretch :
                portrait.stretches().stream().sorted(best.reversed()).toList()) {
            int function = stretch.function();
            if (!named.contains(function)
                    && (stretch.border() || !dividing.contains(function))
                    && placeCurve(stretch)) {
                named.add(function);
            }
        }
        portrait.idleThresholds()
                .forEach(idle -> placeAlong(
                        idle.points(), turning(idle.function(), portrait.slice().isOn(idle.function())), cell -> true));
        portrait.walls()
                .forEach(wall -> placeAlong(wall.points(), wall.name(), cell -> cell.kind() == Cell.Kind.FORBIDDEN));
    }

    /** An event's name stands where its condition holds, if it can beside a part on which it fires. */
    private void placeGuards(SwitchedSystem system) {
        Set<Integer> named = new HashSet<>();
        Comparator<Guard> best = Comparator.comparing(Guard::fires)
                .thenComparing(guard -> new Walk(layout.pixels(guard.points())).length());
        for (Guard guard :
                layout.portrait().guards().stream().sorted(best.reversed()).toList()) {
            if (!named.contains(guard.event())
                    && placeAlong(
                            guard.points(),
                            system.events().get(guard.event()).name(),
                            cell -> (cell.signs().get(guard.function()) > 0) == guard.trueAbove())) {
                named.add(guard.event());
            }
        }
    }

    private boolean placeCurve(Stretch stretch) {
        Slice slice = layout.portrait().slice();
        int function = stretch.function();
        String name = slice.plane().system().switches().get(function).name();
        return switch (slice.plane().system().surface(function).kind()) {
            case PLAIN ->
                placeAlong(stretch.points(), name + " > 0", cell -> cell.signs().get(function) > 0);
            case FLOOR, TABLE -> placeAlong(stretch.points(), name, cell -> true);
            case HYSTERESIS, HYSTERESIS_ON ->
                placeAlong(stretch.points(), turning(function, !slice.isOn(function)), cell -> true);
        };
    }

    private String turning(int function, boolean on) {
        return layout.portrait()
                        .slice()
                        .plane()
                        .system()
                        .switches()
                        .get(function)
                        .name()
                + (on ? " turns 1" : " turns 0");
    }

    /** A handle is only in the window, but an export should have its names where the window has. */
    private void keepClearOf(Point2D handle, double pixels) {
        double reach = theme.px(pixels);
        curves.add(List.of(
                new Point2D.Double(handle.getX() - reach, handle.getY() - reach),
                new Point2D.Double(handle.getX() + reach, handle.getY() + reach),
                new Point2D.Double(handle.getX() + reach, handle.getY() - reach),
                new Point2D.Double(handle.getX() - reach, handle.getY() + reach)));
    }

    private void placeRegion(FilippovSystem.Part region) {
        Clearing clearing = layout.clearings().get(region.index());
        if (clearing == null) {
            return;
        }
        double room = clearing.room() * layout.viewport().area().getWidth();
        Font font = Text.font(theme.px(room > theme.px(24) ? 12 : 11));
        Color own = theme.region(region.index(), region.color());
        String text = styling.label(region.name(), region.name());
        // The very middle is where a circle has its handle.
        Point2D middle = layout.pixel(clearing.at());
        Point2D best = new Point2D.Double(middle.getX(), middle.getY() - (room > theme.px(24) ? theme.px(OFFSET) : 0));
        // Clear of the arrow that a click on the region shows, if there is room.
        double reach = Text.width(font, text) / 2 + theme.px(8);
        Predicate<Point2D> underArrow = layout.aim(layout.portrait().slice(), region.index())
                .map(aim -> new Line2D.Double(layout.pixel(aim.tail()), layout.pixel(aim.tip())))
                .<Predicate<Point2D>>map(arrow -> offset -> arrow.intersects(
                        best.getX() + theme.px(offset.getX()) - reach,
                        best.getY() + theme.px(offset.getY() - OFFSET),
                        2 * reach,
                        theme.px(2 * OFFSET)))
                .orElse(offset -> false);
        for (Point2D offset : Lists.join(Lists.filter(AROUND, underArrow.negate()), Lists.filter(AROUND, underArrow))) {
            Point2D at =
                    new Point2D.Double(best.getX() + theme.px(offset.getX()), best.getY() + theme.px(offset.getY()));
            if (layout.viewport().area().contains(at)
                    && layout.region(cellAt(at))
                            .filter(found -> found.index() == region.index())
                            .isPresent()
                    && add(text, font, Theme.mix(own, theme.text(), 0.25), at, 0)) {
                return;
            }
        }
        unplaced.add(Legend.Entry.swatch(region.name(), Theme.mix(theme.background(), own, 0.3)));
    }

    /** Writes along a curve, on the side that {@code wanted} picks. */
    private boolean placeAlong(List<Point> points, String name, Predicate<Cell> wanted) {
        String text = styling.label(name, name.replace(" - ", " − "));
        Walk walk = new Walk(layout.pixels(points));
        double half = Text.width(theme.smallFont(), text) / 2;
        for (int k = 0; k < PLACES.length && walk.length() > 2 * half; k++) {
            double distance = Math.max(half, Math.min(walk.length() - half, PLACES[k] * walk.length()));
            Point2D middle = walk.at(distance).at();
            Point2D from = walk.at(distance - half).at();
            Point2D to = walk.at(distance + half).at();
            // Upright names read upwards, whichever way the curve runs.
            double angle = Math.atan((to.getY() - from.getY()) / (to.getX() - from.getX()));
            angle = angle > 0.49 * Math.PI ? angle - Math.PI : angle;
            for (int side = -1; side <= 1; side += 2) {
                double offset = side * theme.px(OFFSET);
                Point2D at = new Point2D.Double(
                        middle.getX() - offset * Math.sin(angle), middle.getY() + offset * Math.cos(angle));
                if (wanted.test(cellAt(at))
                        && inOneCell(at, angle, half)
                        && add(text, theme.smallFont(), theme.muted(), at, angle)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Cell cellAt(Point2D pixel) {
        return layout.portrait().slice().cellAt(layout.point(pixel.getX(), pixel.getY()));
    }

    private boolean inOneCell(Point2D middle, double angle, double half) {
        double reach = half + theme.px(6);
        return IntStream.of(-1, 1)
                .allMatch(end -> cellAt(middle)
                        .equals(cellAt(new Point2D.Double(
                                middle.getX() + end * reach * Math.cos(angle),
                                middle.getY() + end * reach * Math.sin(angle)))));
    }

    private boolean add(String text, Font font, Color color, Point2D at, double angle) {
        AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        place.rotate(angle);
        double width = Text.width(font, text) + theme.px(10);
        double height = font.getSize2D() + theme.px(7);
        java.awt.Shape box =
                place.createTransformedShape(new Rectangle2D.Double(-width / 2, -height / 2, width, height));
        Rectangle2D bounds = box.getBounds2D();
        Rectangle2D area = layout.viewport().area();
        boolean free = area.contains(bounds)
                && names.stream().noneMatch(name -> name.box.intersects(bounds))
                && !curves.cross(box);
        return free && names.add(new Name(text, font, color, place, box));
    }

    boolean cover(Point2D pixel) {
        for (Name name : names) {
            if (name.box.contains(pixel)) {
                return true;
            }
        }
        return false;
    }

    void draw(Graphics2D graphics) {
        for (Name name : names) {
            if (cellAt(name.place.transform(new Point2D.Double(), null)).kind() == Cell.Kind.FORBIDDEN) {
                new Ink(graphics, theme).fill(name.box, theme.panel());
            }
            Graphics2D turned = (Graphics2D) graphics.create();
            turned.transform(name.place);
            turned.setFont(name.font);
            turned.setColor(name.color);
            Text.draw(turned, name.text, 0, 0, 0.5, 0.5);
            turned.dispose();
        }
    }
}
