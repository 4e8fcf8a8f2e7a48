package org.switchbench.mpcc;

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
    static Solution of(Grid grid, NlpSolution solution, Path path, boolean onActiveSet) {
        boolean converged = solution.status().converged();
        return new Solution(
                path,
                solution.status(),
                onActiveSet && converged,
                converged || solution.mostViolated() < 0 ? "" : grid.program().describe(solution.mostViolated()));
    }

    /** Whether the observer ended the solve. */
    public boolean stopped() {
        return status == NlpStatus.CANCELLED;
    }
}
