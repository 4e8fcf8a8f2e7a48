package org.switchbench.project;

import java.util.Arrays;
import java.util.HexFormat;

/** Decodes TOML's four kinds of string, and remembers where in the text each character of the value came from. */
final class TomlStrings {
    private static final String ESCAPES = "btnfre\"\\";
    private static final String ESCAPED = "\b\t\n\f\r\u001b\"\\";

    private final TomlScanner in;
    private final StringBuilder value = new StringBuilder();
    private int[] starts = new int[32];
    private int[] ends = new int[32];
    private int close;

    private TomlStrings(TomlScanner in) {
        this.in = in;
    }

    /** Reads the string whose opening quote is next. */
    static String read(TomlScanner in) {
        return new TomlStrings(in).decode().value.toString();
    }

    /** Decodes again a string that was read before, to ask for {@link #source} ranges. */
    static TomlStrings at(String text, Span string) {
        return new TomlStrings(new TomlScanner(text, string.start())).decode();
    }

    /** The text that spells the characters from {@code start} to {@code end} of the value. */
    Span source(int start, int end) {
        if (start >= value.length()) {
            return new Span(close, close + 1);
        }
        int last = Math.max(start, Math.min(end, value.length()) - 1);
        return new Span(starts[start], ends[last]);
    }

    private TomlStrings decode() {
        int open = in.at;
        String quote = in.peek() == '"' ? "\"" : "'";
        String closing = in.text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
        boolean multiline = closing.length() > 1;
        in.take(closing);
        if (multiline && Lines.isBreak(in.peek())) {
            in.at = Lines.next(in.text, in.at);
        }
        // Up to two quotes may stand just inside the three that close.
        while (!in.text.startsWith(closing, in.at) || (multiline && in.text.startsWith(quote, in.at + 3))) {
            int from = in.at;
            int c = in.peek();
            if (c == TomlScanner.END || (Lines.isBreak(c) && !multiline)) {
                throw in.error(
                        open,
                        Lines.end(in.text, open),
                        "the closing " + closing + " is missing"
                                + (multiline ? "" : "; text over several lines needs three quotes (\"\"\")"));
            } else if (Lines.isBreak(c)) {
                in.at = Lines.next(in.text, from);
                add('\n', from);
            } else if (c == '\\' && quote.equals("\"")) {
                escape(multiline);
            } else if ((c < ' ' && c != '\t') || c == 0x7f) {
                throw in.expected("text");
            } else {
                in.at++;
                add((char) c, from);
            }
        }
        close = in.at;
        in.take(closing);
        return this;
    }

    private void escape(boolean multiline) {
        int from = in.at++;
        int c = in.peek();
        int digits = c == 'x' ? 2 : c == 'u' ? 4 : c == 'U' ? 8 : 0;
        if (ESCAPES.indexOf(c) >= 0) {
            in.at++;
            add(ESCAPED.charAt(ESCAPES.indexOf(c)), from);
        } else if (digits > 0 && codePoint(in.at + 1, digits) >= 0) {
            char[] units = Character.toChars(codePoint(in.at + 1, digits));
            in.at += 1 + digits;
            for (char unit : units) {
                add(unit, from);
            }
        } else if (multiline
                && in.text.substring(in.at, Lines.end(in.text, in.at)).isBlank()) {
            in.at = Lines.end(in.text, in.at);
            while (in.peek() == ' ' || in.peek() == '\t' || Lines.isBreak(in.peek())) {
                in.at++;
            }
        } else {
            throw in.error(
                    from,
                    from + 2,
                    "unknown escape; write a backslash as \\\\, or put the text in single quotes ('…')");
        }
    }

    private int codePoint(int start, int digits) {
        if (start + digits > in.text.length()
                || !in.text.substring(start, start + digits).chars().allMatch(HexFormat::isHexDigit)) {
            return -1;
        }
        int code = HexFormat.fromHexDigits(in.text, start, start + digits);
        return Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE ? code : -1;
    }

    private void add(char c, int from) {
        int index = value.length();
        if (index == starts.length) {
            starts = Arrays.copyOf(starts, 2 * index);
            ends = Arrays.copyOf(ends, 2 * index);
        }
        starts[index] = from;
        ends[index] = in.at;
        value.append(c);
    }
}
