package org.switchbench.figure.plane;

import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.switchbench.figure.Theme;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Equilibrium;

/** Tangency points and equilibria. A stable equilibrium is filled, an unstable one hollow, and a saddle half of each. */
final class Marks {
    private Marks() {}

    static List<Key.Entry> drawTangencies(Ink ink, PlaneLayout layout) {
        List<Point> points = layout.portrait().tangencies();
        points.forEach(point -> tangency(ink, layout.pixel(point)));
        return points.isEmpty() ? List.of() : List.of(Key.Entry.mark("tangency", Marks::tangency));
    }

    private static void tangency(Ink ink, Point2D at) {
        ink.fill(ink.diamond(at, 5), ink.theme().background());
        ink.line(ink.diamond(at, 5), ink.theme().text(), ink.theme().stroke(1.3));
    }

    static List<Key.Entry> drawEquilibria(Ink ink, PlaneLayout layout) {
        Map<String, Key.Entry> entries = new TreeMap<>();
        for (Equilibrium equilibrium : layout.portrait().equilibria().points()) {
            equilibrium(ink, layout.pixel(equilibrium.at()), equilibrium);
            String name = (equilibrium.stability() == Equilibrium.Stability.UNDECIDED
                            ? "stability undecided"
                            : equilibrium.describe())
                    + (equilibrium.inSlice() ? "" : ", off the slice");
            entries.putIfAbsent(name, Key.Entry.mark(name, (pen, at) -> equilibrium(pen, at, equilibrium)));
        }
        return List.copyOf(entries.values());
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
