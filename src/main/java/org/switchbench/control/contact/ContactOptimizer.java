package org.switchbench.control.contact;

import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.search.Finder;
import org.switchbench.control.search.Search;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.control.verify.Results;
import org.switchbench.result.Result;

/** @deprecated {@code Optimizer} solves problems with and without contacts. */
@Deprecated
public final class ContactOptimizer {
    private ContactOptimizer() {}

    /** Blocks until there is a result, as {@code Optimizer.optimize} does. */
    public static Result optimize(ControlProblem problem, @Nullable Result warmStart, Watch watch) {
        ControlProblem forGrid = Transcription.admit(problem);
        boolean onGrid = Finder.suitsAGrid(problem) && ContactFinder.takes(forGrid);
        ControlProblem admitted = onGrid ? forGrid : Shooter.admit(problem);
        Results results = new Results(problem.system(), admitted, watch);
        return new Search(admitted, watch, results, onGrid ? new ContactFinder(admitted, watch, results) : null)
                .run(warmStart);
    }
}
