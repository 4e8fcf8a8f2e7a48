package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.linear.Lu;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.NewtonMatrix;
import org.switchbench.simulate.numerics.Precision;

/** A mode's equations linearised at one point, with the free z eliminated: y' ≈ J y, and the way back onto its surfaces. */
@API(status = INTERNAL)
public final class Linearization {
    private static final int MOST_PROJECTIONS = 12;

    /** J = f_y − f_z r_z⁻¹ r_y, by rows. */
    private final double[] reduced;

    /** r_z⁻¹; D = f_z r_z⁻¹; and E = r_z⁻¹ r_y. All by rows, for the rank of the basis. */
    private final double[] inverse;

    private final double[] push;
    private final double[] response;

    @Nullable
    ActiveSet mode;

    private final VectorField field;
    private final RoundingScales rounding;
    private final KernelLayout layout;
    private final int n;
    private final int width;
    private final double[] jacobian;
    private final double[] excess;
    private final boolean[] algebraic;
    private final double[] lift;
    private final double[] lifted;
    private final double[] best;
    private final Lu lu = new Lu();
    /** Null unless some level reads an algebraic unknown, which must then follow the states. */
    private final @Nullable UnknownSolver unknowns;

    private double drift;

    public Linearization(VectorField field, RoundingScales rounding) {
        this.field = field;
        this.rounding = rounding;
        layout = field.layout;
        n = layout.states;
        width = n + layout.pairs;
        jacobian = new double[width * width];
        reduced = new double[n * n];
        inverse = new double[layout.pairs * layout.pairs];
        push = new double[n * layout.pairs];
        response = new double[push.length];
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
        field.kernels.jacobian.evaluate(point, jacobian, width);
        int[] rows = mode.basis.rows();
        int[] columns = mode.basis.columns();
        int rank = rows.length;
        double[] square = lu.reset(rank);
        for (int k = 0; k < rank * rank; k++) {
            square[k] = jacobian[(n + rows[k / rank]) * width + n + columns[k % rank]];
        }
        if (!lu.factor()) {
            return false;
        }
        lu.invert(inverse);
        for (int pair : rows) {
            algebraic[pair] = field.isAlgebraic(pair, point);
        }
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < rank; k++) {
                push[i * rank + k] = 0;
                response[k * n + i] = 0;
                for (int l = 0; l < rank; l++) {
                    push[i * rank + k] += jacobian[i * width + n + columns[l]] * inverse[l * rank + k];
                    response[k * n + i] += inverse[k * rank + l] * jacobian[(n + rows[l]) * width + i];
                }
            }
            System.arraycopy(jacobian, i * width, reduced, i * n, n);
            for (int k = 0; k < rank; k++) {
                for (int j = 0; j < n; j++) {
                    reduced[i * n + j] -= push[i * rank + k] * jacobian[(n + rows[k]) * width + j];
                }
            }
            rounding.damping[i] = Math.abs(reduced[i * n + i]);
        }
        this.mode = mode;
        return true;
    }

    void factorInto(NewtonMatrix matrix, double h) {
        matrix.factor(reduced, h);
    }

    /** y −= h D r, for the held rates r by row of the basis. */
    void subtractPush(double h, double[] rates, HeldBasis basis, double[] y) {
        int rank = basis.rank();
        for (int l = 0; l < rank; l++) {
            for (int k = 0; k < n; k++) {
                y[k] -= h * push[k * rank + l] * rates[l];
            }
        }
    }

    /** δz = −r_z⁻¹ r − E δy. Returns its length relative to the sizes of the z. */
    double correctAlgebraics(KernelPoint stage, HeldBasis basis, double[] rates, double[] step) {
        int rank = basis.rank();
        double length = 0;
        for (int j = 0; j < rank; j++) {
            int index = layout.z + basis.columns()[j];
            double change = 0;
            double size = Precision.TINY;
            for (int l = 0; l < rank; l++) {
                change += inverse[j * rank + l] * rates[l];
                size += Math.abs(inverse[j * rank + l]) * rounding.rateNoise(basis.rows()[l]);
            }
            for (int k = 0; k < n; k++) {
                change += response[j * n + k] * step[k];
                size += Math.abs(response[j * n + k]) * rounding.scale[k];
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
            for (int i = 0; i < n; i++) {
                lifted[i] = 0;
                for (int j = 0; depth < highest - 1 && j < n; j++) {
                    lifted[i] += jacobian[i * width + j] * lift[j];
                }
                for (int k = 0; k < rows.length; k++) {
                    lifted[i] += depth < order(mode, rows[k])
                            ? push[i * rows.length + k] * amounts[level(rows[k], depth)]
                            : 0;
                }
            }
        }
        for (int i = 0; i < n; i++) {
            y[i] -= lifted[i];
        }
    }
}
