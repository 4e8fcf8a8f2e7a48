package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;

/**
 * Where a solve ended.
 *
 * @param path with its sides decided, as far as a relaxed solution shows them
 * @param exact whether it converged on a fixed active set, so that it solves the FESD equations
 * @param worst the name of the row that is violated most; empty if there is none
 */
public record Solution(Path path, NlpStatus status, boolean exact, String worst) {
    /** A violation of a scaled row that no tolerance explains. */
    @API(status = INTERNAL)
    public static final double FAR = 1e-3;

    @API(status = INTERNAL)
    public static Solution of(Grid grid, NlpSolution solution, Path path, boolean onActiveSet) {
        boolean converged = solution.status().converged();
        // A solver that gives up far from feasibility has most likely met an infeasible program.
        boolean gaveUp = solution.status() == NlpStatus.STALLED || solution.status() == NlpStatus.ITERATION_LIMIT;
        return new Solution(
                path,
                gaveUp && solution.violation() > FAR ? NlpStatus.INFEASIBLE : solution.status(),
                onActiveSet && converged,
                converged || solution.mostViolated() < 0 ? "" : grid.program().describe(solution.mostViolated()));
    }

    /** Whether the observer ended the solve. */
    public boolean stopped() {
        return status == NlpStatus.CANCELLED;
    }
}
