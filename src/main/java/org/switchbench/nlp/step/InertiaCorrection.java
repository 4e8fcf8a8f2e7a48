package org.switchbench.nlp.step;

import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.StandardForm;

/**
 * Regularises the KKT matrix until its inertia is that of a minimum (Wächter and Biegler, algorithm IC). Where they try
 * the plain matrix first at every iteration, this tries it less often the more often it has failed.
 */
final class InertiaCorrection {
    private static final double FIRST = 1e-4;
    private static final double SMALLEST = 1e-20;
    private static final double LARGEST = 1e30;
    private static final double FIRST_GROWTH = 100;
    private static final double GROWTH = 8;
    private static final double DECAY = 3;
    private static final double DUAL = 1e-8;
    /**
     * δc starts from this share of μ. Where the constraints leave no interior, that keeps the multipliers near its
     * inverse root, where they would grow without bound. Elsewhere it moves a residual by far less than μ.
     */
    private static final double PROXIMAL = 1e-6;

    private static final int STREAK = 2;

    /** That share shrinks once δc y exceeds this share of μ, so that rows which cannot be met block the line search. */
    private static final double LARGEST_SHIFT = 1e-2;

    private final KktSystem kkt;
    private double proximal;
    private double deltaW;
    private double lastDeltaW;
    private boolean dual;
    /** Iterations in a row at which the first δw tried was enough. */
    private int easy;
    /** For how many iterations δc stays on unquestioned, and how many of them are left. */
    private int dualHold;

    private int dualLeft;

    InertiaCorrection(KktSystem kkt) {
        this.kkt = kkt;
    }

    double regularization() {
        return deltaW;
    }

    /** Factorises at a new iterate. Returns false if no regularisation helps. */
    boolean factorize(Iterate at, double[] sigma, double mu) {
        proximal = Math.min(PROXIMAL, LARGEST_SHIFT / Vectors.largest(at.y));
        dual = dualLeft-- > 0;
        boolean convexAgain = deltaW == 0 || easy >= STREAK;
        deltaW = convexAgain ? 0 : Math.max(SMALLEST, lastDeltaW / DECAY);
        easy = convexAgain ? 0 : easy + 1;
        return search(at.form, sigma, mu);
    }

    /** Factorises again, more carefully, after a solve that could not be refined. */
    boolean retry(StandardForm form, double[] sigma, double mu) {
        if (!kkt.tightenPivoting()) {
            treatAsSingular();
        }
        return search(form, sigma, mu);
    }

    private boolean search(StandardForm form, double[] sigma, double mu) {
        KktSystem.Inertia inertia = KktSystem.Inertia.CORRECT;
        while (deltaW <= LARGEST) {
            double deltaC = proximal * mu + (dual ? DUAL * Math.sqrt(Math.sqrt(mu)) : 0);
            inertia = kkt.factorize(form, sigma, deltaW, deltaC, inertia == KktSystem.Inertia.NEGATIVE_CURVATURE);
            switch (inertia) {
                case CORRECT -> {
                    lastDeltaW = deltaW > 0 ? deltaW : lastDeltaW;
                    return true;
                }
                case SINGULAR -> treatAsSingular();
                case NEGATIVE_CURVATURE -> raise();
            }
        }
        deltaW = 0;
        return false;
    }

    private void treatAsSingular() {
        if (dual) {
            raise();
        } else {
            dual = true;
            // Singular again as soon as δc was dropped: keep it twice as long this time.
            dualHold = dualLeft == -1 ? 2 * dualHold + 1 : 0;
            dualLeft = dualHold;
        }
    }

    private void raise() {
        if (deltaW == 0) {
            deltaW = lastDeltaW == 0 ? FIRST : Math.max(SMALLEST, lastDeltaW / DECAY);
        } else {
            easy = 0;
            deltaW *= lastDeltaW == 0 || deltaW > 1e5 * lastDeltaW ? FIRST_GROWTH : GROWTH;
        }
    }
}
