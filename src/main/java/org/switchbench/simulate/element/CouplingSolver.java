package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.BlockInverse;
import org.switchbench.linear.SparseMatrix;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;

/** Solves the algebraic equations of a mode at one point: the z that keep the held levels still. */
@API(status = INTERNAL)
public final class CouplingSolver {
    private static final int MOST_ITERATIONS = 20;
    private static final double CONVERGED = 4 * Precision.EPSILON;

    /** A correction that has stopped shrinking is rounding if it is below this share of the size of z. */
    private static final double STAGNATED = 1e-11;

    /** ∂rates/∂z, where it was last evaluated. */
    private final SparseKernel matrix;

    private final SparseMatrix part = new SparseMatrix();
    private final BlockInverse factors = new BlockInverse();
    private final SparseMatrix inverse = factors.matrix;
    private final BlockInverse reduced = new BlockInverse();

    /** By pair, its column in {@link #part}. */
    private final int[] places;

    /** By pair, its column in the basis that was inverted last, or −1. */
    private final int[] basisPlaces;

    private final VectorField field;
    private final RoundingScales rounding;
    private final KernelLayout layout;

    private final double[] step;
    private HeldBasis basis = HeldBasis.EMPTY;
    private boolean positiveAtFirst;

    CouplingSolver(VectorField field, RoundingScales rounding) {
        this.field = field;
        this.rounding = rounding;
        layout = field.layout;
        matrix = field.kernels.coupling.copy();
        places = new int[layout.pairs];
        basisPlaces = new int[layout.pairs];
        step = new double[layout.pairs];
    }

    /** Evaluates the matrix, and picks from these held pairs the part that has full rank. */
    public HeldBasis basisAt(KernelPoint point, int[] held) {
        evaluate(point);
        select(held, held);
        return HeldBasis.choose(held, part, layout, rounding);
    }

    private void evaluate(KernelPoint point) {
        matrix.evaluate(point);
    }

    private void select(int[] rows, int[] columns) {
        Arrays.fill(places, -1);
        for (int j = 0; j < columns.length; j++) {
            places[columns[j]] = j;
        }
        part.clear(columns.length);
        for (int row : rows) {
            matrix.copyRow(row, places, part);
        }
    }

    /** Inverts the basis of the evaluated matrix. False if it is singular. */
    public boolean invert(HeldBasis basis) {
        boolean first = basis != this.basis;
        this.basis = basis;
        select(basis.rows(), basis.columns());
        System.arraycopy(places, 0, basisPlaces, 0, places.length);
        if (!factors.invert(part)) {
            this.basis = HeldBasis.EMPTY;
            return false;
        }
        if (first) {
            positiveAtFirst = factors.determinantIsPositive();
        }
        return true;
    }

    /** Whether the determinant has another sign than when this basis was first inverted. */
    public boolean hasChangedSign(HeldBasis wanted) {
        return basis == wanted && factors.determinantIsPositive() != positiveAtFirst;
    }

    /** Whether the mode that was inverted last pushes a held level away once it is disturbed. Returns that pair, or −1. */
    public int repelling(HeldBasis held) {
        if (held.rank() == 0 || !Arrays.equals(held.rows(), held.columns())) {
            return -1;
        }
        // More α lowers the rate of an attracting ψ; more force raises that of a contact.
        int count = held.rank() - (layout.pairs - layout.firstUnknown);
        boolean eliminated = count < held.rank();
        if (count <= 0 || (eliminated && !eliminateUnknowns(count))) {
            return -1;
        }
        boolean positive = (eliminated ? reduced : factors).determinantIsPositive();
        for (int i = 0; i < count; i++) {
            int pair = held.rows()[i];
            double diagonal = eliminated ? reduced.matrix.get(i, i) : matrix.get(pair, pair);
            if (layout.isSwitch(pair)
                    ? diagonal > Precision.DEPENDENT * rounding.size[layout.rate + pair]
                    : diagonal < 0) {
                return pair;
            }
            positive ^= layout.isSwitch(pair);
        }
        return positive ? -1 : held.rows()[0];
    }

