package org.switchbench.plane.edit;

import org.switchbench.model.View.Point;

/**
 * A point of the plane that can be dragged.
 *
 * @param index a further start's place among them, or the index of a region, a switching function or an event
 * @param name what it is, to complete "Move …"
 */
public record Grip(Kind kind, int index, Point at, String name, Mover mover) {
    public enum Kind {
        INITIAL_POINT,
        FURTHER_START,
        HANDLE,
        ARROW,
        RESET
    }

    @FunctionalInterface
    public interface Mover {
        /** The text with the grip at a point; as it was if the grip cannot go there. */
        String move(String text, Point to, Snap snap);
    }
}
