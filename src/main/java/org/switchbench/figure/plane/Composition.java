package org.switchbench.figure.plane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Page;
import org.switchbench.figure.Theme;
import org.switchbench.model.KeyPath;

/** A plane laid out at one size: its page, what lies behind the trajectories, those, the names and the key. */
record Composition(Page page, Backdrop backdrop, Trails trails, Names names, Legend key) {
    private static final KeyPath VIEW = KeyPath.of("view");
    private static final KeyPath PLANE = VIEW.child("plane");

    private Rectangle2D frame() {
        return backdrop.layout().viewport().area();
    }

    void draw(Graphics2D graphics, PlaneBuffer buffer, int lit) {
        Theme theme = page.theme();
        buffer.draw(graphics, backdrop, names, page.width(), page.height());
        Graphics2D inside = backdrop.layout().clipped(graphics);
        Shading.light(inside, backdrop.layout(), theme, lit);
        trails.draw(new Ink(inside, theme));
        backdrop.drawOver(inside);
        // In a PDF, a clip lasts until its graphics is disposed of.
        inside.dispose();
        Graphics2D whole = Figure.smooth(graphics);
        trails.drawStarts(new Ink(whole, theme));
        page.draw(whole, key, frame());
        whole.dispose();
    }

    List<Hotspot> hotspots() {
        Rectangle2D frame = frame();
        List<Hotspot> hotspots = new ArrayList<>(key.hotspots(page.legendArea(key, frame), PLANE.child("legend")));
        hotspots.add(new Hotspot(
                new Rectangle2D.Double(0, 0, page.width(), frame.getMinY()),
                "Figure",
                List.of(PLANE.child("title"), PLANE.child("legend"), VIEW.child("hide"))));
        hotspots.add(new Hotspot(
                new Rectangle2D.Double(0, frame.getMinY(), frame.getMinX(), frame.getHeight()),
                "Vertical axis",
                List.of(PLANE.child("y_label"), VIEW.child("y_range"))));
        hotspots.add(new Hotspot(
                new Rectangle2D.Double(0, frame.getMaxY(), page.width(), page.height() - frame.getMaxY()),
                "Horizontal axis",
                List.of(PLANE.child("x_label"), VIEW.child("x_range"))));
        return hotspots;
    }
}
