package org.switchbench.nlp;

/** The finite bounds of a {@link StandardForm} as one list: bound k asks for sign[k] (w[variable[k]] − value[k]) ≥ 0. */
final class Bounds {
    /** κ_d of Wächter and Biegler, section 3.7: keeps the barrier from pushing a variable off to infinity. */
    static final double DAMPING = 1e-5;

    final double[] lower;
    final double[] upper;
    final int count;
    final int[] variable;
    final double[] sign;
    final double[] value;
    /** The weight of the linear term that joins the logarithm of a variable's only bound. */
    final double[] damping;

    Bounds(double[] lower, double[] upper) {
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

    double distance(int k, double[] w) {
        return sign[k] * (w[variable[k]] - value[k]);
    }

    /** The barrier function for μ = 1: Σ (damping · d − ln d). */
    double barrier(double[] distance) {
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
