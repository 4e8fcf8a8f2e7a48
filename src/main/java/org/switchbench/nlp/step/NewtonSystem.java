package org.switchbench.nlp.step;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.FiniteBounds;
import org.switchbench.nlp.form.StandardForm;

/** Newton steps on the primal-dual equations of the barrier problem (Wächter and Biegler, equation 13). */
@API(status = INTERNAL)
public final class NewtonSystem {
    /** How often a step that cannot be refined is tried again with a more careful factorisation. */
    private static final int RETRIES = 4;

    private final StandardForm form;
    private final KktSystem kkt;
    private final InertiaCorrection correction;
    private final CentralityCorrector corrector;
    private final double[] sigma;
    /** The shifts of the last step, which its second-order corrections share. */
    private final double[] shift;
    // The right-hand side, and so the step, is affine + μ · centring.
    private final double[] affineRhs;
    private final double[] centringRhs;
    private final double[] rhs;

    final double[] affine;
    final double[] centring;
    private boolean split;

    public NewtonSystem(StandardForm form, KktSystem kkt) {
        this.form = form;
        this.kkt = kkt;
        correction = new InertiaCorrection(kkt);
        corrector = new CentralityCorrector(form, kkt);
        sigma = new double[form.size];
        shift = new double[form.bounds.count];
        rhs = new double[form.size + form.rows];
        affineRhs = new double[rhs.length];
        centringRhs = new double[rhs.length];
        affine = new double[rhs.length];
        centring = new double[rhs.length];
    }

    public double regularization() {
        return correction.regularization();
    }

    /** Builds and factorises the system at a point. Returns false if it cannot be given the right inertia. */
    public boolean linearize(Iterate at, double mu) {
        Arrays.fill(sigma, 0);
        Arrays.fill(centringRhs, 0);
        form.hessian(at.w, at.y, sigma);
        Vectors.copy(at.stationarity, affineRhs);
        System.arraycopy(at.c, 0, affineRhs, form.size, form.rows);
        // The centring part is still zero, so this negates.
        Vectors.addScaled(centringRhs, -1, affineRhs, 0, affineRhs);

        FiniteBounds bounds = form.bounds;
        for (int k = 0; k < at.z.length; k++) {
            int j = bounds.variable[k];
            double inverse = 1 / at.distance[k];
            sigma[j] += at.z[k] * inverse;
            affineRhs[j] -= bounds.sign[k] * at.z[k];
            centringRhs[j] += bounds.sign[k] * (inverse - bounds.damping[k]);
        }
        split = false;
        return correction.factorize(at, sigma, mu);
    }

    /** Solves for the affine and the centring part, from which the step for any μ follows. */
    void split() {
        kkt.estimate(form, affineRhs, affine);
        kkt.estimate(form, centringRhs, centring);
        split = true;
    }

    /** Returns false if there is no finite step. */
    public boolean solve(Iterate at, double mu, double tau, PrimalDualStep step) {
        Vectors.addScaled(affineRhs, mu, centringRhs, 0, rhs);
        if (split) {
            Vectors.addScaled(affine, mu, centring, 0, step.delta);
        } else {
            kkt.estimate(form, rhs, step.delta);
        }
        for (int k = 0; !kkt.refine(form, rhs, step.delta) && k < RETRIES; k++) {
            if (!correction.retry(form, sigma, mu)) {
                return false;
            }
            kkt.estimate(form, rhs, step.delta);
        }
        Arrays.fill(step.shift, 0);
        step.complete(at, mu, tau);
        corrector.improve(at, mu, tau, step, rhs);
        Vectors.copy(step.shift, shift);
        return Double.isFinite(Vectors.largest(step.delta));
    }

    /** The last step again, with other residuals of the constraints: a second-order correction. */
    public boolean correct(Iterate at, double[] residuals, double mu, double tau, PrimalDualStep step) {
        for (int i = 0; i < form.rows; i++) {
            rhs[form.size + i] = -residuals[i];
        }
        kkt.estimate(form, rhs, step.delta);
        boolean usable = kkt.refine(form, rhs, step.delta);
        Vectors.copy(shift, step.shift);
        step.complete(at, mu, tau);
        return usable;
    }
}
