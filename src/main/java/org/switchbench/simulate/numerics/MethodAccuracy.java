package org.switchbench.simulate.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.fesd.Tableau;

/** How a method's error estimate relates to its true local error, on y' = λy. Both are relative. */
@API(status = INTERNAL)
public final class MethodAccuracy {
    /** The estimate is this times (hλ)^(s+1). */
    private final double estimateConstant;

    /** The local error is this times (hλ)^(p+1), as for a Padé approximant. */
    private final double errorConstant;

    private final int stages;
    private final int order;

    /** The estimate is the defect at the first boundary over {@code shift}. */
    public MethodAccuracy(Tableau tableau, double shift) {
        stages = tableau.stages();
        order = tableau.order();
        double product = 1;
        for (int j = 0; j < stages; j++) {
            product *= tableau.c(j);
        }
        estimateConstant = product / factorial(stages) / shift;
        errorConstant = factorial(stages) * factorial(order - stages) / (factorial(order) * factorial(order + 1));
    }

    public static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    /** The local error for a tolerance: up to a thousand times less, since errors add up. Low orders cannot afford that. */
    public double aim(double tolerance) {
        return tolerance * Math.pow(10, -Math.min(3, 0.625 * (order - 1)));
    }

    /** The hλ for a tolerance, as far as the leading terms tell. The poles of a method of more stages lie further out. */
    public double stride(double tolerance) {
        return Math.min(stages < 5 ? 1 : 2, Math.pow(aim(tolerance) / errorConstant, 1.0 / (order + 1)));
    }

    /** The estimate that a tolerance allows. */
    public double allowed(double tolerance) {
        return estimateConstant * Math.pow(stride(tolerance), stages + 1);
    }

    /** The local error that an estimate stands for. */
    public double error(double estimate) {
        return errorConstant * Math.pow(estimate / estimateConstant, (order + 1.0) / (stages + 1));
    }
}
