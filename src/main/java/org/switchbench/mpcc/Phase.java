package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;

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
        double least = shortest * total(phases);
        List<Phase> kept = Lists.filter(phases, phase -> phase.length >= least);
        return kept.isEmpty() ? phases : joined(kept);
    }

    // A record's own methods go through method handles, which are slow until the JIT has optimised them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Phase that && Double.compare(length, that.length) == 0 && mode.equals(that.mode);
    }

    @Override
    public int hashCode() {
        return 31 * mode.hashCode() + Double.hashCode(length);
    }

    static double total(List<Phase> phases) {
        double total = 0;
        for (Phase phase : phases) {
            total += phase.length;
        }
        return total;
    }
}
