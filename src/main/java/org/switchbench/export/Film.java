package org.switchbench.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.DoubleFunction;
import org.switchbench.figure.Figure;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** The frames of an animation as pixels, drawn one at a time into one buffer. */
final class Film {
    /** GIF counts in hundredths of a second, and this is the fastest rate that divides evenly and plays everywhere. */
    static final int FRAMES_PER_SECOND = 25;

    private final DoubleFunction<Figure> figureAt;
    private final PageSize size;
    private final int frames;
    private final Monitor monitor;
    private final BufferedImage image;

    /**
     * Prepares a film whose sides are rounded up to even numbers, as H.264 needs.
     *
     * @param figureAt the figure at a share of the way, from 0 to 1
     */
    Film(DoubleFunction<Figure> figureAt, PageSize size, double seconds, Monitor monitor) {
        this.figureAt = figureAt;
        this.size = size;
        this.frames = (int) Math.max(1, Math.round(seconds * FRAMES_PER_SECOND)) + 1;
        this.monitor = monitor;
        this.image = new BufferedImage(
                (size.pixelWidth() + 1) / 2 * 2, (size.pixelHeight() + 1) / 2 * 2, BufferedImage.TYPE_INT_RGB);
    }

    int frames() {
        return frames;
    }

    int width() {
        return image.getWidth();
    }

    int height() {
        return image.getHeight();
    }

    /** Reports that a frame is being written, and draws it. */
    int[] next(int frame) {
        monitor.report(Progress.of("frame " + (frame + 1) + " of " + frames, (double) frame / frames));
        return pixels(frame);
    }

    /** A frame as 0xRRGGBB, row by row, valid until the next call. */
    int[] pixels(int frame) {
        Columns.stopIfCancelled(monitor);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(size.density(), size.density());
        figureAt.apply((double) frame / (frames - 1))
                .draw(graphics, width() / size.density(), height() / size.density());
        graphics.dispose();
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
