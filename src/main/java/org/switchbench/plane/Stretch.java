package org.switchbench.plane;

import java.util.List;
import org.switchbench.model.View.Point;

/**
 * A part of a curve ψ = 0 along which the flow does one thing.
 *
 * @param function the switching function's index
 * @param border whether the field or the region differs between its two sides
 * @param sliding at each point, the Filippov velocity on the two axes; empty unless it attracts or repels
 */
public record Stretch(int function, Kind kind, boolean border, List<Point> points, List<Point> sliding) {
    public enum Kind {
        CROSSING,
        /** Both fields point at the curve, or one does and the other runs along it. */
        ATTRACTING,
        REPELLING,
        /** Both fields run along the curve, another curve lies on it, or a field is missing. */
        UNDECIDED
    }

    public boolean slides() {
        return kind == Kind.ATTRACTING || kind == Kind.REPELLING;
    }
}
