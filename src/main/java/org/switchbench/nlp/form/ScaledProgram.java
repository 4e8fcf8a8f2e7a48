package org.switchbench.nlp.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;

/** The user's program in standard form: without fixed variables, with slacks, and scaled by its first gradients. */
@API(status = INTERNAL)
public final class ScaledProgram extends StandardForm {
    /** Functions are scaled down until no first derivative exceeds this (Wächter and Biegler, section 3.8). */
    public static final double LARGEST_GRADIENT = 100;

    private static final double SMALLEST_SCALE = 1e-8;

    /** Inequalities are widened by this share of the tolerance, so that even x y ≤ 0 with x, y ≥ 0 has an interior. */
    private static final double RELAXATION = 1e-2;

    public final ProgramLayout layout;
    public final double objectiveScale;
    public final double[] rowScale;

    private final ProgramEvaluations functions;
    private final double[] target;

    private ScaledProgram(
            ProgramEvaluations functions, KktBlocks blocks, double objectiveScale, double[] rowScale, double room) {
        super(
                blocks,
                bounds(functions.layout, rowScale, room),
                functions.layout.slackRows,
                new double[functions.layout.slackRows.length]);
        this.functions = functions;
        this.objectiveScale = objectiveScale;
        this.rowScale = rowScale;
        layout = functions.layout;
        Arrays.fill(slackSign, -1);
        target = new double[rows];
        Arrays.setAll(target, i -> layout.gLower[layout.rows[i]]);
        for (int row : slackRow) {
            target[row] = 0;
        }
    }

    /** Takes the scales from the derivatives at the free variables given. */
    public static ScaledProgram at(double[] w, ProgramEvaluations functions, KktBlocks blocks, double tolerance) {
        double[] gradient = functions.gradient(w);
        double largest = 0;
        for (int j : functions.layout.variables) {
            largest = Math.max(largest, Math.abs(gradient[j]));
        }
        double[] rowScale = new double[blocks.rows];
        Arrays.fill(rowScale, 1);
        blocks.setJacobian(functions.jacobian(w), rowScale);
        Arrays.setAll(rowScale, i -> scaleFor(blocks.largestInRow(i)));
        return new ScaledProgram(functions, blocks, scaleFor(largest), rowScale, RELAXATION * tolerance);
    }

    private static double scaleFor(double largest) {
        return Double.isFinite(largest) ? Vectors.clamp(LARGEST_GRADIENT / largest, SMALLEST_SCALE, 1) : 1;
    }

    private static FiniteBounds bounds(ProgramLayout layout, double[] rowScale, double room) {
        int n = layout.variables.length;
        double[] lower = new double[n + layout.slackRows.length];
        double[] upper = new double[lower.length];
        for (int j = 0; j < n; j++) {
            lower[j] = layout.xLower[layout.variables[j]];
            upper[j] = layout.xUpper[layout.variables[j]];
        }
        for (int s = 0; s < layout.slackRows.length; s++) {
            int row = layout.slackRows[s];
            lower[n + s] = rowScale[row] * (layout.gLower[layout.rows[row]] - room);
            upper[n + s] = rowScale[row] * (layout.gUpper[layout.rows[row]] + room);
        }
        return new FiniteBounds(lower, upper);
    }

    @Override
    public double objective(double[] w) {
        return objectiveScale * functions.objective(w);
    }

    @Override
    public void gradient(double[] w, double[] gradient) {
        double[] full = functions.gradient(w);
        for (int j = 0; j < blocks.variables; j++) {
            gradient[j] = objectiveScale * full[layout.variables[j]];
        }
    }

    @Override
    public void residuals(double[] w, double[] c) {
        double[] g = functions.constraints(w);
        for (int i = 0; i < rows; i++) {
            c[i] = rowScale[i] * (g[layout.rows[i]] - target[i]);
        }
        for (int s = 0; s < slackRow.length; s++) {
            c[slackRow[s]] -= w[blocks.variables + s];
        }
    }

    @Override
    public boolean jacobian(double[] w) {
        return blocks.setJacobian(functions.jacobian(w), rowScale);
    }

    @Override
    public void hessian(double[] w, double[] y, double[] diagonal) {
        blocks.setHessian(functions.hessian(w, objectiveScale, y, rowScale));
    }

    /** Puts the Hessian of yᵀc alone into the blocks. */
    public void constraintHessian(double[] w, double[] y) {
        blocks.setHessian(functions.hessian(w, 0, y, rowScale));
    }

    /** The largest residual in the program's own units. */
    public double unscaledViolation(double[] c) {
        double largest = 0;
        for (int i = 0; i < rows; i++) {
            largest = Math.max(largest, Math.abs(c[i]) / rowScale[i]);
        }
        return largest;
    }
}
