package org.switchbench.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A file's text, without a byte-order mark and with its line ends as they were.
 *
 * @param note empty, or a sentence for the user if the encoding had to be guessed
 */
public record TextFile(String text, String note) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    /** Every failure's message starts with the file's name and can be shown as it is. */
    static TextFile read(Path file, int limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder, not a file");
        } else if (!Files.exists(file)) {
            throw new IOException(file + " does not exist");
        } else if (Files.size(file) > limit) {
            throw tooLarge(file, limit);
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(limit + 1);
        } catch (AccessDeniedException denied) {
            throw new IOException(file + " may not be read: permission denied", denied);
        }
        if (bytes.length > limit) {
            throw tooLarge(file, limit);
        }
        return decode(bytes, file.toString());
    }

    static IOException tooLarge(Path file, int limit) {
        return new IOException(file + " is larger than the limit of " + (limit >> 20) + " MB");
    }

    static TextFile decode(byte[] bytes, String name) throws IOException {
        Charset marked = MARKED.stream()
                .filter(charset -> startsWith(bytes, "\uFEFF".getBytes(charset)))
                .findFirst()
                .orElse(null);
        Charset charset = marked != null ? marked : unmarked(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean valid = !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        String note = "";
        if (!valid) {
            long line = (text + ".").lines().count();
            if (marked != null || !charset.equals(StandardCharsets.UTF_8)) {
                throw new IOException(name + " is not valid " + charset + " on line " + line + "; save it as UTF-8");
            }
            text = mixed(bytes);
            note = name + " is not UTF-8 on line " + line
                    + ", so such bytes were read as Windows-1252; if letters look wrong, save it as UTF-8";
        }
        if (text.indexOf('\0') >= 0) {
            String kind = text.startsWith("PK") ? "a workbook or a zip archive" : "a binary file";
            throw new IOException(name + " is " + kind + ", not text");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return new TextFile(text.substring(start), note);
    }

    /** Keeps what is valid UTF-8, since a file that two editors have saved may hold both encodings. */
    private static String mixed(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    /** Text that is mostly ASCII has, in UTF-16, a zero in most bytes of one parity and in few of the other. */
    private static Charset unmarked(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int half = bytes.length / 4;
        if ((zeros[0] > half) == (zeros[1] > half)) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > half ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
