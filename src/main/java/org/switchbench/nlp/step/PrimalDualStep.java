package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.StandardForm;

/** A primal-dual search direction, and how far the bounds let it go. */
@API(status = INTERNAL)
public final class PrimalDualStep {
    /** Δw, then Δy. */
    public final double[] delta;
    /** Δd/d for each bound. */
    final double[] distanceRate;
    /** Δz/z for each bound. */
    final double[] multiplierRate;
    /** What is added to μ as the target of each product d z. */
    final double[] shift;

    /** The longest steps that keep the share 1 − τ of every distance and of every multiplier. */
    public double primalLimit;

    public double dualLimit;
    /** ∇φ_μᵀ Δw. */
    public double slope;

    // What completing a step has found so far: the lowest rates, and the barrier's part of the slope for μ = 1.
    private double primalFall;
    private double dualFall;
    private double barrierSlope;

    public PrimalDualStep(StandardForm form) {
        delta = new double[form.size + form.rows];
        distanceRate = new double[form.bounds.count];
        multiplierRate = new double[form.bounds.count];
        shift = new double[form.bounds.count];
    }

    public void copy(PrimalDualStep other) {
        Vectors.copy(other.delta, delta);
        Vectors.copy(other.shift, shift);
        Vectors.copy(other.distanceRate, distanceRate);
        Vectors.copy(other.multiplierRate, multiplierRate);
        primalLimit = other.primalLimit;
        dualLimit = other.dualLimit;
        slope = other.slope;
    }

    /** Derives everything else from Δw and the shifts. */
    public void complete(Iterate at, double mu, double tau) {
        primalFall = -tau;
        dualFall = -tau;
        barrierSlope = 0;
        FiniteBounds bounds = at.form.bounds;
        for (int k = 0; k < shift.length; k++) {
            double change = bounds.sign[k] * delta[bounds.variable[k]];
            double inverse = 1 / (at.distance[k] * at.z[k]);
            double rate = change * at.z[k] * inverse;
            // z Δd + d Δz = μ + shift − d z
            double dualRate = (mu + shift[k]) * inverse - 1 - rate;
            distanceRate[k] = rate;
            multiplierRate[k] = dualRate;
            primalFall = rate < primalFall ? rate : primalFall;
            dualFall = dualRate < dualFall ? dualRate : dualFall;
            barrierSlope += bounds.damping[k] * change - rate;
        }
        primalLimit = -tau / primalFall;
        dualLimit = -tau / dualFall;
        slope = Vectors.dot(at.gradient, delta) + mu * barrierSlope;
    }

    /** Whether Δw is lost in the rounding of w. */
    public boolean isTiny(Iterate at) {
        for (int j = 0; j < at.w.length; j++) {
            if (Math.abs(delta[j]) > 10 * Vectors.EPSILON * (1 + Math.abs(at.w[j]))) {
                return false;
            }
        }
        return true;
    }
}
