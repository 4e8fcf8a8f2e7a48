package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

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

    @API(status = INTERNAL)
    public int length() {
        return first.times()[2];
    }
}
