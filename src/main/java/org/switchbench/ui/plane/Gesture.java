package org.switchbench.ui.plane;

import javafx.geometry.Point2D;
import org.switchbench.model.View.Point;

/** What happens between a press and its release, whether the mouse or the keyboard makes them. */
interface Gesture {
    Gesture NONE = new Gesture() {};

    /** The pointer in the pane's pixels and in the plane. */
    record Spot(Point2D pixel, Point at, boolean shift) {}

    default void drag(Spot to) {}

    /** The press ended without a drag. */
    default void click(Spot at) {}

    /** The drag ended. */
    default void drop(Spot at) {}
}
