package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.model.Keyword;

/**
 * A point of a branch at which its orbits change.
 *
 * @param point its index among the branch's points
 * @param detail what happens there, in a few words
 */
@API(status = INTERNAL)
public record Bifurcation(Kind kind, double value, int point, String detail) {
    public enum Kind implements Keyword {
        FOLD("F"),
        PERIOD_DOUBLING("PD"),
        TORUS("T"),
        /** A multiplier passes 1 and another branch crosses, as where a symmetry breaks. */
        BRANCH_POINT("BP"),
        GRAZING("G"),
        GRAZING_SLIDING("GS"),
        CROSSING_SLIDING("CS"),
        SWITCHING_SLIDING("SS"),
        ADDING_SLIDING("AS"),
        BORDER_COLLISION("BC"),
        /** The stability changes in a way that fits none of the others. */
        UNCLASSIFIED("?");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** What marks it in a chart. */
        public String label() {
            return label;
        }
    }
}
