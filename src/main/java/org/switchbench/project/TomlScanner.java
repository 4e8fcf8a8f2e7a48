package org.switchbench.project;

import java.util.Locale;

/** A position in TOML text, with white space, comments and the wording of syntax errors. */
final class TomlScanner {
    static final int END = -1;

    final String text;
    int at;

    TomlScanner(String text, int at) {
        this.text = text;
        this.at = at;
    }

    int peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    boolean atLineEnd() {
        return peek() == END || Lines.isBreak(peek());
    }

    /** Skips blanks, also those that come with text pasted from a page or a paper. */
    void skipSpace() {
        while (peek() == '\t' || peek() == '\uFEFF' || peek() == '\u200B' || isSpace(peek())) {
            at++;
        }
    }

    private static boolean isSpace(int c) {
        return c == ' ' || (c > 127 && Character.getType(c) == Character.SPACE_SEPARATOR);
    }

    void skipComment() {
        skipSpace();
        if (peek() == '#') {
            at = Lines.end(text, at);
        }
    }

    void skipBlankLines() {
        skipComment();
        while (Lines.isBreak(peek())) {
            at++;
            skipComment();
        }
    }

    ProjectException error(int start, int end, String message) {
        return new ProjectException(text, new Span(start, end), message);
    }

    ProjectException expected(String what) {
        if (atLineEnd()) {
            return error(
                    Math.max(Lines.start(text, at), at - 1),
                    at,
                    "expected " + what + " before the end of the " + (peek() == END ? "file" : "line"));
        }
        int c = text.codePointAt(at);
        String found = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT
                ? String.format(Locale.ROOT, "the invisible character U+%04X", c)
                : "'" + Character.toString(c) + "'";
        String hint = "“”„‘’«»".indexOf(c) >= 0 ? "; use straight quotes (\")" : "";
        return error(at, at + Character.charCount(c), "expected " + what + ", but found " + found + hint);
    }
}
