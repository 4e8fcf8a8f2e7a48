package org.switchbench.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A known function of time through points whose times increase. Outside them it keeps its end values.
 *
 * @param period null unless it repeats
 */
public record Signal(
        String name,
        List<Quantity> times,
        List<Quantity> values,
        Interpolation interpolation,
        @Nullable Quantity period) {
    /** A signal that does not repeat. */
    public Signal(String name, List<Quantity> times, List<Quantity> values, Interpolation interpolation) {
        this(name, times, values, interpolation, null);
    }

    public enum Interpolation implements Keyword {
        LINEAR,
        HOLD,
        SPLINE
    }
}
