package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.linear.BlockInverse;
import org.switchbench.linear.LinearSolver;
import org.switchbench.linear.SparseMatrix;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.NewtonMatrix;
import org.switchbench.simulate.numerics.Precision;

/** A mode's equations linearised at one point, with the free z eliminated: y' ≈ J y, and the way back onto its surfaces. */
@API(status = INTERNAL)
public final class Linearization {
    private static final int MOST_PROJECTIONS = 12;

    /** The flow f and the held rates r, differentiated by the states and by the free z. */
    private final SparseMatrix fy = new SparseMatrix();

    private final SparseMatrix fz = new SparseMatrix();
    private final SparseMatrix ry = new SparseMatrix();
    private final SparseMatrix rz = new SparseMatrix();

    /** J = f_y − f_z r_z⁻¹ r_y. */
    private final SparseMatrix reduced = new SparseMatrix();

    /** r_z⁻¹; D = f_z r_z⁻¹; and E = r_z⁻¹ r_y. */
    private final BlockInverse inverse = new BlockInverse();

    private final SparseMatrix push = new SparseMatrix();
    private final SparseMatrix response = new SparseMatrix();

    @Nullable
    ActiveSet mode;

    private final VectorField field;
    private final RoundingScales rounding;
    private final KernelLayout layout;
    private final int n;

    /** By column of the Jacobian, its place among the states, and among the free z; or −1. */
    private final int[] statePlaces;

    private final int[] freePlaces;
    private final double[] amountsHeld;
    private final double[] excess;
    private final boolean[] algebraic;
    private final double[] lift;
    private final double[] lifted;
    private final double[] best;

    /** Null unless some level reads an algebraic unknown, which must then follow the states. */
    private final @Nullable UnknownSolver unknowns;

    private double drift;

    public Linearization(VectorField field, RoundingScales rounding) {
        this.field = field;
        this.rounding = rounding;
        layout = field.layout;
        n = layout.states;
        statePlaces = new int[n + layout.pairs];
        Arrays.setAll(statePlaces, k -> k < n ? k : -1);
        freePlaces = new int[statePlaces.length];
        amountsHeld = new double[layout.pairs];
        excess = new double[layout.flow];
        algebraic = new boolean[layout.pairs];
        lift = new double[n];
        lifted = new double[n];
        best = new double[n];
        unknowns = layout.pairs > layout.firstUnknown + layout.unknowns ? field.kernels.unknownSolver() : null;
    }

    /** False if the algebraic equations are singular here. */
    public boolean at(KernelPoint point, ActiveSet mode) {
        this.mode = null;
        SparseKernel jacobian = field.kernels.jacobian;
        jacobian.evaluate(point);
        int rank = mode.basis.rank();
        Arrays.fill(freePlaces, -1);
        for (int k = 0; k < rank; k++) {
            freePlaces[n + mode.basis.columns()[k]] = k;
        }
        ry.clear(n);
        rz.clear(rank);
        for (int pair : mode.basis.rows()) {
            jacobian.copyRow(n + pair, statePlaces, ry);
            jacobian.copyRow(n + pair, freePlaces, rz);
            algebraic[pair] = field.isAlgebraic(pair, point);
        }
        if (!inverse.invert(rz)) {
            return false;
        }
        fy.clear(n);
        fz.clear(rank);
        for (int i = 0; i < n; i++) {
            jacobian.copyRow(i, statePlaces, fy);
            jacobian.copyRow(i, freePlaces, fz);
        }
        push.setProduct(fz, inverse.matrix, rank);
        response.setProduct(inverse.matrix, ry, n);
        reduced.clear(n);
        for (int i = 0; i < n; i++) {
            reduced.addRow(1, fy, i);
            reduced.addProductRow(-1, push, i, ry);
            reduced.endRow();
            rounding.damping[i] = Math.abs(reduced.get(i, i));
        }
        this.mode = mode;
        return true;
    }

    /** About how many iterations new factors cost: one for every eight states, and only a few if they are sparse. */
    int renewalCost() {
        return LinearSolver.isSparse(n, reduced.entries()) ? 2 + reduced.entries() / n : n / 8;
    }

    void factorInto(NewtonMatrix matrix, double h) {
        matrix.factor(reduced, h);
    }

    /** y −= h D r, for the held rates r by row of the basis. */
    void subtractPush(double h, double[] rates, double[] y) {
        for (int k = 0; k < n; k++) {
            y[k] -= h * push.dot(k, rates);
        }
    }

