package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.KktBlocks;
import org.switchbench.nlp.form.StandardForm;
import org.switchbench.nlp.sparse.LdlFactors;
import org.switchbench.nlp.sparse.RowPattern;
import org.switchbench.nlp.sparse.SparseLdl;
import org.switchbench.nlp.sparse.SymmetricMatrix;

/**
 * The Newton system [H + Σ + δw W, Aᵀ; A, −δc I] of a {@link StandardForm}, with W positive and diagonal. The slacks are eliminated into the diagonal
 * of their rows, so that a program and its restoration share one pattern. Vectors hold the variables, then the rows.
 */
@API(status = INTERNAL)
public final class KktSystem {
    /** What the eigenvalues say. A descent step needs as many negative ones as there are rows, and no zero. */
    public enum Inertia {
        CORRECT,
        NEGATIVE_CURVATURE,
        SINGULAR
    }

    /** Pivoting starts loose, for sparsity, and is tightened when refinement fails. */
    private static final double LOOSEST_THRESHOLD = 1e-6;

    private static final double TIGHTEST_THRESHOLD = 1e-2;

    /** Relative residuals at which refinement stops, and above which the solution is of no use: IPOPT's values. */
    private static final double ACCURATE = 1e-10;

    private static final double USABLE = 1e-5;
    private static final int MAX_REFINEMENTS = 10;
    /** The scales of the last attempt serve until δw has grown by this factor. */
    private static final double RESCALE = 100;

    /**
     * The share of δw that all variables get alike. The rest goes where the Hessian may be indefinite, so that negative
     * curvature at a few switches does not damp the steps of the whole trajectory.
     */
    private static final double EVEN_SHARE = 1e-3;

    private final KktBlocks blocks;
    private final SymmetricMatrix matrix;
    private final SparseLdl ldl;
    private final double[] scale;

    private final double[] deficit;
    private final double[] b;
    private final double[] x;
    private final double[] residual;
    private LdlFactors factors = new LdlFactors(0, 0);
    private double[] slackInverse = new double[0];
    private boolean deficitKnown;
    private double threshold;
    private double scaledFor;
    private int factorizations;

    public KktSystem(KktBlocks blocks, int[] slackRows) {
        this.blocks = blocks;
        matrix = new SymmetricMatrix(blocks.pattern);
        ldl = new SparseLdl(matrix, PivotPairing.of(blocks, slackRows));
        scale = new double[matrix.size()];

        deficit = new double[blocks.variables];
        b = new double[matrix.size()];
        x = new double[matrix.size()];
        residual = new double[matrix.size()];
    }

    /** Forgets the last solve. */
    public void reset() {
        threshold = LOOSEST_THRESHOLD;
        factorizations = 0;
    }

    public int factorizations() {
        return factorizations;
    }

    /** Returns false if pivoting is as careful as it can be already. */
    boolean tightenPivoting() {
        boolean possible = threshold < TIGHTEST_THRESHOLD;
        threshold = Math.min(TIGHTEST_THRESHOLD, 100 * threshold);
        return possible;
    }

    /** Factorises the system. It is "again" if only δw has changed since the last call. */
    public Inertia factorize(StandardForm form, double[] sigma, double deltaW, double deltaC, boolean again) {
        int n = blocks.variables;
        double[] diagonal = matrix.diagonal;
        deficitKnown &= again;
        if (deltaW > 0 && !deficitKnown) {
            blocks.relativeDeficit(sigma, deficit);
            deficitKnown = true;
        }
        Arrays.fill(diagonal, n, diagonal.length, -deltaC);
        eliminateSlacks(form, sigma, deltaW);
        boolean rescale = !again || deltaW > RESCALE * Math.max(1, scaledFor);
        scaledFor = rescale ? deltaW : scaledFor;
        load(sigma, deltaW, rescale);
        factorizations++;
        factors = ldl.factorize(threshold);
        if (factors.zeroEigenvalues() > 0 || factors.negativeEigenvalues() < blocks.rows) {
            return Inertia.SINGULAR;
        }
        return factors.negativeEigenvalues() == blocks.rows ? Inertia.CORRECT : Inertia.NEGATIVE_CURVATURE;
    }

    private void eliminateSlacks(StandardForm form, double[] sigma, double deltaW) {
        int n = blocks.variables;
        double[] diagonal = matrix.diagonal;
        if (slackInverse.length < form.slackRow.length) {
            slackInverse = new double[form.slackRow.length];
        }
        for (int s = 0; s < form.slackRow.length; s++) {
            slackInverse[s] = 1 / (sigma[n + s] + deltaW * EVEN_SHARE);
            diagonal[n + form.slackRow[s]] -= slackInverse[s];
        }
    }

