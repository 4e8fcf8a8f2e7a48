package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Theme;
import org.switchbench.plane.Equilibrium;

/** Tangency points and equilibria. A stable equilibrium is filled, an unstable one hollow, and a saddle half of each. */
final class Marks {
    private Marks() {}

    static List<Legend.Entry> key(PlaneLayout layout, Theme theme, boolean equilibria) {
        Map<String, Legend.Entry> kinds = new TreeMap<>();
        for (Equilibrium equilibrium :
                equilibria ? layout.portrait().equilibria().points() : List.<Equilibrium>of()) {
            String name = (equilibrium.stability() == Equilibrium.Stability.UNDECIDED
                            ? "stability undecided"
                            : equilibrium.describe())
                    + (equilibrium.inSlice() ? "" : ", off the slice");
            kinds.putIfAbsent(name, entry(name, theme, (ink, at) -> equilibrium(ink, at, equilibrium)));
        }
        List<Legend.Entry> entries = new ArrayList<>(kinds.values());
        if (!layout.portrait().tangencies().isEmpty()) {
            entries.add(0, entry("tangency", theme, Marks::tangency));
        }
        return entries;
    }

    private static Legend.Entry entry(String name, Theme theme, BiConsumer<Ink, Point2D> mark) {
        return new Legend.Entry(
                name, name, 11, (graphics, corner) -> mark.accept(new Ink(graphics, theme), new Point2D.Double()));
    }

    static void drawTangencies(Ink ink, PlaneLayout layout) {
        layout.portrait().tangencies().forEach(point -> tangency(ink, layout.pixel(point)));
    }

    private static void tangency(Ink ink, Point2D at) {
        ink.fill(ink.diamond(at, 5), ink.theme().background());
        ink.line(ink.diamond(at, 5), ink.theme().text(), ink.theme().stroke(1.3));
    }

    static void drawEquilibria(Ink ink, PlaneLayout layout) {
        layout.portrait().equilibria().points().forEach(point -> equilibrium(ink, layout.pixel(point.at()), point));
    }

    /** Pseudo-equilibria are square. */
    private static void equilibrium(Ink ink, Point2D at, Equilibrium equilibrium) {
        Theme theme = ink.theme();
        Color color = Theme.mix(theme.background(), theme.series(6), equilibrium.inSlice() ? 1 : 0.55);
        RectangularShape shape = equilibrium.surfaces().isEmpty()
                ? ink.circle(at, 5)
                : ink.circle(at, 4.5).getBounds2D();
        ink.line(shape, theme.background(), theme.stroke(4));
        ink.fill(shape, equilibrium.stability() == Equilibrium.Stability.STABLE ? color : theme.background());
        if (equilibrium.stability() == Equilibrium.Stability.SADDLE) {
            Area half = new Area(shape);
            half.intersect(new Area(
                    new Rectangle2D.Double(shape.getX(), shape.getY(), shape.getWidth() / 2, shape.getHeight())));
            ink.fill(half, color);
        } else if (equilibrium.stability() == Equilibrium.Stability.UNDECIDED) {
            ink.fill(ink.circle(at, 1.6), color);
        }
        ink.line(shape, color, theme.stroke(1.5));
    }
}
