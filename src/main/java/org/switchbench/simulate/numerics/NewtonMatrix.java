package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.fesd.Tableau;
import org.switchbench.linear.LinearSolver;
import org.switchbench.linear.SparseMatrix;

/** The matrix A⁻¹ ⊗ I − I ⊗ hJ of the simplified Newton iteration, factorised in the blocks of its {@link Spectrum}. */
@API(status = INTERNAL)
public final class NewtonMatrix {
    /** For an order of magnitude, factors serve for steps that differ by this factor. */
    private static final double NEAR = 4;

    private final Spectrum spectrum;
    private final LinearSolver[] blocks;
    private final double[][] work;
    private final double filterShift;
    private double step;

    public NewtonMatrix(Tableau tableau, int states) {
        spectrum = Spectrum.of(tableau);
        blocks = new LinearSolver[spectrum.eigenvalues.size()];
        work = new double[tableau.stages()][states];
        filterShift = Math.hypot(
                spectrum.eigenvalues.get(0).re(), spectrum.eigenvalues.get(0).im());
    }

    public boolean isFactoredNear(double h) {
        return h < NEAR * step && step < NEAR * h;
    }

    public void factor(SparseMatrix jacobian, double h) {
        step = h;
        for (int k = 0; k < blocks.length; k++) {
            Spectrum.Complex shift = spectrum.eigenvalues.get(k);
            blocks[k] = LinearSolver.suiting(jacobian, shift.re(), shift.im(), blocks[k]);
            blocks[k].factor(jacobian, h);
        }
    }

    /** Solves in place, for one vector a stage. */
    public void solve(double[][] vectors) {
        StageWeights.combine(spectrum.inverse, vectors, work);
        // Only an odd number of stages has a real eigenvalue.
        int real = work.length % 2;
        if (real == 1) {
            blocks[0].solve(work[0]);
        }
        for (int k = real; k < blocks.length; k++) {
            blocks[k].solve(work[2 * k - real], work[2 * k - real + 1]);
        }
        StageWeights.combine(spectrum.basis, work, vectors);
    }

    /** The |λ| of {@link #filter}. */
    public double filterShift() {
        return filterShift;
    }

    /** Applies Re (I − hJ/λ)⁻¹, which leaves slow components alone and takes stiff ones down to their true size. */
    public void filter(double[] vector) {
        Spectrum.Complex shift = spectrum.eigenvalues.get(0);
        for (int i = 0; i < vector.length; i++) {
            work[0][i] = vector[i] * shift.im();
            vector[i] *= shift.re();
        }
        if (shift.im() == 0) {
            blocks[0].solve(vector);
        } else {
            blocks[0].solve(vector, work[0]);
        }
    }
}