    /** Completes the scaled matrix. Unless it is rescaled, only its diagonal changes. */
    private void load(double[] sigma, double deltaW, boolean rescale) {
        for (int i = 0; i < scale.length; i++) {
            double diagonal = i < blocks.variables
                    ? blocks.hessianDiagonal(i) + sigma[i] + deltaW * (EVEN_SHARE + (1 - EVEN_SHARE) * deficit[i])
                    : matrix.diagonal[i];
            if (rescale) {
                equilibrate(i, diagonal);
            }
            matrix.diagonal[i] = diagonal * (scale[i] * scale[i]);
        }
    }

    /**
     * Scales down a variable whose barrier term is large, or brings a row's largest entry to one. Below the diagonal it
     * holds earlier unknowns only, whose scales are known by then.
     */
    private void equilibrate(int i, double diagonal) {
        if (i < blocks.variables) {
            scale[i] = Math.abs(diagonal) > 1 ? 1 / Math.sqrt(Math.abs(diagonal)) : 1;
        } else {
            scale[i] = rowScale(i, Math.sqrt(-diagonal));
        }
        scaleRow(i);
    }

    private double rowScale(int i, double least) {
        RowPattern pattern = blocks.pattern;
        long size = Vectors.sizeBits(least);
        for (int k = pattern.start[i]; k < pattern.start[i + 1]; k++) {
            size = Math.max(size, Vectors.sizeBits(blocks.values[k] * scale[pattern.column[k]]));
        }
        return size > 0 ? 1 / Double.longBitsToDouble(size) : 1;
    }

    private void scaleRow(int i) {
        RowPattern pattern = blocks.pattern;
        for (int k = pattern.start[i]; k < pattern.start[i + 1]; k++) {
            matrix.below[k] = blocks.values[k] * scale[i] * scale[pattern.column[k]];
        }
    }

    /** Solves without refinement. */
    public void estimate(StandardForm form, double[] rhs, double[] solution) {
        reduce(form, rhs);
        Vectors.copy(b, x);
        factors.solve(x);
        expand(form, rhs, solution);
    }

    /** Improves an estimate by iterative refinement, and returns whether it is then good enough to use. */
    boolean refine(StandardForm form, double[] rhs, double[] solution) {
        reduce(form, rhs);
        int n = blocks.variables;
        for (int i = 0; i < x.length; i++) {
            x[i] = solution[i < n ? i : i + form.slackRow.length] / scale[i];
        }
        double size = Vectors.largest(b);
        double error = relativeResidual(size);
        for (int k = 0; k < MAX_REFINEMENTS && error > ACCURATE; k++) {
            factors.solve(residual);
            Vectors.addScaled(x, 1, residual, 0, x);
            double before = error;
            error = relativeResidual(size);
            if (error > before / 2) {
                break;
            }
        }
        expand(form, rhs, solution);
        return error <= USABLE;
    }

    private double relativeResidual(double size) {
        matrix.residual(b, x, residual);
        // A huge solution must not excuse a large residual, so it counts for a million right-hand sides at most.
        return Vectors.largest(residual) / (Math.min(Vectors.largest(x), 1e6 * size) + size + Double.MIN_NORMAL);
    }

    private void reduce(StandardForm form, double[] rhs) {
        int n = blocks.variables;
        System.arraycopy(rhs, 0, b, 0, n);
        System.arraycopy(rhs, form.size, b, n, blocks.rows);
        for (int s = 0; s < form.slackRow.length; s++) {
            b[n + form.slackRow[s]] -= form.slackSign[s] * slackInverse[s] * rhs[n + s];
        }
        Vectors.multiply(b, scale);
    }

    /** Unscales x, which is then spent, and adds the slacks. */
    private void expand(StandardForm form, double[] rhs, double[] solution) {
        int n = blocks.variables;
        Vectors.multiply(x, scale);
        System.arraycopy(x, 0, solution, 0, n);
        System.arraycopy(x, n, solution, form.size, blocks.rows);
        // (Σ + δw) Δs ± Δy = r
        for (int s = 0; s < form.slackRow.length; s++) {
            solution[n + s] =
                    slackInverse[s] * (rhs[n + s] - form.slackSign[s] * solution[form.size + form.slackRow[s]]);
        }
    }
}
