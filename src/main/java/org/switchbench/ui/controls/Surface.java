package org.switchbench.ui.controls;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Arrays;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Pixels that Java2D draws on and JavaFX shows, with no copy between them. */
final class Surface {
    private final BufferedImage canvas;
    private final int[] pixels;
    private final PixelBuffer<IntBuffer> buffer;
    private @Nullable Image image;

    Surface(int width, int height) {
        canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
        buffer = new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
    }

    boolean measures(int width, int height) {
        return canvas.getWidth() == width && canvas.getHeight() == height;
    }

    Graphics2D clearedGraphics() {
        Arrays.fill(pixels, 0);
        Graphics2D graphics = canvas.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return graphics;
    }

    /** Tells JavaFX that the pixels have changed. On the JavaFX thread only. */
    Image publish() {
        if (image == null) {
            image = new WritableImage(buffer);
        } else {
            buffer.updateBuffer(whole -> null);
        }
        return image;
    }
}
