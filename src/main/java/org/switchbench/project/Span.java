package org.switchbench.project;

/** A range of characters in a text; {@code end} is one past the last. */
public record Span(int start, int end) {
    String of(String text) {
        return text.substring(start, end);
    }

    String replace(String text, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }

    static Span at(int offset) {
        return new Span(offset, offset);
    }
}
