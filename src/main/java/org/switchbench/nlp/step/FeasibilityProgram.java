package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.form.StandardForm;

/**
 * The program of the restoration phase (Wächter and Biegler, equation 30): minimise ρ Σ (p + n) + √μ/2 ‖D (x − x_R)‖²
 * subject to c(w) − p + n = 0, p ≥ 0 and n ≥ 0. The pair (p, n) of each row follows the original variables.
 */
@API(status = INTERNAL)
public final class FeasibilityProgram extends StandardForm {
    public static final double RHO = 1000;

    private final ScaledProgram original;
    private final double[] reference;
    /** D², with D = 1/max(1, |x_R|). */
    private final double[] weight;

    private double proximity;

    public FeasibilityProgram(ScaledProgram original, double[] w) {
        super(
                original.blocks,
                new FiniteBounds(
                        extend(original.bounds.lower, original.rows, 0, 0),
                        extend(
                                original.bounds.upper,
                                original.rows,
                                Double.POSITIVE_INFINITY,
                                Double.POSITIVE_INFINITY)),
                slackRows(original),
                extend(original.slackSign, original.rows, -1, 1));
        this.original = original;
        reference = Arrays.copyOf(w, blocks.variables);
        weight = new double[reference.length];
        Arrays.setAll(weight, j -> 1 / Math.max(1, reference[j] * reference[j]));
    }

    private static double[] extend(double[] head, int rows, double forP, double forN) {
        double[] all = Arrays.copyOf(head, head.length + 2 * rows);
        for (int k = head.length; k < all.length; k += 2) {
            all[k] = forP;
            all[k + 1] = forN;
        }
        return all;
    }

    private static int[] slackRows(ScaledProgram original) {
        int[] head = original.slackRow;
        int[] all = new int[head.length + 2 * original.rows];
        Arrays.setAll(all, k -> k < head.length ? head[k] : (k - head.length) / 2);
        return all;
    }

    /** Gives p and n, and their multipliers, the best values for the other variables (equation 33). */
    public void centre(Iterate point, double mu) {
        original.residuals(point.w, point.c);
        double a = mu / RHO;
        for (int i = 0; i < rows; i++) {
            double c = point.c[i];
            // (a ± c + √(a² + c²))/2, the smaller one in a form that does not cancel
            double smaller = (a + a * a / (Math.hypot(a, c) + Math.abs(c))) / 2;
            for (int side = 0; side < 2; side++) {
                double value = smaller + Math.max(0, side == 0 ? c : -c);
                int bound = original.bounds.count + 2 * i + side;
                point.w[original.size + 2 * i + side] = value;
                point.distance[bound] = value;
                point.z[bound] = mu / value;
            }
        }
    }

    @Override
    public boolean follow(double mu) {
        proximity = Math.sqrt(mu);
        return true;
    }

    @Override
    public double objective(double[] w) {
        double sum = 0;
        for (int j = 0; j < reference.length; j++) {
            sum += proximity / 2 * weight[j] * (w[j] - reference[j]) * (w[j] - reference[j]);
        }
        for (int j = original.size; j < size; j++) {
            sum += RHO * w[j];
        }
        return sum;
    }

    @Override
    public void gradient(double[] w, double[] gradient) {
        for (int j = 0; j < reference.length; j++) {
            gradient[j] = proximity * weight[j] * (w[j] - reference[j]);
        }
        Arrays.fill(gradient, original.size, size, RHO);
    }

    @Override
    public void residuals(double[] w, double[] c) {
        original.residuals(w, c);
        for (int i = 0; i < rows; i++) {
            c[i] += w[original.size + 2 * i + 1] - w[original.size + 2 * i];
        }
    }

    @Override
    public boolean jacobian(double[] w) {
        return original.jacobian(w);
    }

    @Override
    public void hessian(double[] w, double[] y, double[] diagonal) {
        original.constraintHessian(w, y);
        for (int j = 0; j < reference.length; j++) {
            diagonal[j] += proximity * weight[j];
        }
    }
}
