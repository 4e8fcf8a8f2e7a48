package org.switchbench.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A film as a looping GIF. Each frame holds only the pixels that changed. */
final class GifWriter {
    private static final String METADATA = "javax_imageio_gif_image_1.0";

    /** The last frame rests for a second, so that the end can be seen before the loop starts again. */
    private static final int LAST_HUNDREDTHS = 100;

    private GifWriter() {}

    static void write(Film film, OutputStream out) throws IOException {
        GifPalette palette = new GifPalette(film);
        BufferedImage image =
                new BufferedImage(film.width(), film.height(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int[] before = new int[indices.length];
        Arrays.fill(before, -1);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < film.frames(); frame++) {
                int[] pixels = film.next(frame);
                for (int i = 0; i < pixels.length; i++) {
                    int color = pixels[i] & 0xffffff;
                    indices[i] = color == before[i] ? GifPalette.UNCHANGED : palette.index(color);
                    before[i] = color;
                }
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
                metadata.mergeTree(METADATA, timing(frame == 0, frame == film.frames() - 1));
                writer.writeToSequence(new IIOImage(image, null, metadata), options);
                stream.flush();
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode timing(boolean first, boolean last) {
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(Byte.toUnsignedInt(GifPalette.UNCHANGED)));
        control.setAttribute("delayTime", Integer.toString(last ? LAST_HUNDREDTHS : 100 / Film.FRAMES_PER_SECOND));
        root.appendChild(control);
        if (first) {
            IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        return root;
    }
}
