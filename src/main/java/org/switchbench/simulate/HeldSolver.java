package org.switchbench.simulate;

import java.util.Arrays;

/** Finds the basis and the z of a mode on trial, with no good guess and with rates that may be nonlinear in α. */
final class HeldSolver {
    /** From the last values, from the middle of each range, and from points scattered over it. */
    private static final int STARTS = 6;

    private static final int MOST_ITERATIONS = 40;
    private static final double LONGEST_STEP = 0.4;

    /** An α this far outside [0, 1] will not come back. */
    private static final double LOST = 1;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    Basis basis = Basis.EMPTY;

    private final Field field;
    private final Layout layout;
    private final Coupling coupling;
    private final Rounding rounding;

    HeldSolver(Collocation collocation) {
        field = collocation.field;
        layout = field.layout;
        coupling = collocation.coupling;
        rounding = collocation.rounding;
    }

    /** Whether another start could give another solution. */
    boolean hasStart(int start, int[] held) {
        return start < STARTS
                && held.length > 0
                && (!field.kernels.ratesAffineInZ || (start == 1 && basis.rank() < held.length));
    }

    /** Sets the held z of a point that was copied from where the last mode ended. */
    void seed(Point point, int[] held, int start, Point from) {
        for (int pair : held) {
            double value = start < 2 ? 0.5 : (start * (pair + 1) * GOLDEN) % 1;
            if (!layout.isSwitch(pair)) {
                value = 0;
            } else if (start == 0 && from.in[layout.held + pair] == 1) {
                value = Math.max(0, Math.min(1, from.in[layout.z + pair]));
            }
            point.in[layout.z + pair] = value;
        }
        field.evaluate(point);
    }

    /** Newton's method from an evaluated point. Either way the point ends evaluated and measured. */
    boolean solve(Point point, int[] held) {
        boolean affine = field.kernels.ratesAffineInZ;
        double previous = Double.POSITIVE_INFINITY;
        basis = Basis.EMPTY;
        rounding.measure(point);
        for (int iteration = 0; iteration < MOST_ITERATIONS && held.length > 0; iteration++) {
            coupling.evaluate(point);
            basis = Basis.choose(held, coupling.matrix, layout, rounding);
            if (!coupling.invert(basis)) {
                return false;
            }
            double length = coupling.correct(point, affine ? Double.POSITIVE_INFINITY : LONGEST_STEP);
            field.evaluate(point);
            rounding.measure(point);
            if (affine || Coupling.converged(length, previous)) {
                return Double.isFinite(length);
            }
            if (Arrays.stream(held)
                    .anyMatch(pair ->
                            layout.isSwitch(pair) && !(Math.abs(point.in[layout.z + pair] - 0.5) < 0.5 + LOST))) {
                return false;
            }
            previous = length;
        }
        return held.length == 0;
    }

    /** Whether the solved mode pushes a held level away from zero once it is disturbed. Returns that pair, or −1. */
    int repelling() {
        if (basis.rank() == 0 || !Arrays.equals(basis.rows(), basis.columns())) {
            return -1;
        }
        // More α lowers the rate of an attracting ψ; more force raises that of a contact.
        boolean positive = coupling.lu.determinantIsPositive();
        for (int pair : basis.rows()) {
            double diagonal = coupling.matrix[pair * layout.pairs + pair];
            if (layout.isSwitch(pair) ? diagonal > Basis.DEPENDENT * rounding.size[layout.rate + pair] : diagonal < 0) {
                return pair;
            }
            positive ^= layout.isSwitch(pair);
        }
        return positive ? -1 : basis.rows()[0];
    }
}
