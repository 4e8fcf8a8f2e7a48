package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Finding lines in a text whose lines end in LF, CR LF or a lone CR. */
@API(status = INTERNAL)
public final class Lines {
    private Lines() {}

    public static boolean isBreak(int c) {
        return c == '\n' || c == '\r';
    }

    /** Whether this is the last character of a line break. */
    public static boolean endsAt(String text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
    }

    /** The start of the line that holds an offset, after any byte-order mark. */
    public static int start(String text, int offset) {
        int at = offset;
        while (at > 0 && !isBreak(text.charAt(at - 1)) && !(at == 1 && text.charAt(0) == '\uFEFF')) {
            at--;
        }
        return at;
    }

    /** The end of the line that holds an offset, before its break. */
    static int end(String text, int offset) {
        int at = offset;
        while (at < text.length() && !isBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The start of the next line, or the end of the text. */
    public static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The start of the line before the one that starts at an offset; that offset itself on the first line. */
    public static int previous(String text, int lineStart) {
        if (lineStart == 0 || !isBreak(text.charAt(lineStart - 1))) {
            return lineStart;
        }
        return start(text, lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1));
    }

    static String line(String text, int offset) {
        return text.substring(start(text, offset), end(text, offset));
    }

    /** The line break that a text uses. */
    static String separator(String text) {
        int end = end(text, 0);
        return end == text.length() ? "\n" : text.substring(end, next(text, end));
    }
}
