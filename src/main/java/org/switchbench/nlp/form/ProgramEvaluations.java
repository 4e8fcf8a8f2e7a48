package org.switchbench.nlp.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.nlp.Nlp;

/**
 * Calls the user's functions at a point given by its free variables, with the fixed ones filled in and the outputs
 * zeroed. Each result is in the program's own numbering, and is overwritten by the next call of its kind.
 */
@API(status = INTERNAL)
public final class ProgramEvaluations {
    public final ProgramLayout layout;

    private final Nlp nlp;
    /** Where each run of free variables with no fixed one between them starts, and where the last one ends. */
    private final int[] runs;

    private final double[] x;
    private final double[] gradient;
    private final double[] g;
    private final double[] multipliers;
    private final double[] jacobian;
    private final double[] hessian;

    public ProgramEvaluations(Nlp nlp, ProgramLayout layout, int jacobianSize, int hessianSize) {
        this.nlp = nlp;
        this.layout = layout;
        runs = runs(layout.variables);
        x = layout.xLower.clone();
        gradient = new double[x.length];
        g = new double[layout.gLower.length];
        multipliers = new double[g.length];
        jacobian = new double[jacobianSize];
        hessian = new double[hessianSize];
    }

    private static int[] runs(int[] variables) {
        int[] ends = new int[variables.length + 1];
        int count = 1;
        for (int j = 1; j <= variables.length; j++) {
            if (j == variables.length || variables[j] > variables[j - 1] + 1) {
                ends[count++] = j;
            }
        }
        return Arrays.copyOf(ends, count);
    }

    public double[] x(double[] w) {
        for (int r = 1; r < runs.length; r++) {
            System.arraycopy(w, runs[r - 1], x, layout.variables[runs[r - 1]], runs[r] - runs[r - 1]);
        }
        return x;
    }

    public double objective(double[] w) {
        return nlp.objective(x(w));
    }

    public double[] gradient(double[] w) {
        Arrays.fill(gradient, 0);
        nlp.gradient(x(w), gradient);
        return gradient;
    }

    public double[] constraints(double[] w) {
        Arrays.fill(g, 0);
        nlp.constraints(x(w), g);
        return g;
    }

    public double[] jacobian(double[] w) {
        Arrays.fill(jacobian, 0);
        nlp.jacobian(x(w), jacobian);
        return jacobian;
    }

    double[] hessian(double[] w, double objectiveWeight, double[] y, double[] rowScale) {
        for (int i = 0; i < y.length; i++) {
            multipliers[layout.rows[i]] = y[i] * rowScale[i];
        }
        Arrays.fill(hessian, 0);
        nlp.hessian(x(w), objectiveWeight, multipliers, hessian);
        return hessian;
    }
}