    /** With the algebraic unknowns eliminated, the matrix is the inverse of the other pairs' block of the inverse. */
    private boolean eliminateUnknowns(int count) {
        part.clear(count);
        for (int i = 0; i < count; i++) {
            for (int e = inverse.start(i); e < inverse.start(i + 1); e++) {
                if (inverse.column(e) < count) {
                    part.add(inverse.column(e), inverse.value(e));
                }
            }
            part.endRow();
        }
        return reduced.invert(part);
    }

    /** The size of a pair's z, given the terms of the rates that determine it. */
    public double size(int pair) {
        return size(pair, layout.rate);
    }

    /** How far rounding can move a pair's z. */
    double noise(int pair) {
        return Precision.EPSILON * size(pair, layout.outputs);
    }

    /** How much the z can change a pair's rate at a point. */
    public double gain(int pair, KernelPoint point) {
        evaluate(point);
        double sum = 0;
        for (int e = matrix.starts[pair]; e < matrix.starts[pair + 1]; e++) {
            sum += layout.isSwitch(matrix.columns[e]) ? Math.abs(matrix.values[e]) : 0;
        }
        return sum;
    }

    /** Whether its own α can bring a pair's rate to zero, at the point of {@link #gain}. */
    public boolean canHold(int pair, KernelPoint point) {
        double alpha = point.in[layout.z + pair] - point.out[layout.rate + pair] / matrix.get(pair, pair);
        return alpha > 0 && alpha < 1;
    }

    /** The size that a pair's inner level takes on from the levels that a mode holds, at the point of {@link #gain}. */
    public double inherited(int pair, HeldBasis held) {
        if (held != basis) {
            return 0;
        }
        part.clear(basis.rank());
        for (int e = matrix.starts[pair]; e < matrix.starts[pair + 1]; e++) {
            int column = Arrays.binarySearch(basis.columns(), matrix.columns[e]);
            if (column >= 0) {
                part.addRow(matrix.values[e], inverse, column);
            }
        }
        part.endRow();
        return weighed(part, 0, layout.inner);
    }

    /** Σ_i |a_i| × the size of the output that basis row i has in some group of outputs. */
    private double weighed(SparseMatrix byBasisRow, int row, int outputs) {
        double sum = 0;
        for (int e = byBasisRow.start(row); e < byBasisRow.start(row + 1); e++) {
            sum += Math.abs(byBasisRow.value(e)) * rounding.size[outputs + basis.rows()[byBasisRow.column(e)]];
        }
        return sum;
    }

    private double size(int pair, int rates) {
        int column = basis == HeldBasis.EMPTY ? -1 : basisPlaces[pair];
        return (layout.isSwitch(pair) ? 1 : Precision.TINY) + (column < 0 ? 0 : weighed(inverse, column, rates));
    }

    /** One Newton step on an evaluated point, with no α moving by more than a limit. Returns its relative length. */
    public double correct(KernelPoint point, double limit) {
        int rank = basis.rank();
        double share = 1;
        double length = 0;
        for (int j = 0; j < rank; j++) {
            double sum = 0;
            for (int e = inverse.start(j); e < inverse.start(j + 1); e++) {
                sum += inverse.value(e) * point.out[layout.rate + basis.rows()[inverse.column(e)]];
            }
            int pair = basis.columns()[j];
            step[j] = sum;
            double size = size(pair, layout.outputs);
            length += Math.abs(sum) / (size + Math.abs(point.in[layout.z + pair]));
            if (layout.isUnknown(pair)) {
                rounding.setUnknownSize(pair, size);
            }
            if (layout.isSwitch(pair) && share * Math.abs(sum) > limit) {
                share = limit / Math.abs(sum);
            }
        }
        for (int j = 0; j < rank; j++) {
            point.in[layout.z + basis.columns()[j]] -= share * step[j];
        }
        return length;
    }

    public static boolean converged(double length, double previous) {
        return length <= CONVERGED || (length <= STAGNATED && length > previous / 2);
    }

    /** Makes z consistent. With {@code evaluated}, the outputs then belong to the final z. False if that fails. */
    public boolean settle(KernelPoint point, HeldBasis wanted, boolean evaluated) {
        field.evaluate(point);
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (wanted.rank() == 0) {
                return true;
            }
            if (basis != wanted || !field.kernels.linear) {
                evaluate(point);
                if (!invert(wanted)) {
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
