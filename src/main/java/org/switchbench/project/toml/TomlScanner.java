package org.switchbench.project.toml;

/** A position in valid TOML text, which skips over blanks, comments and strings. */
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

    boolean atQuote() {
        return peek() == '"' || peek() == '\'';
    }

    /** Blanks include those that come with text pasted from a page or a paper. */
    static boolean isBlank(int c) {
        return c == ' '
                || c == '\t'
                || (c > 127 && (c == '\uFEFF' || c == '\u200B' || Character.getType(c) == Character.SPACE_SEPARATOR));
    }

    void skipSpace() {
        while (isBlank(peek())) {
            at++;
        }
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

    /** Skips to the next of some characters, or to the end of the line, and back over any blanks before it. */
    void skipWord(String stops) {
        int end = at;
        while (!atLineEnd() && stops.indexOf(peek()) < 0) {
            end = isBlank(text.charAt(at++)) ? end : at;
        }
        at = end;
    }

    /** Skips the string whose opening quote is next, and says if it is closed. If not, it ends with its line or the text. */
    boolean skipString() {
        String quote = text.substring(at, at + 1);
        boolean multiline = take(quote.repeat(3));
        at += multiline ? 0 : 1;
        while (multiline ? peek() != END : !atLineEnd()) {
            // Up to two quotes may stand just inside the three that close.
            if (multiline ? !text.startsWith(quote, at + 3) && take(quote.repeat(3)) : take(quote)) {
                return true;
            }
            at = Math.min(text.length(), at + (peek() == '\\' && quote.equals("\"") ? 2 : 1));
        }
        return false;
    }
}
