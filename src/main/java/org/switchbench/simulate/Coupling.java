package org.switchbench.simulate;

import java.util.Arrays;

/** Solves the algebraic equations of a mode at one point: the z that keep the held levels still. */
final class Coupling {
    private static final int MOST_ITERATIONS = 20;
    private static final double CONVERGED = 4 * Rounding.EPSILON;

    /** A correction that has stopped shrinking is rounding if it is below this share of the size of z. */
    private static final double STAGNATED = 1e-11;

    /** ∂rates/∂z by rows, where it was last evaluated. */
    final double[] matrix;

    final Lu lu = new Lu();

    private final Field field;
    private final Rounding rounding;
    private final Layout layout;
    private final double[] inverse;
    private final double[] step;
    private Basis basis = Basis.EMPTY;
    private boolean positiveAtFirst;

    Coupling(Field field, Rounding rounding) {
        this.field = field;
        this.rounding = rounding;
        layout = field.layout;
        matrix = new double[layout.pairs * layout.pairs];
        inverse = new double[matrix.length];
        step = new double[layout.pairs];
    }

    void evaluate(Point point) {
        field.kernels.coupling.evaluate(point, matrix, layout.pairs);
    }

    /** Inverts the basis of the evaluated matrix. False if it is singular. */
    boolean invert(Basis basis) {
        boolean first = basis != this.basis;
        this.basis = basis;
        int rank = basis.rank();
        double[] square = lu.reset(rank);
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j < rank; j++) {
                square[i * rank + j] = matrix[basis.rows()[i] * layout.pairs + basis.columns()[j]];
            }
        }
        if (!lu.factor()) {
            return false;
        }
        lu.invert(inverse);
        if (first) {
            positiveAtFirst = lu.determinantIsPositive();
        }
        return true;
    }

    /** Whether the determinant has another sign than when this basis was first inverted. */
    boolean hasChangedSign(Basis wanted) {
        return basis == wanted && lu.determinantIsPositive() != positiveAtFirst;
    }

    /** The size of a pair's z, given the rounding in the rates that determine it. */
    double size(int pair) {
        int column = Arrays.binarySearch(basis.columns(), pair);
        double sum = layout.isSwitch(pair) ? 1 : Rounding.TINY;
        for (int i = 0; column >= 0 && i < basis.rank(); i++) {
            sum += Math.abs(inverse[column * basis.rank() + i]) * rounding.size[layout.rate + basis.rows()[i]];
        }
        return sum;
    }

    /** One Newton step on an evaluated point, with no α moving by more than a limit. Returns its relative length. */
    double correct(Point point, double limit) {
        int rank = basis.rank();
        double share = 1;
        double length = 0;
        for (int j = 0; j < rank; j++) {
            double sum = 0;
            for (int i = 0; i < rank; i++) {
                sum += inverse[j * rank + i] * point.out[layout.rate + basis.rows()[i]];
            }
            int pair = basis.columns()[j];
            step[j] = sum;
            length += Math.abs(sum) / (size(pair) + Math.abs(point.in[layout.z + pair]));
            if (layout.isSwitch(pair) && share * Math.abs(sum) > limit) {
                share = limit / Math.abs(sum);
            }
        }
        for (int j = 0; j < rank; j++) {
            point.in[layout.z + basis.columns()[j]] -= share * step[j];
        }
        return length;
    }

    static boolean converged(double length, double previous) {
        return length <= CONVERGED || (length <= STAGNATED && length > previous / 2);
    }

    /** Makes z consistent. With {@code evaluated}, the outputs then belong to the final z. False if that fails. */
    boolean settle(Point point, Basis wanted, boolean evaluated) {
        field.evaluate(point);
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (wanted.rank() == 0) {
                return true;
            }
            if (basis != wanted || !field.kernels.linear) {
                evaluate(point);
                if (!invert(wanted)) {
                    basis = Basis.EMPTY;
                    return false;
                }
            }
            double length = correct(point, Double.POSITIVE_INFINITY);
            if (converged(length, previous)) {
                return true;
            }
            if (evaluated || !field.kernels.ratesAffineInZ) {
                field.evaluate(point);
            }
            if (field.kernels.ratesAffineInZ || Double.isNaN(length)) {
                return Double.isFinite(length);
            }
            previous = length;
        }
        return false;
    }
}