    /** δz = −r_z⁻¹ r − E δy. Returns its length relative to the sizes of the z. */
    double correctAlgebraics(KernelPoint stage, HeldBasis basis, double[] rates, double[] step) {
        int rank = basis.rank();
        double length = 0;
        for (int j = 0; j < rank; j++) {
            int index = layout.z + basis.columns()[j];
            SparseMatrix gains = inverse.matrix;
            double change = gains.dot(j, rates) + response.dot(j, step);
            double size = Precision.TINY;
            for (int e = gains.start(j); e < gains.start(j + 1); e++) {
                size += Math.abs(gains.value(e)) * rounding.rateNoise(basis.rows()[gains.column(e)]);
            }
            for (int e = response.start(j); e < response.start(j + 1); e++) {
                size += Math.abs(response.value(e)) * rounding.scale[response.column(e)];
            }
            stage.in[index] -= change;
            length += Math.abs(change) / (size + Math.abs(stage.in[index]));
        }
        return length;
    }

    /**
     * Removes the drift of the held levels, along the directions in which their z act (Ascher and Petzold), so that the
     * order is kept. Drift within rounding is left unless {@code exactly}. The outputs are stale afterwards.
     *
     * @return false if the linearisation was too old to finish the job
     */
    boolean project(KernelPoint point, ActiveSet mode, boolean exactly) {
        double previous = Double.POSITIVE_INFINITY;
        double least = previous;
        System.arraycopy(point.in, 0, best, 0, n);
        for (int iteration = 0; iteration < MOST_PROJECTIONS; iteration++) {
            if (unknowns != null && highestOrder(mode) > 0) {
                unknowns.solve(point.in);
            }
            field.evaluateLevels(point);
            double worst = 0;
            for (int pair : mode.basis.rows()) {
                for (int depth = 0; depth < order(mode, pair); depth++) {
                    int level = level(pair, depth);
                    excess[level] = point.out[level] - mode.targets[level];
                    worst = Math.max(worst, Math.abs(excess[level]) / (Precision.EPSILON * rounding.size[level]));
                }
            }
            drift = iteration == 0 ? worst : drift;
            // Moving an outer level disturbs the inner ones, so the first rounds may each look worse than the last.
            if (worst < least) {
                least = worst;
                System.arraycopy(point.in, 0, best, 0, n);
            }
            if (!(worst < previous) || worst <= (exactly && iteration == 0 ? 0 : 1)) {
                break;
            }
            previous = iteration < Math.max(1, highestOrder(mode) - 1) ? previous : worst;
            remove(excess, mode, point.in);
        }
        System.arraycopy(best, 0, point.in, 0, n);
        return least <= Precision.VIOLATION;
    }

    /** How far the held levels were from zero before the last projection, in roundings. */
    double drift() {
        return drift;
    }

    /** How many of a pair's levels the states must keep at zero. */
    private int order(ActiveSet mode, int pair) {
        return algebraic[pair] ? 0 : mode.frozen ? 1 : field.equations.chains[pair].length;
    }

    public int highestOrder(ActiveSet mode) {
        int highest = 0;
        for (int pair : mode.basis.rows()) {
            highest = Math.max(highest, order(mode, pair));
        }
        return highest;
    }

    /** The level that is so many integrations from a pair's inner one. */
    private int level(int pair, int depth) {
        int[] chain = field.equations.chains[pair];
        return chain[chain.length - 1 - depth];
    }

    /** Moves y so that the held levels fall by these amounts: by f_yᵏ D for one that is k from its inner level. */
    public void remove(double[] amounts, ActiveSet mode, double[] y) {
        int[] rows = mode.basis.rows();
        int highest = highestOrder(mode);
        Arrays.fill(lifted, 0);
        for (int depth = highest - 1; depth >= 0; depth--) {
            System.arraycopy(lifted, 0, lift, 0, n);
            for (int k = 0; k < rows.length; k++) {
                amountsHeld[k] = depth < order(mode, rows[k]) ? amounts[level(rows[k], depth)] : 0;
            }
            for (int i = 0; i < n; i++) {
                lifted[i] = (depth < highest - 1 ? fy.dot(i, lift) : 0) + push.dot(i, amountsHeld);
            }
        }
        for (int i = 0; i < n; i++) {
            y[i] -= lifted[i];
        }
    }
}
