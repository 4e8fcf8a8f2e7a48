package org.switchbench.figure.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Legend;

/** How a series is drawn: a line, a filled marker centred on each point, or both. */
record Pen(
        Color color, @Nullable BasicStroke stroke, @Nullable Shape marker) {
    static Pen line(Color color, BasicStroke stroke) {
        return new Pen(color, stroke, null);
    }

    Legend.Entry entry(String name) {
        return new Legend.Entry(name, name, stroke == null ? 8 : 20, (graphics, corner) -> {
            graphics.setColor(color);
            if (stroke != null) {
                graphics.setStroke(stroke);
                graphics.draw(new Line2D.Double(-corner.getX(), 0, corner.getX(), 0));
            }
            if (marker != null) {
                graphics.fill(marker);
            }
        });
    }

    /** The outline of the n-th marker, through which a curve still shows. */
    static Shape hollow(int index, double radius, double width) {
        return new BasicStroke((float) width).createStrokedShape(marker(index, radius));
    }

    static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    static Shape ring(double radius, double width) {
        Area ring = new Area(dot(radius));
        ring.subtract(new Area(dot(radius - width)));
        return ring;
    }

    /** The n-th of a disc, a square, a triangle, a diamond and an inverted triangle, all of about one weight. */
    static Shape marker(int index, double radius) {
        return switch (Math.floorMod(index, 5)) {
            case 0 -> dot(radius);
            case 1 -> polygon(4, 1.25 * radius, Math.PI / 4);
            case 2 -> polygon(3, 1.45 * radius, 0);
            case 3 -> polygon(4, 1.3 * radius, 0);
            default -> polygon(3, 1.45 * radius, Math.PI);
        };
    }

    private static Shape polygon(int corners, double radius, double turn) {
        Path2D path = new Path2D.Double();
        path.moveTo(radius * Math.sin(turn), -radius * Math.cos(turn));
        for (int i = 1; i < corners; i++) {
            double angle = turn + 2 * Math.PI * i / corners;
            path.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
        }
        path.closePath();
        return path;
    }
}
