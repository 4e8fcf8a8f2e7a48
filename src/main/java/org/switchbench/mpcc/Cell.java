package org.switchbench.mpcc;

import java.util.List;

/**
 * The points of one element in a program. With Radau IIA the last stage point is {@code last} itself.
 *
 * @param span the index of its span
 * @param guess its first values
 */
public record Cell(int span, Element guess, Point first, List<Point> stages, Point last) {
    public int interval() {
        return first.interval();
    }

    int length() {
        return first.times()[2];
    }
}
