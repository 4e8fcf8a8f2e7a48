package org.switchbench.ui.state;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.result.Result;

/** A run, or the reason why a solver gave none. */
record Outcome(@Nullable Run run, String refusal) {
    static Outcome of(Project project, Run.Kind kind, Supplier<Result> solver) {
        try {
            return new Outcome(new Run(project, solver.get(), kind, ""), "");
        } catch (ModelException refused) {
            return new Outcome(null, Failures.describe(refused));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError failure) {
            return new Outcome(null, "The solver stopped unexpectedly: " + Failures.describe(failure));
        }
    }
}
