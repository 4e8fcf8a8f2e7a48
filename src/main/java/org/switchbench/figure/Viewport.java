package org.switchbench.figure;

import java.awt.geom.Rectangle2D;
import org.switchbench.model.View.Range;

/** A window on the world and the rectangle of pixels that shows it. The world's y points up. */
public record Viewport(Range x, Range y, Rectangle2D area) {
    /** Values closer than this share of their size differ by rounding only. */
    private static final double FLAT = 1e-11;

    /** A range around some values with a share of their span added on each side. It is never empty. */
    public static Range around(double min, double max, double margin) {
        if (!(min <= max) || !Double.isFinite(max - min)) {
            return new Range(-1, 1);
        }
        double size = Math.max(Math.abs(min), Math.abs(max));
        double pad = max - min > FLAT * size ? margin * (max - min) : size > 0 ? size / 2 : 1;
        return new Range(min - pad, max + pad);
    }

    public double pixelX(double worldX) {
        return area.getMinX() + (worldX - x.min()) / (x.max() - x.min()) * area.getWidth();
    }

    public double pixelY(double worldY) {
        return area.getMaxY() - (worldY - y.min()) / (y.max() - y.min()) * area.getHeight();
    }

    public double worldX(double pixelX) {
        return x.min() + (pixelX - area.getMinX()) / area.getWidth() * (x.max() - x.min());
    }

    public double worldY(double pixelY) {
        return y.min() + (area.getMaxY() - pixelY) / area.getHeight() * (y.max() - y.min());
    }

    /** Pixels to one unit of the world along x. */
    public double scaleX() {
        return area.getWidth() / (x.max() - x.min());
    }

    public double scaleY() {
        return area.getHeight() / (y.max() - y.min());
    }

    /** Widens one range about its middle, so that a circle is drawn round. */
    public Viewport isotropic() {
        double scale = Math.min(scaleX(), scaleY());
        return new Viewport(centred(x, area.getWidth() / scale), centred(y, area.getHeight() / scale), area);
    }

    private static Range centred(Range range, double span) {
        double middle = (range.min() + range.max()) / 2;
        return new Range(middle - span / 2, middle + span / 2);
    }
}
