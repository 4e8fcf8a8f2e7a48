package org.switchbench.nlp.step;

import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.StandardForm;

/**
 * Lengthens a step that a few bounds cut short, for the price of one more solve (Gondzio, 1996). It looks some way
 * beyond the cut, and aims the products d z that would stray far from μ there back towards it.
 */
final class CentralityCorrector {
    /** Steps that reach this far are left alone. */
    private static final double LONG_ENOUGH = 0.5;

    /** Products within this factor of μ are left alone. */
    private static final double SPREAD = 10;

    /** A correction must lengthen the step by this factor, and keep these shares of the dual step and the descent. */
    private static final double GAIN = 1.1;

    private static final double DUAL_SHARE = 0.5;
    private static final double DESCENT_SHARE = 0.1;

    private final KktSystem kkt;
    private final PrimalDualStep candidate;
    private final double[] changedRhs;

    CentralityCorrector(StandardForm form, KktSystem kkt) {
        this.kkt = kkt;
        candidate = new PrimalDualStep(form);
        changedRhs = new double[form.size + form.rows];
    }

    /** Replaces the step and its right-hand side if that helps. */
    void improve(Iterate at, double mu, double tau, PrimalDualStep step, double[] rhs) {
        if (step.primalLimit >= LONG_ENOUGH) {
            return;
        }
        double alpha = beyond(step.primalLimit);
        double alphaZ = beyond(step.dualLimit);
        Vectors.copy(rhs, changedRhs);
        FiniteBounds bounds = at.form.bounds;
        for (int k = 0; k < at.z.length; k++) {
            double product = at.distance[k]
                    * at.z[k]
                    * (1 + alpha * step.distanceRate[k])
                    * (1 + alphaZ * step.multiplierRate[k]);
            double shift = Vectors.clamp(product, mu * (1 / SPREAD), mu * SPREAD) - product;
            candidate.shift[k] = Math.max(-SPREAD * mu, shift);
            changedRhs[bounds.variable[k]] += bounds.sign[k] * candidate.shift[k] / at.distance[k];
        }
        kkt.estimate(at.form, changedRhs, candidate.delta);
        candidate.complete(at, mu, tau);
        if (candidate.primalLimit > GAIN * step.primalLimit
                && candidate.dualLimit >= DUAL_SHARE * step.dualLimit
                && (step.slope >= 0 || candidate.slope <= DESCENT_SHARE * step.slope)) {
            step.copy(candidate);
            Vectors.copy(changedRhs, rhs);
        }
    }

    private static double beyond(double limit) {
        return Math.min(1, 2 * limit + 0.1);
    }
}
