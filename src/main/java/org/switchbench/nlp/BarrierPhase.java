package org.switchbench.nlp;

import org.switchbench.nlp.step.Iterate;
import org.switchbench.nlp.step.KktSystem;
import org.switchbench.nlp.step.NewtonSystem;
import org.switchbench.nlp.step.PrimalDualStep;

/** The interior-point iteration on one standard form: the user's program, or that of a restoration. */
final class BarrierPhase {
    /** What came of an iteration. */
    enum Outcome {
        MOVED,
        /** No acceptable step exists, and the iterate is where it was. */
        BLOCKED,
        /** The steps are lost in rounding, at the lowest μ. */
        EXHAUSTED
    }

    final BarrierRule barrier;
    final NewtonSystem newton;
    final LineSearch search;

    private final PrimalDualStep step;
    private int tinySteps;

    /** The start must be evaluated and differentiated. */
    BarrierPhase(Iterate start, KktSystem kkt, BarrierRule barrier) {
        this.barrier = barrier;
        newton = new NewtonSystem(start.form, kkt);
        search = new LineSearch(start, newton);
        step = new PrimalDualStep(start.form);
    }

    Iterate current() {
        return search.current();
    }

    Outcome advance() {
        Iterate at = current();
        boolean stuck = tinySteps >= 2;
        if (stuck) {
            tinySteps = 0;
            if (barrier.exhausted()) {
                return Outcome.EXHAUSTED;
            }
        }
        double before = barrier.mu();
        barrier.revise(at, stuck);
        if (barrier.mu() != before && at.form.follow(barrier.mu())) {
            at.evaluate();
            at.differentiate();
        }
        boolean factorized = newton.linearize(at, barrier.mu());
        if (factorized) {
            barrier.choose(at, newton);
        }
        double mu = barrier.mu();
        if (mu != before) {
            search.reset();
        }
        if (!factorized || !newton.solve(at, mu, barrier.tau(), step)) {
            return Outcome.BLOCKED;
        }
        // A step too small to judge is taken whole (section 3.9), unless it is small because the rows cannot be met.
        if (step.isTiny(at) && at.primalError <= ConvergenceTest.LARGEST_VIOLATION && search.force(step, mu)) {
            tinySteps++;
            return Outcome.MOVED;
        }
        tinySteps = 0;
        return search.search(step, mu, barrier.tau()) ? Outcome.MOVED : Outcome.BLOCKED;
    }
}
