package org.switchbench.nlp.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The finite bounds of a {@link StandardForm} as one list: bound k asks for sign[k] (w[variable[k]] − value[k]) ≥ 0. */
@API(status = INTERNAL)
public final class FiniteBounds {
    /** κ_d of Wächter and Biegler, section 3.7: keeps the barrier from pushing a variable off to infinity. */
    public static final double DAMPING = 1e-5;

    public final double[] lower;
    public final double[] upper;
    public final int count;
    public final int[] variable;
    public final double[] sign;
    public final double[] value;
    /** The weight of the linear term that joins the logarithm of a variable's only bound. */
    public final double[] damping;

    public FiniteBounds(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
        int[] sides = new int[2 * lower.length];
        int finite = 0;
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > Double.NEGATIVE_INFINITY) {
                sides[finite++] = 2 * j;
            }
            if (upper[j] < Double.POSITIVE_INFINITY) {
                sides[finite++] = 2 * j + 1;
            }
        }
        count = finite;
        variable = new int[count];
        sign = new double[count];
        value = new double[count];
        damping = new double[count];
        for (int k = 0; k < count; k++) {
            set(k, sides[k] / 2, sides[k] % 2 == 0);
        }
    }

    private void set(int k, int j, boolean isLower) {
        variable[k] = j;
        sign[k] = isLower ? 1 : -1;
        value[k] = isLower ? lower[j] : upper[j];
        damping[k] = Double.isFinite(upper[j] - lower[j]) ? 0 : DAMPING;
    }

    public double distance(int k, double[] w) {
        return sign[k] * (w[variable[k]] - value[k]);
    }

    /** The barrier function for μ = 1: Σ (damping · d − ln d). */
    public double barrier(double[] distance) {
        double sum = 0;
        double product = 1;
        for (int k = 0; k < count; k++) {
            sum += damping[k] * distance[k];
            // One logarithm serves as many factors as fit in a double.
            product *= distance[k];
            if (product < 1e-100 || product > 1e100) {
                sum -= Math.log(product);
                product = 1;
            }
        }
        return sum - Math.log(product);
    }
}
