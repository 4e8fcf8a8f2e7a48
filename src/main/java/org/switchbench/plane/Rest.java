package org.switchbench.plane;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Kernel;

/**
 * The equations of rest in one mode, in the whole state space: f(x, α) = 0 and ψ_j(x) = 0 on the surfaces that it
 * slides on. The unknowns are the states, each divided by its scale, and those surfaces' α.
 */
final class Rest {
    /** Enough for the linear convergence towards a root of multiplicity up to about five. */
    private static final int MOST_STEPS = 120;

    /** In scaled unknowns: the step at which Newton stops, and the distance from each equation's zeros that is a root. */
    private static final double CONVERGED = 1e-12;

    private static final double SOLVED = 1e-9;

    /** Levenberg's term on equilibrated rows. It only keeps a singular system solvable. */
    private static final double DAMPING = 1e-14;

    /** An iterate that is this many frames from its start is on its way to infinity. */
    private static final double LOST = 1e6;

    final List<Integer> surfaces;
    final int states;

    private final Equations.Linearisation linearisation;
    private final Kernel kernel;
    private final @Nullable Unknowns unknowns;
    private final double[] outputs;
    private final double[] scales;
    private final int firstAlpha;
    private final int functions;

    /** {@code scales} has a typical size for each state. */
    Rest(Plane plane, List<Integer> surfaces, double[] scales) {
        this.surfaces = surfaces;
        this.scales = scales;
        states = plane.time();
        functions = plane.system().switches().size();
        firstAlpha = plane.equations().firstAlpha;
        linearisation = plane.equations().linearisation();
        kernel = linearisation.kernel().copy();
        unknowns = Unknowns.of(plane);
        outputs = new double[states + functions + linearisation.rows().length];
    }

    /** The Jacobian in scaled unknowns, with the residual as a last column. The rates are scaled as their states are. */
    double[][] linearise(double[] inputs) {
        double[][] slopes = new double[0][];
        if (unknowns != null) {
            unknowns.solve(inputs);
            slopes = unknowns.slopes(inputs);
        }
        kernel.evaluate(inputs, outputs);
        int size = states + surfaces.size();
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            rows[i][size] = outputs[i < states ? i : states + surfaces.get(i - states)] / scale(i);
        }
        for (int k = 0; k < linearisation.rows().length; k++) {
            int row = place(linearisation.rows()[k]);
            int unknown = linearisation.columns()[k] - states - functions;
            for (int column = 0; row >= 0 && unknown >= 0 && column < size; column++) {
                int input = column < states ? column : firstAlpha + surfaces.get(column - states);
                rows[row][column] +=
                        outputs[states + functions + k] * slopes[input][unknown] * scale(column) / scale(row);
            }
            int column = place(linearisation.columns()[k]);
            if (row >= 0 && column >= 0) {
                rows[row][column] += outputs[states + functions + k] * scale(column) / scale(row);
            }
        }
        return rows;
    }

    private int place(int index) {
        return index < states
                ? index
                : surfaces.contains(index - states) ? states + surfaces.indexOf(index - states) : -1;
    }

    private double scale(int unknown) {
        return unknown < states ? scales[unknown] : 1;
    }

    /** A copy of the inputs with one state moved by a share of its scale. */
    double[] moved(double[] inputs, int state, double share) {
        double[] moved = inputs.clone();
        moved[state] += share * scales[state];
        if (unknowns != null) {
            unknowns.solve(moved);
        }
        return moved;
    }

    /** Moves the inputs to a root by Gauss-Newton steps, and tells whether it got there. */
    boolean solve(double[] inputs) {
        double error = Double.NaN;
        double travelled = 0;
        for (int iteration = 0; iteration < MOST_STEPS && travelled < LOST; iteration++) {
            double[][] rows = linearise(inputs);
            error = equilibrate(rows);
            double[] step = leastSquares(rows);
            double length = 0;
            for (int i = 0; i < step.length; i++) {
                inputs[i < states ? i : firstAlpha + surfaces.get(i - states)] -= step[i] * scale(i);
                length = Math.max(length, Math.abs(step[i]));
            }
            travelled += length;
            if (!(length > CONVERGED)) {
                break;
            }
        }
        return error <= SOLVED && travelled < LOST;
    }

    /** Divides each equation by its largest slope, and returns the largest residual that is left. */
    private static double equilibrate(double[][] rows) {
        double error = 0;
        for (double[] row : rows) {
            double largest = 0;
            for (int j = 0; j < rows.length; j++) {
                largest = Math.max(largest, Math.abs(row[j]));
            }
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j] == 0 ? 0 : row[j] / largest;
            }
            error = Math.max(error, Math.abs(row[rows.length]));
        }
        return error;
    }

    /** (JᵀJ + μI) d = Jᵀr by elimination; the matrix is positive definite, so it needs no pivots. */
    private static double[] leastSquares(double[][] rows) {
        int size = rows.length;
        double[][] normal = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (double[] row : rows) {
                for (int j = 0; j <= size && row[i] != 0; j++) {
                    normal[i][j] += row[i] * row[j];
                }
            }
            normal[i][i] = normal[i][i] == 0 ? 1 : normal[i][i] * (1 + DAMPING);
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = 0; i < size; i++) {
                double factor = i == pivot ? 0 : normal[i][pivot] / normal[pivot][pivot];
                for (int j = pivot; j <= size; j++) {
                    normal[i][j] -= factor * normal[pivot][j];
                }
            }
        }
        double[] step = new double[size];
        Arrays.setAll(step, i -> normal[i][size] / normal[i][i]);
        return step;
    }
}
