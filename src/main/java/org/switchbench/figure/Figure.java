package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.apiguardian.api.API;

/** A drawing that fits any size. Its units are screen pixels, 96 to the inch. */
@FunctionalInterface
public interface Figure {
    /** Paints the whole rectangle from the origin, background included, and leaves the graphics' state as it was. */
    void draw(Graphics2D graphics, double width, double height);

    /** The parts that an author can click at a size, those in front first. */
    @API(status = INTERNAL)
    default List<Hotspot> hotspots(double width, double height) {
        return List.of();
    }

    /** An opaque picture with {@code density} image pixels to each unit of the figure. */
    default BufferedImage toImage(double width, double height, double density) {
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(width * density)),
                (int) Math.max(1, Math.round(height * density)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(density, density);
            draw(graphics, image.getWidth() / density, image.getHeight() / density);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** A copy of the graphics that draws smoothly and between pixels. The caller disposes of it. */
    static Graphics2D smooth(Graphics2D graphics) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        copy.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        copy.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        copy.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return copy;
    }
}
