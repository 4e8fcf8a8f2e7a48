package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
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
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Clearing;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Stretch;

/** The names of regions and curves, each where it covers no other. One that finds no room is left out. */
final class Names {
    /** Shares of a curve's length at which its name is tried. The ends are where trajectories are least likely. */
    private static final double[] PLACES = {0.88, 0.12, 0.78, 0.22, 0.65, 0.35, 0.5};

    /** Pixels from a curve to the middle of its name. */
    private static final double OFFSET = 13;

    private final PlaneLayout layout;
    private final Theme theme;
    private final List<Name> names = new ArrayList<>();

    private record Name(String text, Font font, Color color, AffineTransform place, java.awt.Shape box) {}

    Names(PlaneLayout layout, Theme theme) {
        this.layout = layout;
        this.theme = theme;
    }

    void place() {
        FilippovSystem group = layout.group();
        if (group != null && group.regions().size() > 1) {
            group.regions().forEach(this::placeRegion);
        }
        Portrait portrait = layout.portrait();
        List<SwitchingFunction> functions = portrait.slice().plane().system().switches();
        Set<Integer> named = new HashSet<>();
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
                    && placeAlong(
                            stretch.points(),
                            functions.get(function).name() + " > 0",
                            cell -> cell.signs().get(function) > 0)) {
                named.add(function);
            }
        }
        portrait.walls()
                .forEach(wall -> placeAlong(wall.points(), wall.name(), cell -> cell.kind() == Cell.Kind.FORBIDDEN));
    }

    private void placeRegion(FilippovSystem.Part region) {
        Clearing clearing = layout.clearings().get(region.index());
        double room = clearing == null
                ? 0
                : clearing.room() * layout.viewport().area().getWidth();
        if (clearing != null && room > theme.px(9)) {
            Font font = Text.font(theme.px(room > theme.px(24) ? 13 : 11));
            Color color = Theme.mix(theme.region(region.index(), region.color()), theme.text(), 0.25);
            // The very middle is where a circle has its handle.
            Point2D middle = layout.pixel(clearing.at());
            Point2D at =
                    new Point2D.Double(middle.getX(), middle.getY() - (room > theme.px(24) ? theme.px(OFFSET) : 0));
            // A flat region has more room along it than across.
            boolean fits = inOneCell(at, 0, Text.width(font, region.name()) / 2);
            if (!fits || !add(region.name(), font, color, at, 0)) {
                add(Text.fit(font, region.name(), 3 * room), font, color, at, 0);
            }
        }
    }

    /** Writes along a curve, on the side that {@code wanted} picks. */
    private boolean placeAlong(List<Point> points, String text, Predicate<Cell> wanted) {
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
                && !Key.corner(area, theme).intersects(bounds)
                && names.stream().noneMatch(name -> name.box.intersects(bounds));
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
