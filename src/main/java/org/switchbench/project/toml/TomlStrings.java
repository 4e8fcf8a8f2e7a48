package org.switchbench.project.toml;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.project.Span;

/** Where in the text each character of a string's value is spelled, through escapes and continued lines. */
final class TomlStrings {
    private final List<Span> characters = new ArrayList<>();
    private final Span whole;

    TomlStrings(String text, Span string) {
        whole = string;
        boolean escapes = text.charAt(string.start()) == '"';
        int quotes = text.startsWith(escapes ? "\"\"\"" : "'''", string.start()) ? 3 : 1;
        int at = string.start() + quotes;
        if (quotes == 3 && Lines.isBreak(text.charAt(at))) {
            at = Lines.next(text, at);
        }
        while (at < string.end() - quotes) {
            int from = at;
            if (escapes && text.charAt(at) == '\\') {
                at = escape(text, from);
            } else {
                at = Lines.isBreak(text.charAt(at)) ? Lines.next(text, at) : at + 1;
                characters.add(new Span(from, at));
            }
        }
    }

    /** Records what an escape stands for, and returns its end. */
    private int escape(String text, int from) {
        char kind = text.charAt(from + 1);
        if (Character.isWhitespace(kind)) {
            int end = from + 1;
            while (" \t\r\n".indexOf(text.charAt(end)) >= 0) {
                end++;
            }
            return end;
        }
        int end = from + (kind == 'x' ? 4 : kind == 'u' ? 6 : kind == 'U' ? 10 : 2);
        characters.add(new Span(from, end));
        if (kind == 'U' && !text.startsWith("0000", from + 2)) {
            characters.add(new Span(from, end));
        }
        return end;
    }

    /** The text that spells the value's characters from {@code start} to {@code end}. */
    Span source(int start, int end) {
        if (start >= characters.size()) {
            return whole;
        }
        int last = Math.max(start, Math.min(end, characters.size()) - 1);
        return new Span(characters.get(start).start(), characters.get(last).end());
    }
}
