package org.switchbench.model;

import org.jspecify.annotations.Nullable;

/**
 * One {@code [[scene]]} entry. Which fields matter depends on its kind; text and colour are empty when not given.
 *
 * @param size a box's width and height
 * @param width a stroke's or link's thickness, in the scene's units
 * @param shift how far a ground's hatching has moved, as on a belt
 * @param visible the shape is drawn while this is positive
 */
public record Shape(
        Kind kind,
        @Nullable Pair at,
        @Nullable Pair from,
        @Nullable Pair to,
        @Nullable Pair size,
        @Nullable Formula radius,
        @Nullable Formula angle,
        @Nullable Formula width,
        @Nullable Formula shift,
        @Nullable Formula visible,
        String text,
        String color) {

    public enum Kind implements Keyword {
        GROUND,
        LINE,
        LINK,
        CIRCLE,
        BOX,
        SPRING,
        ARROW,
        TRACE,
        LABEL
    }

    public record Pair(Formula x, Formula y) {}
}
