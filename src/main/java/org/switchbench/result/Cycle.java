package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Notation;

/**
 * What makes a trajectory a periodic orbit.
 *
 * @param multipliers Floquet's, one for each state: the trivial ones, then the others by falling size
 * @param trivial how many say nothing of stability: that along an unforced orbit, and those of tallies and constants
 */
@API(status = INTERNAL)
public record Cycle(double period, List<Multiplier> multipliers, int trivial) {
    /** A multiplier this near the unit circle is on it, as far as the sensitivities can tell. */
    public static final double NEUTRAL = 1e-6;

    public record Multiplier(double re, double im) {
        public double size() {
            return Math.hypot(re, im);
        }

        @Override
        public String toString() {
            return Notation.number(re, 6)
                    + (im == 0 ? "" : (im > 0 ? " + " : " - ") + Notation.number(Math.abs(im), 6) + "i");
        }
    }

    /** The multipliers that decide the stability. */
    public List<Multiplier> deciding() {
        return multipliers.subList(trivial, multipliers.size());
    }

    /** The size of the largest that is not trivial, or 0. */
    public double largest() {
        return deciding().isEmpty() ? 0 : deciding().get(0).size();
    }

    /** Whether no multiplier lies outside the unit circle. */
    public boolean stable() {
        return largest() <= 1 + NEUTRAL;
    }

    /** "stable", "neutrally stable" or "unstable". */
    public String stability() {
        return !stable() ? "unstable" : largest() < 1 - NEUTRAL ? "stable" : "neutrally stable";
    }
}
