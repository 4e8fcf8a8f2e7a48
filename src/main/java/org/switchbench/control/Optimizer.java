package org.switchbench.control;

import org.jspecify.annotations.Nullable;
import org.switchbench.control.contact.ContactFinder;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.relaxation.HomotopyFinder;
import org.switchbench.control.search.Finder;
import org.switchbench.control.search.Search;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.control.verify.Results;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.ModelException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** Solves a model's optimal control problem, and verifies the answer by playing it. */
public final class Optimizer {
    private Optimizer() {}

    /**
     * Blocks until there is a result; equal calls give equal results. Numerical trouble is a status. A model with no
     * such problem, or one that its settings cannot describe, is a {@link ModelException}.
     *
     * @param warmStart an earlier result to start from; the model may have been edited since in any way
     */
    public static Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor) {
        ControlProblem stated = ControlProblem.of(system);
        Watch watch = new Watch(monitor, stated.settings().timeLimit());
        ControlProblem admitted = Finder.suitsAGrid(stated) ? Transcription.admit(stated) : null;
        boolean onGrid = admitted != null && (!system.model().hasContacts() || ContactFinder.takes(admitted));
        ControlProblem problem = admitted != null && onGrid ? admitted : Shooter.admit(stated);
        Results results = new Results(system, problem, watch);
        Finder.OnGrid grid = !onGrid
                ? null
                : system.model().hasContacts()
                        ? new ContactFinder(problem, watch, results)
                        : new HomotopyFinder(problem, watch, results);
        return new Search(problem, watch, results, grid).run(warmStart);
    }
}
