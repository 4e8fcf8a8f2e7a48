package org.switchbench.nlp;

import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.ProgramEvaluations;
import org.switchbench.nlp.form.ProgramLayout;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.step.Iterate;

/** Turns an iterate back into the program's own numbering and units. */
final class Solutions {
    private final ProgramEvaluations functions;
    private final ProgramLayout layout;
    private final Sparsity jacobian;
    private final double[] multipliers;
    private final double[] lower;
    private final double[] upper;

    Solutions(ProgramEvaluations functions, Sparsity jacobian) {
        this.functions = functions;
        this.jacobian = jacobian;
        layout = functions.layout;
        multipliers = new double[layout.gLower.length];
        lower = new double[layout.xLower.length];
        upper = new double[layout.xLower.length];
    }

    /** For a solve that could not begin. */
    NlpSolution unstarted(NlpStatus status, double[] free) {
        return at(status, free, Double.POSITIVE_INFINITY, 0, 0, 0);
    }

    NlpSolution of(
            NlpStatus status,
            ScaledProgram program,
            Iterate point,
            double error,
            double mu,
            int iterations,
            int factorizations) {
        for (int i = 0; i < program.rows; i++) {
            multipliers[layout.rows[i]] = point.y[i] * program.rowScale[i] / program.objectiveScale;
        }
        FiniteBounds bounds = program.bounds;
        for (int k = 0; k < bounds.count && bounds.variable[k] < layout.variables.length; k++) {
            (bounds.sign[k] > 0 ? lower : upper)[layout.variables[bounds.variable[k]]] =
                    point.z[k] / program.objectiveScale;
        }
        if (layout.variables.length < lower.length) {
            balanceFixedVariables(point.w);
        }
        return at(status, point.w, error, mu, iterations, factorizations);
    }

    /** The bounds of a fixed variable take up whatever is left of ∇f + Jᵀy. */
    private void balanceFixedVariables(double[] w) {
        double[] force = functions.gradient(w);
        double[] values = functions.jacobian(w);
        for (int k = 0; k < values.length; k++) {
            force[jacobian.columns()[k]] += values[k] * multipliers[jacobian.rows()[k]];
        }
        for (int j = 0; j < force.length; j++) {
            if (layout.xLower[j] == layout.xUpper[j]) {
                lower[j] = Math.max(0, force[j]);
                upper[j] = Math.max(0, -force[j]);
            }
        }
    }

    private NlpSolution at(NlpStatus status, double[] w, double error, double mu, int iterations, int factorizations) {
        double objective = functions.objective(w);
        double[] g = functions.constraints(w).clone();
        double violation = 0;
        int mostViolated = -1;
        for (int i : layout.rows) {
            double gap = Double.isFinite(g[i])
                    ? Math.max(layout.gLower[i] - g[i], g[i] - layout.gUpper[i])
                    : Double.POSITIVE_INFINITY;
            if (gap > violation) {
                violation = gap;
                mostViolated = i;
            }
        }
        return new NlpSolution(
                status,
                functions.x(w).clone(),
                objective,
                g,
                multipliers,
                lower,
                upper,
                violation,
                mostViolated,
                error,
                mu,
                iterations,
                factorizations);
    }
}
