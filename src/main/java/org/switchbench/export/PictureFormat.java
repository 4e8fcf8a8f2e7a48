package org.switchbench.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.switchbench.model.Keyword;

/** The kinds of file that hold a picture or an animation. The keyword is the extension. */
public enum PictureFormat implements Keyword {
    PDF,
    SVG,
    PNG,
    MP4,
    GIF;

    /** At four bytes each, these fit a heap of 1 GB with room for the result. */
    private static final long MOST_PIXELS = 64_000_000;

    /** The frame that H.264's level 5.1 allows, which holds 4K. */
    private static final long MOST_FRAME_PIXELS = 4096 * 2304;

    private static final int LONGEST_FRAME_SIDE = 4096;

    public static Optional<PictureFormat> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.keyword()))
                .findFirst();
    }

    public boolean animated() {
        return this == MP4 || this == GIF;
    }

    public boolean vector() {
        return this == PDF || this == SVG;
    }

    /** Refuses a size with too many pixels, in words for the user. */
    public void check(PageSize size) {
        long pixels = (long) size.pixelWidth() * size.pixelHeight();
        boolean tooLong = Math.max(size.pixelWidth(), size.pixelHeight()) > LONGEST_FRAME_SIDE;
        if (!vector() && (animated() ? pixels > MOST_FRAME_PIXELS || tooLong : pixels > MOST_PIXELS)) {
            throw new IllegalArgumentException(
                    size.pixelWidth() + " × " + size.pixelHeight() + " pixels are too many for "
                            + this + ": the limit is " + (animated() ? "4096 × 2304" : "64 million")
                            + ". Choose a smaller size or resolution.");
        }
    }
}
