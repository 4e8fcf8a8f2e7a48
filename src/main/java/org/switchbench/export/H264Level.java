package org.switchbench.export;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * What a film asks of its decoder (H.264, table A-1). Players in hardware refuse one that asks more than it declares.
 * Each of these levels allows its largest frame at our frame rate.
 *
 * @param code ten times the level
 */
record H264Level(int code, int macroblocks, int megabitsPerSecond) {
    private static final List<H264Level> LEVELS = List.of(
            new H264Level(40, 8192, 20),
            new H264Level(41, 8192, 50),
            new H264Level(42, 8704, 50),
            new H264Level(50, 22080, 135),
            new H264Level(51, 36864, 240),
            new H264Level(60, 139264, 240),
            new H264Level(61, 139264, 480),
            new H264Level(62, 139264, 800));

    /** From the name of the box avcC to the level: its own, and that in the sequence parameters which it holds. */
    private static final List<Integer> PLACES = List.of(7, 15);

    /** The lowest level that holds a film. */
    static H264Level of(int width, int height, long mostBitsInSecond) {
        int side = Mp4Writer.MACROBLOCK;
        int blocks = ((width + side - 1) / side) * ((height + side - 1) / side);
        return LEVELS.stream()
                .filter(level ->
                        blocks <= level.macroblocks && mostBitsInSecond <= level.megabitsPerSecond * 1_000_000L)
                .findFirst()
                .orElse(LEVELS.get(LEVELS.size() - 1));
    }

    /** Writes this into a finished film's header, since the bit rate is not known before. */
    void declare(FileChannel film, long headerStart) throws IOException {
        ByteBuffer header = ByteBuffer.allocate((int) (film.size() - headerStart));
        film.read(header, headerStart);
        int box = new String(header.array(), StandardCharsets.ISO_8859_1).indexOf("avcC");
        if (box < 0) {
            throw new IOException("the encoder wrote no H.264 configuration");
        }
        for (int place : PLACES) {
            film.write(ByteBuffer.wrap(new byte[] {(byte) code}), headerStart + box + place);
        }
    }
}
