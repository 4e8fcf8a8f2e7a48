package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.LinearSolver;
import org.switchbench.linear.Lu;
import org.switchbench.linear.SparseMatrix;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.StageWeights;

/**
 * The exact Jacobian of one element's equations, Z_i = h Σ_j a_ij f_j and some outputs = 0 at each stage, in the
 * increments and some z. It serves sensitivities and time-stepping, where each stage has its own sides.
 */
@API(status = INTERNAL)
public final class StageSystem {
    /** Up to this many unknowns a stage, the dense factors are as quick. */
    private static final int DENSE_STATES = 16;

    private final KernelLayout layout;
    private final StageWeights method;
    private final SparseKernel tangent;
    private final SparseMatrix matrix = new SparseMatrix();
    private final Lu lu = new Lu();
    private final LinearSolver sparseLu = LinearSolver.sparse(0, 0);
    private boolean sparse;

    /** By added equation, stage × outputs + output. */
    private final int[] added;

    private final double[][] entries;

    /** By stage: the equation that each output is, and the unknown that each input is, or −1. */
    private final int[][] equationOf;

    private final int[][] unknownOf;
    private final double[][] outputs;
    private final double[] vector;
    private int size;
    private double h;

    public StageSystem(VectorField field, StageWeights method) {
        this.method = method;
        layout = field.layout;
        tangent = field.kernels.tangent();
        entries = new double[method.count][tangent.values.length];
        equationOf = new int[method.count][layout.outputs + layout.contacts];
        unknownOf = new int[method.count][layout.inputs];
        outputs = new double[method.count][layout.outputs + layout.contacts];
        vector = new double[method.count * (layout.states + layout.pairs)];
        added = new int[vector.length];
    }

    /** Starts anew, with only the increments as unknowns. */
    public void clear() {
        size = method.count * layout.states;
        for (int i = 0; i < method.count; i++) {
            Arrays.fill(equationOf[i], -1);
            Arrays.fill(unknownOf[i], -1);
            for (int k = 0; k < layout.states; k++) {
                unknownOf[i][k] = i * layout.states + k;
            }
        }
    }

    /** Adds the equation that an output is zero at a stage, and a pair's z there as an unknown. */
    public void constrain(int stage, int output, int pair) {
        equationOf[stage][output] = size;
        added[size] = stage * layout.outputs + output;
        unknownOf[stage][layout.z + pair] = size++;
    }

    /** {@code damping}, by output, is subtracted on the diagonal of each added equation. False if singular. */
    public boolean factor(FiniteElement element, double[] damping) {
        h = element.h;
        for (int j = 0; j < method.count; j++) {
            tangent.evaluate(element.stages[j]);
            System.arraycopy(tangent.values, 0, entries[j], 0, entries[j].length);
        }
        matrix.clear(size);
        for (int row = 0; row < size; row++) {
            if (row < method.count * layout.states) {
                matrix.add(row, 1);
                for (int j = 0; j < method.count; j++) {
                    add(j, layout.flow + row % layout.states, -h * method.tableau.a(row / layout.states, j));
                }
            } else {
                int output = added[row] % layout.outputs;
                add(added[row] / layout.outputs, output, 1);
                matrix.add(row, output < damping.length ? -damping[output] : 0);
            }
            matrix.endRow();
        }
        sparse = size > method.count * DENSE_STATES && LinearSolver.isSparse(size, matrix.entries());
        return sparse ? sparseLu.factor(matrix, -1) : lu.factor(matrix);
    }

    /** Adds a multiple of an output's slopes at a stage to the open row. */
    private void add(int stage, int output, double factor) {
        for (int e = tangent.starts[output]; e < tangent.starts[output + 1]; e++) {
            int unknown = unknownOf[stage][tangent.columns[e]];
            if (unknown >= 0) {
                matrix.add(unknown, factor * entries[stage][e]);
            }
        }
    }

    private void solve() {
        if (sparse) {
            sparseLu.solve(vector);
        } else {
            lu.solve(vector);
        }
    }

    /** The Newton correction of an element whose stages are evaluated; read it with {@link #change}. */
    public void correct(FiniteElement element) {
        for (int i = 0; i < method.count; i++) {
            System.arraycopy(element.stages[i].out, 0, outputs[i], 0, layout.outputs);
        }
        gather();
        for (int k = 0; k < method.count * layout.states; k++) {
            vector[k] -= element.increments[k / layout.states][k % layout.states];
        }
        solve();
    }

    public double change(int stage, int input) {
        return unknownOf[stage][input] < 0 ? 0 : vector[unknownOf[stage][input]];
    }

    /** Carries a variation of the inputs at the first boundary to the second. */
    public void propagate(double[] variation) {
        for (int i = 0; i < method.count; i++) {
            tangent.multiply(entries[i], variation, outputs[i]);
        }
        gather();
        solve();
        for (int k = 0; k < method.count * layout.states; k++) {
            variation[k % layout.states] += method.end[k / layout.states] * vector[k];
        }
    }

    private void gather() {
        for (int i = 0; i < method.count; i++) {
            for (int k = 0; k < layout.states; k++) {
                double sum = 0;
                for (int j = 0; j < method.count; j++) {
                    sum += method.tableau.a(i, j) * outputs[j][layout.flow + k];
                }
                vector[i * layout.states + k] = h * sum;
            }
            for (int output = 0; output < layout.outputs; output++) {
                if (equationOf[i][output] >= 0) {
                    vector[equationOf[i][output]] = -outputs[i][output];
                }
            }
        }
    }
}
