package org.switchbench.plane;

import java.util.List;
import org.switchbench.model.View.Point;

/**
 * A state of the whole system at which it can rest.
 *
 * @param at its projection on the plane; against time, it stands near the frame's end
 * @param surfaces the switching functions that it slides on, which make it a pseudo-equilibrium
 * @param inSlice whether its other states have the slice's values
 * @param type such as "focus" or "saddle", or why the stability is undecided
 */
public record Equilibrium(
        Point at, List<Double> state, List<Integer> surfaces, boolean inSlice, Stability stability, String type) {
    public enum Stability {
        STABLE,
        /** Some directions lead in and others out. */
        SADDLE,
        UNSTABLE,
        /** The linearisation does not tell. */
        UNDECIDED
    }

    /** Such as "stable focus" or "pseudo-saddle". */
    public String describe() {
        String pseudo = surfaces.isEmpty() ? "" : "pseudo-";
        return switch (stability) {
            case STABLE -> "stable " + pseudo + type;
            case UNSTABLE -> "unstable " + pseudo + type;
            case SADDLE -> pseudo + type;
            case UNDECIDED -> pseudo + "equilibrium " + type + ", stability undecided";
        };
    }
}
