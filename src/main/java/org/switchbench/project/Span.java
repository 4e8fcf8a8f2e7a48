package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A range of characters in a text; {@code end} is one past the last. */
public record Span(int start, int end) {
    @API(status = INTERNAL)
    public String of(String text) {
        return text.substring(start, end);
    }

    @API(status = INTERNAL)
    public String replace(String text, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }

    @API(status = INTERNAL)
    public static Span at(int offset) {
        return new Span(offset, offset);
    }
}
