package org.switchbench.model;

import java.util.List;

/** A known function of time through points whose times increase. Outside them it keeps its end values. */
public record Signal(String name, List<Quantity> times, List<Quantity> values, Interpolation interpolation) {
    public enum Interpolation implements Keyword {
        LINEAR,
        HOLD,
        SPLINE
    }
}
