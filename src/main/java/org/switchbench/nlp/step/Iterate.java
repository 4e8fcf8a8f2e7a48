package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.StandardForm;

/** A primal-dual point of a {@link StandardForm}, with the function values and optimality errors found there. */
@API(status = INTERNAL)
public final class Iterate {
    /** s_max of Wächter and Biegler, equation 5: multipliers that average more than this scale the errors down. */
    private static final double LARGE_MULTIPLIER = 100;

    /** κ_Σ of their equation 16: how far a bound's multiplier may stray from μ/d. */
    private static final double MULTIPLIER_SPREAD = 1e10;

    /** Closer to a bound than this share of its size, w − bound has lost half its digits. */
    private static final double CANCELLATION = 1e-8;

    public final StandardForm form;
    public final double[] w;
    public final double[] y;
    public final double[] z;
    /** From each bound. It is carried along with w, since it can be smaller than w's rounding error. */
    public final double[] distance;

    public final double[] c;
    public final double[] gradient;
    /** ∇f + Aᵀy − Σ sign · z. */
    public final double[] stationarity;

    public double objective;
    /** θ = ‖c‖₁. */
    public double violation;

    public double primalError;
    public double dualError;
    private double barrier;
    private double dualScale;
    private double complementarityScale;
    private double smallestProduct;
    private double largestProduct;
    private double sumOfProducts;

    public Iterate(StandardForm form) {
        this.form = form;
        w = new double[form.size];
        y = new double[form.rows];
        z = new double[form.bounds.count];
        distance = new double[z.length];
        c = new double[form.rows];
        gradient = new double[form.size];
        stationarity = new double[form.size];
    }

    /** Takes over the variables and multipliers that the two have in common, but no function values. */
    public void copy(Iterate other) {
        Vectors.copy(other.w, w);
        Vectors.copy(other.y, y);
        Vectors.copy(other.z, z);
        Vectors.copy(other.distance, distance);
    }

    /** w = from + α Δw. */
    public void movePrimal(Iterate from, PrimalDualStep step, double alpha) {
        Vectors.addScaled(from.w, alpha, step.delta, 0, w);
        FiniteBounds bounds = form.bounds;
        for (int k = 0; k < distance.length; k++) {
            double d = bounds.distance(k, w);
            if (d <= CANCELLATION * Math.abs(bounds.value[k])) {
                d = from.distance[k] * (1 + alpha * step.distanceRate[k]);
                w[bounds.variable[k]] = bounds.value[k] + bounds.sign[k] * d;
            }
            distance[k] = d;
        }
    }

    /** y = from + α Δy and z = from + α_z Δz, after the primal move. */
    public void moveDual(Iterate from, PrimalDualStep step, double alpha, double alphaZ, double mu) {
        Vectors.addScaled(from.y, alpha, step.delta, w.length, y);
        for (int k = 0; k < z.length; k++) {
            double moved = from.z[k] * (1 + alphaZ * step.multiplierRate[k]);
            double product = moved * distance[k];
            double kept = Vectors.clamp(product, mu * (1 / MULTIPLIER_SPREAD), mu * MULTIPLIER_SPREAD);
            z[k] = kept == product ? moved : kept / distance[k];
        }
    }

    /** Finds the function values, and returns whether they are finite. */
    public boolean evaluate() {
        objective = form.objective(w);
        form.residuals(w, c);
        violation = Vectors.sumOfSizes(c);
        barrier = form.bounds.barrier(distance);
        return Double.isFinite(objective + violation + barrier);
    }

    /** Finds the first derivatives and the errors, and returns whether they are finite. */
    public boolean differentiate() {
        form.gradient(w, gradient);
        return form.jacobian(w) && measure();
    }

    /** Finds the errors anew. The blocks must hold this point's Jacobian. */
    public boolean measure() {
        Vectors.copy(gradient, stationarity);
        form.blocks.addTransposed(y, stationarity);
        for (int s = 0; s < form.slackRow.length; s++) {
            stationarity[form.blocks.variables + s] += form.slackSign[s] * y[form.slackRow[s]];
        }
        smallestProduct = Double.POSITIVE_INFINITY;
        largestProduct = 0;
        sumOfProducts = 0;
        for (int k = 0; k < z.length; k++) {
            stationarity[form.bounds.variable[k]] -= form.bounds.sign[k] * z[k];
            double product = z[k] * distance[k];
            smallestProduct = product < smallestProduct ? product : smallestProduct;
            largestProduct = product > largestProduct ? product : largestProduct;
            sumOfProducts += product;
        }
        double multipliers = Vectors.sumOfSizes(z);
        complementarityScale = scaleFor(multipliers, z.length);
        dualScale = scaleFor(multipliers + Vectors.sumOfSizes(y), z.length + y.length);
        primalError = Vectors.largest(c);
        dualError = Vectors.largest(stationarity);
        return Double.isFinite(dualError);
    }

    private static double scaleFor(double sum, int count) {
        return Math.max(1, sum / Math.max(1, count) / LARGE_MULTIPLIER);
    }

    /** φ_μ, the barrier problem's objective. */
    public double merit(double mu) {
        return objective + mu * barrier;
    }

    public double meanComplementarity() {
        return sumOfProducts / Math.max(1, z.length);
    }

    public double complementarityError(double mu) {
        return z.length == 0 ? 0 : Math.max(largestProduct - mu, mu - smallestProduct);
    }

    /** E_μ, the optimality error of the barrier problem (equation 5). */
    public double error(double mu) {
        return Math.max(Math.max(scaledDualError(mu), primalError), complementarityError(mu) / complementarityScale);
    }

    public double scaledDualError(double mu) {
        // The damping of the barrier moves its stationary point by this much.
        return Math.max(0, dualError - (z.length == 0 ? 0 : FiniteBounds.DAMPING * mu)) / dualScale;
    }

    /** The 1-norm of the primal-dual equations. */
    public double totalError(double mu) {
        double sum = Vectors.sumOfSizes(stationarity) + violation;
        for (int k = 0; k < z.length; k++) {
            sum += Math.abs(z[k] * distance[k] - mu);
        }
        return sum;
    }
}
