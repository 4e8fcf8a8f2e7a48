package org.switchbench.model;

import java.util.ArrayList;
import java.util.List;

/** The place of a value in a project file: table keys ({@code String}) and array indices ({@code Integer}). */
public record KeyPath(List<Object> segments) {
    public static final KeyPath ROOT = new KeyPath(List.of());

    public KeyPath {
        segments = List.copyOf(segments);
    }

    public static KeyPath of(Object... segments) {
        return new KeyPath(List.of(segments));
    }

    public KeyPath child(Object segment) {
        List<Object> longer = new ArrayList<>(segments);
        longer.add(segment);
        return new KeyPath(longer);
    }

    /** As a person reads it, with arrays counted from one: {@code regions[2].where}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Object segment : segments) {
            if (segment instanceof Integer index) {
                text.append('[').append(index + 1).append(']');
            } else {
                text.append(text.isEmpty() ? "" : ".").append(segment);
            }
        }
        return text.toString();
    }
}
