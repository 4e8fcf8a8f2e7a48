package org.switchbench.nlp;

import java.util.Arrays;

/** Pairs of a constraint violation and an objective. A new point must beat each pair in one of the two. */
final class Filter {
    private double[] pairs = new double[64];
    private int end;

    void clear() {
        end = 0;
    }

    boolean accepts(double violation, double objective) {
        for (int k = 0; k < end; k += 2) {
            if (violation > pairs[k] && objective > pairs[k + 1]) {
                return false;
            }
        }
        return true;
    }

    /** Adds a pair, and drops those that it makes needless. */
    void add(double violation, double objective) {
        int kept = 0;
        for (int k = 0; k < end; k += 2) {
            if (pairs[k] < violation || pairs[k + 1] < objective) {
                pairs[kept++] = pairs[k];
                pairs[kept++] = pairs[k + 1];
            }
        }
        if (kept == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * kept);
        }
        pairs[kept] = violation;
        pairs[kept + 1] = objective;
        end = kept + 2;
    }
}
