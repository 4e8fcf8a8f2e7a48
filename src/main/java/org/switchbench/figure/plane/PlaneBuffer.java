package org.switchbench.figure.plane;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Axes;
import org.switchbench.plane.Slice;

/** Keeps the last backdrop of a plane, so that a trajectory can move over it without its being worked out again. */
public final class PlaneBuffer {
    private final boolean keepsPixels;
    private List<?> key = List.of();
    private @Nullable Backdrop backdrop;
    private List<?> imageKey = List.of();
    private @Nullable BufferedImage image;

    public PlaneBuffer() {
        this(true);
    }

    private PlaneBuffer(boolean keepsPixels) {
        this.keepsPixels = keepsPixels;
    }

    /** One that keeps the geometry only, so that a vector file stays one. */
    static PlaneBuffer withoutPixels() {
        return new PlaneBuffer(false);
    }

    /** In a hurry, a backdrop that has to be made anew is a draft. */
    synchronized Backdrop backdrop(Slice slice, Axes axes, int group, boolean compact, boolean hurried) {
        List<?> wanted = List.of(
                slice.appearance(), slice.plane().system().model().view().show(), axes, group, compact);
        if (backdrop == null || !wanted.equals(key) || (backdrop.draft() && !hurried)) {
            backdrop = new Backdrop(slice, axes, group, compact, hurried);
            key = wanted;
        }
        return backdrop;
    }

    synchronized void draw(Graphics2D graphics, Backdrop wanted, double width, double height) {
        // A draft is seldom drawn twice.
        if (!keepsPixels || wanted.draft()) {
            wanted.draw(graphics, width, height);
            return;
        }
        double density = graphics.getTransform().getScaleX();
        int columns = (int) Math.max(1, Math.ceil(width * density));
        int rows = (int) Math.max(1, Math.ceil(height * density));
        if (image == null || image.getWidth() != columns || image.getHeight() != rows) {
            image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
            imageKey = List.of();
        }
        if (!imageKey.equals(List.of(wanted, density))) {
            Graphics2D pixels = image.createGraphics();
            pixels.scale(density, density);
            wanted.draw(pixels, columns / density, rows / density);
            pixels.dispose();
            imageKey = List.of(wanted, density);
        }
        Graphics2D copy = (Graphics2D) graphics.create();
        AffineTransform placed = graphics.getTransform();
        copy.setTransform(AffineTransform.getTranslateInstance(placed.getTranslateX(), placed.getTranslateY()));
        copy.setComposite(AlphaComposite.Src);
        copy.drawImage(image, 0, 0, null);
        copy.dispose();
    }
}
