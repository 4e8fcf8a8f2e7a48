package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A stretch of time in one mode: a side (+1, −1, or 0 for sliding) for each switching function. */
public record Phase(List<Integer> mode, double length) {
    /** A phase below this share of its span is empty: the barrier leaves about √μ of one that nothing pushes on. */
    public static final double EMPTY = 1e-5;

    /** A stretch whose mode a homotopy is to find. */
    public static Phase undecided(int functions, double length) {
        return new Phase(Collections.nCopies(functions, 0), length);
    }

    /** Joins neighbours that have the same mode. */
    public static List<Phase> joined(List<Phase> phases) {
        List<Phase> joined = new ArrayList<>();
        for (Phase phase : phases) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).mode.equals(phase.mode)) {
                joined.set(last, new Phase(phase.mode, joined.get(last).length + phase.length));
            } else {
                joined.add(phase);
            }
        }
        return joined;
    }

    /** The phases that have at least a share of the whole length. */
    public static List<Phase> without(List<Phase> phases, double shortest) {
        double least = shortest * phases.stream().mapToDouble(Phase::length).sum();
        List<Phase> kept =
                phases.stream().filter(phase -> phase.length() >= least).toList();
        return kept.isEmpty() ? phases : joined(kept);
    }
}
