package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.fesd.Tableau;

/** The matrix A⁻¹ ⊗ I − I ⊗ hJ of the simplified Newton iteration, factorised in the blocks of its {@link Spectrum}. */
@API(status = INTERNAL)
public final class NewtonMatrix {
    /** For an order of magnitude, factors serve for steps that differ by this factor. */
    private static final double NEAR = 4;

    private final Spectrum spectrum;
    private final ShiftedLu[] blocks;
    private final double[][] work;
    private final double filterShift;
    private double step;

    public NewtonMatrix(Tableau tableau, int states) {
        spectrum = Spectrum.of(tableau);
        blocks = new ShiftedLu[spectrum.eigenvalues.size()];
        Arrays.setAll(blocks, k -> new ShiftedLu(spectrum.eigenvalues.get(k), states));
        work = new double[tableau.stages()][states];
        filterShift = Math.hypot(
                spectrum.eigenvalues.get(0).re(), spectrum.eigenvalues.get(0).im());
    }

    public boolean isFactoredNear(double h) {
        return h < NEAR * step && step < NEAR * h;
    }

    public void factor(double[] jacobian, double h) {
        step = h;
        for (ShiftedLu block : blocks) {
            block.factor(jacobian, h);
        }
    }

    /** Solves in place, for one vector a stage. */
    public void solve(double[][] vectors) {
        StageWeights.combine(spectrum.inverse, vectors, work);
        int column = 0;
        for (ShiftedLu block : blocks) {
            if (block.width() == 1) {
                block.solve(work[column]);
            } else {
                block.solve(work[column], work[column + 1]);
            }
            column += block.width();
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
        if (blocks[0].width() == 1) {
            blocks[0].solve(vector);
        } else {
            blocks[0].solve(vector, work[0]);
        }
    }
}
