package org.switchbench.figure.plane;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Page;
import org.switchbench.model.FigureStyle;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;

/** Keeps the last backdrop of a plane, so that a trajectory can move over it without its being worked out again. */
public final class PlaneBuffer {
    private final boolean keepsPixels;
    private List<?> key = List.of();
    private @Nullable Backdrop backdrop;
    private List<?> imageKey = List.of();
    private @Nullable BufferedImage image;
    private List<?> pageKey = List.of();
    private double legendRoom;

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

    /**
     * A page with the most room that its legend has needed, so that the frame holds still while the legend changes. On
     * a screen that is a row at least.
     */
    synchronized Page roomiest(Page page, Plane plane) {
        List<?> wanted = List.of(page.theme(), page.place(), page.width(), plane.names());
        if (!wanted.equals(pageKey)) {
            pageKey = wanted;
            legendRoom = keepsPixels
                    ? page.suiting(new Legend(page.theme(), List.of(Legend.Entry.note(""))))
                            .legendRoom()
                    : 0;
        }
        legendRoom = Math.max(legendRoom, page.legendRoom());
        return page.withLegendRoom(legendRoom);
    }

    /** In a hurry, a backdrop that has to be made anew is a draft. */
    synchronized Backdrop backdrop(
            Slice slice, Axes axes, FigureStyle style, int group, boolean compact, boolean hurried) {
        List<?> wanted = List.of(
                slice.appearance(), slice.plane().system().model().view().show(), style, axes, group, compact);
        if (backdrop == null || !wanted.equals(key) || (backdrop.draft() && !hurried)) {
            backdrop = new Backdrop(slice, axes, style, group, compact, hurried);
            key = wanted;
        }
        return backdrop;
    }

    synchronized void draw(Graphics2D graphics, Backdrop wanted, Names names, double width, double height) {
        // A draft is seldom drawn twice.
        if (!keepsPixels || wanted.draft()) {
            wanted.draw(graphics, names, width, height);
            return;
        }
        double density = graphics.getTransform().getScaleX();
        int columns = (int) Math.max(1, Math.ceil(width * density));
        int rows = (int) Math.max(1, Math.ceil(height * density));
        if (image == null || image.getWidth() != columns || image.getHeight() != rows) {
            image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
            imageKey = List.of();
        }
        if (!imageKey.equals(List.of(names, density))) {
            Graphics2D pixels = image.createGraphics();
            pixels.scale(density, density);
            wanted.draw(pixels, names, columns / density, rows / density);
            pixels.dispose();
            imageKey = List.of(names, density);
        }
        Graphics2D copy = (Graphics2D) graphics.create();
        AffineTransform placed = graphics.getTransform();
        copy.setTransform(AffineTransform.getTranslateInstance(placed.getTranslateX(), placed.getTranslateY()));
        copy.setComposite(AlphaComposite.Src);
        copy.drawImage(image, 0, 0, null);
        copy.dispose();
    }
}
