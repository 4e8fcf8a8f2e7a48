package org.switchbench.nlp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.form.ScaledProgram;
import org.switchbench.nlp.step.FeasibilityProgram;
import org.switchbench.nlp.step.Iterate;
import org.switchbench.nlp.step.KktSystem;
import org.switchbench.nlp.step.PrimalDualStep;

/** Lowers the violation of the constraints when the line search is blocked (Wächter and Biegler, section 3.3). */
final class Restoration {
    /** κ_resto: the share of the violation that may remain. */
    private static final double REMAINDER = 0.9;

    /** Bound multipliers above this are not trusted after a restoration, as in IPOPT. */
    private static final double LARGEST_MULTIPLIER = 1e3;

    /** A violation within this many tolerances is no evidence of infeasibility. */
    private static final double NEARLY_FEASIBLE = 100;

    private final ScaledProgram program;
    private final KktSystem kkt;
    private final NlpOptions options;
    private final Supervisor supervisor;
    private double lastViolation = Double.POSITIVE_INFINITY;
    private double remainder = REMAINDER;

    Restoration(ScaledProgram program, KktSystem kkt, NlpOptions options, Supervisor supervisor) {
        this.program = program;
        this.kkt = kkt;
        this.options = options;
        this.supervisor = supervisor;
    }

    /** Moves the main phase's iterate. Returns null if that phase can go on, or else the status to stop with. */
    @Nullable
    NlpStatus run(BarrierPhase main) {
        Iterate blocked = main.current();
        main.search.interrupt();
        main.search.acceptance.refer(blocked, main.barrier.mu(), 0);
        main.search.acceptance.barReference();
        // While the main phase comes back with no less violation, each restoration has to go further than the last.
        remainder = blocked.violation > REMAINDER * lastViolation ? remainder * remainder / 2 : REMAINDER;
        lastViolation = blocked.violation;
        Iterate reached = new Iterate(program);
        reached.copy(blocked);
        NlpStatus status = iterate(main, reached);
        if (status == null) {
            updateMultipliers(blocked, reached, main.barrier);
        }
        // A restoration that led nowhere leaves the iterate as it was, since it took no heed of the objective.
        if (status != NlpStatus.STALLED || reached.violation < blocked.violation) {
            Vectors.copy(reached.w, blocked.w);
            Vectors.copy(reached.distance, blocked.distance);
        }
        boolean finite = blocked.evaluate() && blocked.differentiate();
        return status == null && !finite ? NlpStatus.NOT_FINITE : status;
    }

    private @Nullable NlpStatus iterate(BarrierPhase main, Iterate reached) {
        Iterate blocked = main.current();
        FeasibilityProgram form = new FeasibilityProgram(program, blocked.w);
        double mu = Math.max(main.barrier.mu(), blocked.primalError);
        Iterate start = new Iterate(form);
        start.copy(blocked);
        Arrays.fill(start.y, 0);
        Arrays.setAll(start.z, k -> Math.min(FeasibilityProgram.RHO, start.z[k]));
        form.follow(mu);
        if (!recentre(form, start, mu)) {
            return NlpStatus.NOT_FINITE;
        }
        double tolerance = Math.min(options.tolerance(), NlpOptions.DEFAULT.tolerance());
        NlpOptions monotone =
                options.withBarrier(NlpOptions.Barrier.MONOTONE, mu).withFinalBarrier(0);
        BarrierPhase phase = new BarrierPhase(start, kkt, new BarrierRule(monotone, tolerance, start));
        boolean recentred = true;
        while (true) {
            BarrierPhase.Outcome outcome = phase.advance();
            if (outcome == BarrierPhase.Outcome.EXHAUSTED || (outcome == BarrierPhase.Outcome.BLOCKED && recentred)) {
                return verdict(phase.current(), reached);
            }
            recentred = outcome == BarrierPhase.Outcome.BLOCKED;
            if (recentred) {
                phase.search.reset();
                recentre(form, phase.current(), phase.barrier.mu());
            }
            supervisor.count();
            reached.copy(phase.current());
            if (reached.evaluate()
                    && (reached.violation <= remainder * blocked.violation
                            || (reached.violation <= REMAINDER * blocked.violation && nearlyFeasible(reached)))
                    && main.search.acceptance.acceptsRestored(reached)) {
                return null;
            }
            NlpStatus stop = supervisor.show(phase, reached);
            if (stop != null) {
                return stop;
            }
            if (phase.current().error(0) <= tolerance) {
                if (reached.violation <= REMAINDER * blocked.violation && nearlyFeasible(reached)) {
                    // Only the filter objects to this feasible point.
                    main.search.reset();
                    return null;
                }
                return verdict(phase.current(), reached);
            }
        }
    }

    private static boolean recentre(FeasibilityProgram form, Iterate point, double mu) {
        form.centre(point, mu);
        return point.evaluate() && point.differentiate();
    }

    /** Infeasibility is claimed only where the violation is clearly above zero, and stationary. */
    private NlpStatus verdict(Iterate last, Iterate reached) {
        boolean stationary =
                last.error(0) <= Math.max(options.acceptableTolerance(), NlpOptions.DEFAULT.acceptableTolerance());
        return reached.evaluate() && stationary && !nearlyFeasible(reached) ? NlpStatus.INFEASIBLE : NlpStatus.STALLED;
    }

    private boolean nearlyFeasible(Iterate point) {
        double tolerance = options.tolerance();
        return Vectors.largest(point.c)
                <= Math.max(tolerance, Math.min(NEARLY_FEASIBLE * tolerance, ConvergenceTest.LARGEST_VIOLATION));
    }

    /** Treats the whole restoration as one step for the bound multipliers, and forgets those of the rows. */
    private void updateMultipliers(Iterate blocked, Iterate reached, BarrierRule barrier) {
        PrimalDualStep step = new PrimalDualStep(program);
        for (int j = 0; j < program.size; j++) {
            step.delta[j] = reached.w[j] - blocked.w[j];
        }
        step.complete(blocked, barrier.mu(), barrier.tau());
        reached.moveDual(blocked, step, 0, step.dualLimit, barrier.mu());
        Vectors.copy(reached.z, blocked.z);
        if (Vectors.largest(blocked.z) > LARGEST_MULTIPLIER) {
            Arrays.fill(blocked.z, 1);
        }
        Arrays.fill(blocked.y, 0);
    }
}
