package org.switchbench.nlp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A program's bounds at one solve, and what follows from them: the free variables, the live rows and the slacks. */
final class Layout {
    /** A bound of this size counts as none, as in IPOPT. */
    private static final double UNBOUNDED = 1e19;

    final double[] xLower;
    final double[] xUpper;
    final double[] gLower;
    final double[] gUpper;
    /** The program's variables that are not fixed. */
    final int[] variables;
    /** The program's constraints that have a bound. */
    final int[] rows;
    /** The places in {@link #rows} of the inequalities. */
    final int[] slackRows;

    Layout(Nlp nlp) {
        xLower = filled(nlp.variableCount(), Double.NEGATIVE_INFINITY);
        xUpper = filled(nlp.variableCount(), Double.POSITIVE_INFINITY);
        gLower = filled(nlp.constraintCount(), Double.NEGATIVE_INFINITY);
        gUpper = filled(nlp.constraintCount(), Double.POSITIVE_INFINITY);
        nlp.bounds(xLower, xUpper, gLower, gUpper);
        tidy(xLower, xUpper, "variable");
        tidy(gLower, gUpper, "constraint");
        variables = IntStream.range(0, xLower.length)
                .filter(j -> xLower[j] < xUpper[j])
                .toArray();
        rows = IntStream.range(0, gLower.length)
                .filter(i -> Double.isFinite(gLower[i]) || Double.isFinite(gUpper[i]))
                .toArray();
        slackRows = IntStream.range(0, rows.length)
                .filter(i -> gLower[rows[i]] < gUpper[rows[i]])
                .toArray();
    }

    private static double[] filled(int size, double value) {
        double[] array = new double[size];
        Arrays.fill(array, value);
        return array;
    }

    /** Makes huge bounds infinite, and makes equal those that differ only by rounding, with no room between them. */
    private static void tidy(double[] lower, double[] upper, String kind) {
        for (int i = 0; i < lower.length; i++) {
            if (Double.isNaN(lower[i]) || Double.isNaN(upper[i])) {
                throw new IllegalArgumentException("a bound of " + kind + " " + i + " is not a number");
            }
            if (Double.isFinite(lower[i]) && Math.abs(upper[i] - lower[i]) <= 16 * Math.ulp(lower[i])) {
                upper[i] = lower[i];
            } else {
                lower[i] = lower[i] <= -UNBOUNDED ? Double.NEGATIVE_INFINITY : lower[i];
                upper[i] = upper[i] >= UNBOUNDED ? Double.POSITIVE_INFINITY : upper[i];
            }
        }
    }

    /** Whether some pair of bounds admits no value. */
    boolean contradictory() {
        return crossed(xLower, xUpper) || crossed(gLower, gUpper);
    }

    private static boolean crossed(double[] lower, double[] upper) {
        // ∞ − ∞ is not a number, so two infinite bounds on one side count as crossed too.
        return IntStream.range(0, lower.length).anyMatch(i -> !(upper[i] - lower[i] >= 0));
    }

    /** Whether the two have the same KKT pattern. */
    boolean matches(Layout other) {
        return Arrays.equals(variables, other.variables)
                && Arrays.equals(rows, other.rows)
                && Arrays.equals(slackRows, other.slackRows);
    }
}
