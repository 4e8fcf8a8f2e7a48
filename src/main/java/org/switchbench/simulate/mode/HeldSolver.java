package org.switchbench.simulate.mode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.simulate.element.CouplingSolver;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.HeldBasis;
import org.switchbench.simulate.element.RoundingScales;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;

/** Finds the basis and the z of a mode on trial, with no good guess and with rates that may be nonlinear in α. */
final class HeldSolver {
    /** From the last values, from the middle of each range, and from points scattered over it. */
    private static final int STARTS = 6;

    private static final int MOST_ITERATIONS = 40;
    private static final double LONGEST_STEP = 0.4;

    /** An α this far outside [0, 1] will not come back. */
    private static final double LOST = 1;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    HeldBasis basis = HeldBasis.EMPTY;

    private final VectorField field;
    private final KernelLayout layout;
    private final CouplingSolver coupling;
    private final RoundingScales rounding;
    private final @Nullable UnknownSolver unknowns;

    /** Whether the last search for the algebraic unknowns has failed. */
    boolean lost;

    HeldSolver(ElementSolver elementSolver) {
        field = elementSolver.field;
        layout = field.layout;
        coupling = elementSolver.coupling;
        rounding = elementSolver.rounding;
        unknowns = layout.unknowns == 0 ? null : field.kernels.unknownSolver();
    }

    /** Whether another start could give another solution. */
    boolean hasStart(int start, int[] held) {
        return start < STARTS
                && held.length > 0
                && (!field.kernels.ratesAffineInZ || (start == 1 && basis.rank() < held.length));
    }

    /** Sets the held z of a point that was copied from where the last mode ended. */
    void seed(KernelPoint point, int[] held, int start, KernelPoint from) {
        for (int pair : held) {
            double value = start < 2 ? 0.5 : (start * (pair + 1) * GOLDEN) % 1;
            if (!layout.isSwitch(pair)) {
                value = layout.isUnknown(pair) ? from.in[layout.z + pair] : 0;
            } else if (start == 0 && from.in[layout.held + pair] == 1) {
                value = Math.max(0, Math.min(1, from.in[layout.z + pair]));
            }
            point.in[layout.z + pair] = value;
        }
        if (lost && start > 0) {
            field.guessUnknowns(point, (start - 1.0) * (start % 2 == 0 ? 1 : -1));
        }
        findUnknowns(point);
        field.evaluate(point);
    }

    /** Solves the algebraic equations for the α that a point has. */
    void findUnknowns(KernelPoint point) {
        lost = unknowns != null && !unknowns.solve(point.in);
    }

    /** Newton's method from an evaluated point. Either way the point ends evaluated and measured. */
    boolean solve(KernelPoint point, int[] held) {
        boolean affine = field.kernels.ratesAffineInZ;
        double previous = Double.POSITIVE_INFINITY;
        basis = HeldBasis.EMPTY;
        rounding.measure(point);
        for (int iteration = 0; iteration < MOST_ITERATIONS && held.length > 0; iteration++) {
            basis = coupling.basisAt(point, held);
            if (!coupling.invert(basis)) {
                return false;
            }
            double length = coupling.correct(point, affine ? Double.POSITIVE_INFINITY : LONGEST_STEP);
            field.evaluate(point);
            rounding.measure(point);
            if (affine || CouplingSolver.converged(length, previous)) {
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
}
