package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.FiniteBounds;

/**
 * Chooses μ so that the step, cut at the bounds, leaves the least linearised optimality error (Nocedal, Wächter and
 * Waltz, 2009, section 4).
 */
@API(status = INTERNAL)
public final class QualityFunction {
    /** The range of σ = μ / mean complementarity, and the effort of the search: IPOPT's values. */
    private static final double SMALLEST_SIGMA = 1e-6;

    private static final double LARGEST_SIGMA = 100;
    private static final double RESOLUTION = 1e-2;
    private static final int SECTIONS = 8;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    // For each bound, Δd/d = affine + μ · centring, and product = d z.
    private final double[] affine;
    private final double[] centring;
    private final double[] product;
    private final double[] inverseProduct;
    private double dualError;
    private double primalError;
    private double tau;
    // What the judging of one μ has found so far: the lowest rates, and the sum of squared products.
    private double primalFall;
    private double dualFall;
    private double squares;

    public QualityFunction(int bounds) {
        affine = new double[bounds];
        centring = new double[bounds];
        product = new double[bounds];
        inverseProduct = new double[bounds];
    }

    public double bestBarrier(Iterate at, NewtonSystem newton, double boundaryFraction, double lowest, double highest) {
        newton.split();
        FiniteBounds bounds = at.form.bounds;
        for (int k = 0; k < affine.length; k++) {
            product[k] = at.distance[k] * at.z[k];
            inverseProduct[k] = 1 / product[k];
            double perDistance = bounds.sign[k] * at.z[k] * inverseProduct[k];
            affine[k] = perDistance * newton.affine[bounds.variable[k]];
            centring[k] = perDistance * newton.centring[bounds.variable[k]];
        }
        tau = boundaryFraction;
        dualError = Vectors.dot(at.stationarity, at.stationarity) / at.w.length;
        primalError = Vectors.dot(at.c, at.c) / Math.max(1, at.c.length);
        double mean = at.meanComplementarity();
        double less = (1 - RESOLUTION) * mean;
        boolean upwards = quality(less) > quality(mean);
        double from = Vectors.clamp(upwards ? mean : SMALLEST_SIGMA * mean, lowest, highest);
        double to = Vectors.clamp(upwards ? LARGEST_SIGMA * mean : less, lowest, highest);
        return from < to ? goldenSection(from, to) : from;
    }

    private double goldenSection(double from, double to) {
        double low = from;
        double high = to;
        double left = low + GOLDEN * (high - low);
        double right = high - GOLDEN * (high - low);
        double atLeft = quality(left);
        double atRight = quality(right);
        for (int k = 0; k < SECTIONS && high - low >= RESOLUTION * high; k++) {
            if (atLeft > atRight) {
                low = left;
                left = right;
                atLeft = atRight;
                right = high - GOLDEN * (high - low);
                atRight = quality(right);
            } else {
                high = right;
                right = left;
                atRight = atLeft;
                left = low + GOLDEN * (high - low);
                atLeft = quality(left);
            }
        }
        double best = atLeft < atRight ? left : right;
        double end = low == from ? from : to;
        return (low == from || high == to) && quality(end) < Math.min(atLeft, atRight) ? end : best;
    }

    /** The mean squares of the dual, primal and complementarity errors after the step for μ, summed. */
    private double quality(double mu) {
        primalFall = -tau;
        dualFall = -tau;
        for (int k = 0; k < affine.length; k++) {
            double rate = affine[k] + mu * centring[k];
            double dualRate = mu * inverseProduct[k] - 1 - rate;
            if (rate < primalFall) {
                primalFall = rate;
            }
            if (dualRate < dualFall) {
                dualFall = dualRate;
            }
        }
        double alpha = -tau / primalFall;
        double alphaZ = -tau / dualFall;
        squares = 0;
        for (int k = 0; k < affine.length; k++) {
            double rate = affine[k] + mu * centring[k];
            double after = (1 + alpha * rate) * (product[k] + alphaZ * (mu - product[k] * (1 + rate)));
            squares += after * after;
        }
        return (1 - alphaZ) * (1 - alphaZ) * dualError
                + (1 - alpha) * (1 - alpha) * primalError
                + squares / affine.length;
    }
}
