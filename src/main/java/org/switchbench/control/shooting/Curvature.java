package org.switchbench.control.shooting;

import java.util.Arrays;
import org.switchbench.linear.Vectors;

/**
 * An estimate H of the Lagrangian's second derivatives, by damped BFGS updates. It starts as the mean square of what a
 * step does to the controls and to the states, so an unstable motion is no harder to move than a stable one.
 */
final class Curvature {
    private static final double FIRST = 0.3;

    /** Powell's damping keeps this share of the curvature along a step. */
    private static final double KEPT = 0.2;

    /** An estimate that is too stiff all round is softened by at most this in one step. */
    private static final double SOFTEST = 0.5;

    final double[][] matrix;

    Curvature(Variables variables, StateSlopes slopes, double[] stateSizes) {
        matrix = new double[variables.count][variables.count];
        for (int v = 0; v < variables.count; v++) {
            matrix[v][v] = FIRST / (v < variables.unknown(0) ? variables.intervals : 1);
        }
        for (int k = 1; k <= variables.intervals; k++) {
            for (int i = 0; i < stateSizes.length; i++) {
                Vectors.addSquare(
                        matrix, FIRST / (variables.intervals * stateSizes[i] * stateSizes[i]), slopes.atNode(k)[i]);
            }
        }
    }

    /** H ← H − H s sᵀH / sᵀH s + y yᵀ / sᵀy, for a step s that changed the gradient by y. */
    void learn(double[] step, double[] change) {
        double[] expected = Vectors.times(matrix, step);
        double assumed = Vectors.dot(step, expected);
        double found = Vectors.dot(step, change);
        if (!(assumed > 0 && Double.isFinite(found))) {
            return;
        }
        if (found < SOFTEST * assumed) {
            Arrays.stream(matrix).forEach(row -> Vectors.add(row, SOFTEST - 1, row));
            Vectors.add(expected, SOFTEST - 1, expected);
            assumed *= SOFTEST;
        }
        double[] damped = change.clone();
        if (found < KEPT * assumed) {
            double share = (1 - KEPT) * assumed / (assumed - found);
            Arrays.setAll(damped, v -> share * change[v] + (1 - share) * expected[v]);
        }
        Vectors.addSquare(matrix, -1 / assumed, expected);
        Vectors.addSquare(matrix, 1 / Vectors.dot(step, damped), damped);
    }
}
