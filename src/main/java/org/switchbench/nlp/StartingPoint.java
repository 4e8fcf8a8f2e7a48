package org.switchbench.nlp;

import java.util.Arrays;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.ProgramLayout;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.form.StandardForm;
import org.switchbench.nlp.step.Iterate;
import org.switchbench.nlp.step.KktSystem;

/** Makes the first iterate, strictly inside its bounds. */
final class StartingPoint {
    /** λ_max of Wächter and Biegler, section 3.6: a larger least-squares estimate is discarded. */
    private static final double LARGEST_ESTIMATE = 1e3;

    /** A warm start keeps each product of distance and multiplier at this share of μ or more. */
    private static final double CENTRALITY = 0.1;

    private StartingPoint() {}

    /** From variables alone: the bounds are kept at a distance, and their multipliers are one (section 3.6). */
    static Iterate cold(ScaledProgram program, double[] free, NlpOptions options) {
        Iterate point = new Iterate(program);
        Arrays.fill(point.z, 1);
        double[] margins = new double[point.z.length];
        Arrays.setAll(margins, k -> push(program.bounds, k, options.boundPush()));
        place(point, free, margins);
        return point;
    }

    /** From a solution, changed only where a distance and its multiplier are too small together for the new μ. */
    static Iterate warm(ScaledProgram program, double[] free, NlpSolution from, NlpOptions options) {
        Iterate point = new Iterate(program);
        ProgramLayout layout = program.layout;
        FiniteBounds bounds = program.bounds;
        for (int i = 0; i < program.rows; i++) {
            double y = from.multipliers()[layout.rows[i]] * program.objectiveScale / program.rowScale[i];
            point.y[i] = Double.isFinite(y) ? y : 0;
        }
        double product = CENTRALITY * Math.max(options.initialBarrier(), options.finalBarrier());
        double[] margins = new double[bounds.count];
        for (int k = 0; k < bounds.count; k++) {
            int j = bounds.variable[k];
            double[] side = bounds.sign[k] > 0 ? from.lowerMultipliers() : from.upperMultipliers();
            double z = j < free.length
                    ? program.objectiveScale * side[layout.variables[j]]
                    : -bounds.sign[k] * point.y[program.slackRow[j - free.length]];
            point.z[k] = z > 0 && Double.isFinite(z) ? z : 0;
            margins[k] =
                    Math.min(push(bounds, k, options.boundPush()), product / Math.max(point.z[k], Math.sqrt(product)));
        }
        place(point, free, margins);
        Arrays.setAll(point.z, k -> Math.max(point.z[k], product / point.distance[k]));
        return point;
    }

    private static double push(FiniteBounds bounds, int k, double share) {
        int j = bounds.variable[k];
        return share * Math.min(Math.max(1, Math.abs(bounds.value[k])), bounds.upper[j] - bounds.lower[j]);
    }

    /** Moves the variables inside their margins, and then the slacks, from the values that meet their rows. */
    private static void place(Iterate point, double[] free, double[] margins) {
        StandardForm form = point.form;
        Vectors.copy(free, point.w);
        keepMargins(point, margins, 0, free.length);
        form.residuals(point.w, point.c);
        for (int s = 0; s < form.slackRow.length; s++) {
            point.w[free.length + s] = point.c[form.slackRow[s]];
        }
        keepMargins(point, margins, free.length, form.size);
        Arrays.setAll(point.distance, k -> Math.max(margins[k], form.bounds.distance(k, point.w)));
    }

    private static void keepMargins(Iterate point, double[] margins, int from, int to) {
        FiniteBounds bounds = point.form.bounds;
        for (int k = 0; k < bounds.count; k++) {
            int j = bounds.variable[k];
            if (j >= from && j < to && bounds.distance(k, point.w) < margins[k]) {
                point.w[j] = bounds.value[k] + bounds.sign[k] * margins[k];
            }
        }
    }

    /** Gives a differentiated point, whose y is zero, the y that leaves the least dual error (equation 36). */
    static void estimateMultipliers(Iterate point, KktSystem kkt) {
        StandardForm form = point.form;
        double[] ones = new double[form.size];
        Arrays.fill(ones, 1);
        form.blocks.clearHessian();
        if (form.rows == 0 || kkt.factorize(form, ones, 0, 0, false) != KktSystem.Inertia.CORRECT) {
            return;
        }
        double[] rhs = new double[form.size + form.rows];
        Arrays.setAll(rhs, j -> j < form.size ? -point.stationarity[j] : 0);
        double[] solution = new double[rhs.length];
        kkt.estimate(form, rhs, solution);
        if (Vectors.largest(solution, form.size, solution.length) <= LARGEST_ESTIMATE) {
            System.arraycopy(solution, form.size, point.y, 0, form.rows);
            point.measure();
        }
    }
}
