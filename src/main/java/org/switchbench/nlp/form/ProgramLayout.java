package org.switchbench.nlp.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.Nlp;

/** A program's bounds at one solve, and what follows from them: the free variables, the live rows and the slacks. */
@API(status = INTERNAL)
public final class ProgramLayout {
    /** A bound of this size counts as none, as in IPOPT. */
    private static final double UNBOUNDED = 1e19;

    public final double[] xLower;
    public final double[] xUpper;
    public final double[] gLower;
    public final double[] gUpper;
    /** The program's variables that are not fixed. */
    public final int[] variables;
    /** The program's constraints that have a bound. */
    public final int[] rows;
    /** The places in {@link #rows} of the inequalities. */
    public final int[] slackRows;

    private boolean crossed;

    public ProgramLayout(Nlp nlp) {
        xLower = filled(nlp.variableCount(), Double.NEGATIVE_INFINITY);
        xUpper = filled(nlp.variableCount(), Double.POSITIVE_INFINITY);
        gLower = filled(nlp.constraintCount(), Double.NEGATIVE_INFINITY);
        gUpper = filled(nlp.constraintCount(), Double.POSITIVE_INFINITY);
        nlp.bounds(xLower, xUpper, gLower, gUpper);
        for (int j = 0; j < xLower.length; j++) {
            tidy(xLower, xUpper, j, "variable");
        }
        for (int i = 0; i < gLower.length; i++) {
            tidy(gLower, gUpper, i, "constraint");
        }
        variables = apart(xLower, xUpper, null);
        rows = bounded(gLower, gUpper);
        slackRows = apart(gLower, gUpper, rows);
    }

    /** The places, among those chosen or else all, whose bounds leave room between them. */
    private static int[] apart(double[] lower, double[] upper, int @Nullable [] chosen) {
        int[] places = new int[chosen == null ? lower.length : chosen.length];
        int count = 0;
        for (int k = 0; k < places.length; k++) {
            int i = chosen == null ? k : chosen[k];
            if (lower[i] < upper[i]) {
                places[count++] = k;
            }
        }
        return Arrays.copyOf(places, count);
    }

    private static int[] bounded(double[] lower, double[] upper) {
        int[] places = new int[lower.length];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            if (Double.isFinite(lower[i]) || Double.isFinite(upper[i])) {
                places[count++] = i;
            }
        }
        return Arrays.copyOf(places, count);
    }

    private static double[] filled(int size, double value) {
        double[] array = new double[size];
        Arrays.fill(array, value);
        return array;
    }

    /** Makes huge bounds infinite, and makes equal those that differ only by rounding, with no room between them. */
    private void tidy(double[] lower, double[] upper, int i, String kind) {
        if (Double.isNaN(lower[i]) || Double.isNaN(upper[i])) {
            throw new IllegalArgumentException("a bound of " + kind + " " + i + " is not a number");
        }
        if (Double.isFinite(lower[i]) && Math.abs(upper[i] - lower[i]) <= 16 * Math.ulp(lower[i])) {
            upper[i] = lower[i];
        } else {
            lower[i] = lower[i] <= -UNBOUNDED ? Double.NEGATIVE_INFINITY : lower[i];
            upper[i] = upper[i] >= UNBOUNDED ? Double.POSITIVE_INFINITY : upper[i];
        }
        // ∞ − ∞ is not a number, so two infinite bounds on one side count as crossed too.
        crossed |= !(upper[i] - lower[i] >= 0);
    }

    /** Whether some pair of bounds admits no value. */
    public boolean contradictory() {
        return crossed;
    }

    /** The free variables of a point, moved inside their bounds. */
    public double[] free(double[] x) {
        double[] free = new double[variables.length];
        for (int k = 0; k < free.length; k++) {
            int j = variables[k];
            free[k] = Vectors.clamp(x[j], xLower[j], xUpper[j]);
        }
        return free;
    }

    /** Whether the two have the same KKT pattern. */
    public boolean matches(ProgramLayout other) {
        return Arrays.equals(variables, other.variables)
                && Arrays.equals(rows, other.rows)
                && Arrays.equals(slackRows, other.slackRows);
    }
}
