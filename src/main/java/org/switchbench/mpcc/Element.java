package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.fesd.Tableau;

/**
 * One finite element with its values. Its arrays are never changed.
 *
 * @param first the state at its start
 * @param stages the states at its stage points
 * @param last the state at its end
 * @param alphas {@code [stage][switching function]}
 * @param sides at each stage point, +1 or −1 for each switching function, or 0 where it slides or is not yet decided
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Element(
        Tableau tableau,
        double start,
        double end,
        double[] first,
        double[][] stages,
        double[] last,
        double[][] alphas,
        List<List<Integer>> sides,
        @API(status = INTERNAL) Touch touch) {

    /** An element of a system without contacts. */
    public Element(
            Tableau tableau,
            double start,
            double end,
            double[] first,
            double[][] stages,
            double[] last,
            double[][] alphas,
            List<List<Integer>> sides) {
        this(tableau, start, end, first, stages, last, alphas, sides, Touch.NONE);
    }

    static Element sample(
            Tableau tableau, Motion motion, double start, double end, double[] first, List<Integer> sides) {
        double[][] stages = new double[tableau.stages()][];
        double[][] alphas = new double[tableau.stages()][];
        for (int i = 0; i < stages.length; i++) {
            double time = start + tableau.c(i) * (end - start);
            stages[i] = motion.state(time);
            alphas[i] = motion.alphas(time);
        }
        return new Element(
                tableau,
                start,
                end,
                first,
                stages,
                motion.state(end),
                alphas,
                Collections.nCopies(stages.length, sides));
    }

    public double length() {
        return end - start;
    }

    public double stageTime(int stage) {
        return start + tableau.c(stage) * length();
    }

    /** The sides at the first stage point; with FESD they hold throughout. */
    public List<Integer> mode() {
        return sides.get(0);
    }

    @API(status = INTERNAL)
    public Element with(List<List<Integer>> newSides, Touch newTouch) {
        return new Element(tableau, start, end, first, stages, last, alphas, newSides, newTouch);
    }

    /** Whether another element goes on in this one's phase. */
    @API(status = INTERNAL)
    public boolean continuesIn(Element next) {
        return !touch.impact()
                && !next.touch.impact()
                && mode().equals(next.mode())
                && touch.grips().equals(next.touch.grips());
    }

    /** The collocation polynomial at a share of the element's length. */
    public double[] state(double fraction) {
        double[] state = first.clone();
        for (int j = 0; j < stages.length; j++) {
            double weight = tableau.lagrange(j, fraction) * fraction / tableau.c(j);
            for (int i = 0; i < state.length; i++) {
                state[i] += weight * (stages[j][i] - first[i]);
            }
        }
        return state;
    }

    /** The polynomial through α's stage values, kept between 0 and 1. */
    public double[] alphas(double fraction) {
        double[] values = through(alphas, fraction);
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(0, Math.min(1, values[i]));
        }
        return values;
    }

    double[] forces(double fraction) {
        return through(touch.forces(), fraction);
    }

    /** Σ_j ℓ_j(τ) y_j. */
    private double[] through(double[][] atStages, double fraction) {
        double[] values = new double[atStages.length == 0 ? 0 : atStages[0].length];
        for (int j = 0; j < atStages.length; j++) {
            double weight = tableau.lagrange(j, fraction);
            for (int i = 0; i < values.length; i++) {
                values[i] += weight * atStages[j][i];
            }
        }
        return values;
    }
}
