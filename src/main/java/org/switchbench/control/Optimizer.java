package org.switchbench.control;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.contact.ContactOptimizer;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Watch;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.ModelException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** Solves a model's optimal control problem, and verifies the answer by replaying it. */
public final class Optimizer {
    private Optimizer() {}

    /**
     * Blocks until there is a result; equal calls give equal results. Numerical trouble is a status. A model with no
     * such problem, or one that its settings cannot describe, is a {@link ModelException}.
     *
     * @param warmStart an earlier result to start from; the model may have been edited since in any way
     */
    public static Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor) {
        ControlProblem problem = ControlProblem.of(system);
        Watch watch = new Watch(monitor, problem.settings().timeLimit());
        if (system.model().hasContacts()) {
            return ContactOptimizer.optimize(problem, warmStart, watch);
        }
        return new Search(system, withKinksAsSwitches(problem), watch).run(warmStart);
    }

    /** Gives a switching function to whatever is nonsmooth in the costs and constraints and is not a convex kink. */
    private static ControlProblem withKinksAsSwitches(ControlProblem problem) {
        List<Expr> nonsmooth = Stream.concat(
                        Stream.of(problem.runningCost(), problem.terminalCost()).map(cost -> new Epigraph(cost, true)),
                        Stream.concat(problem.path().stream(), problem.terminal().stream())
                                .map(constraint -> new Epigraph(constraint.gap(), !constraint.equality())))
                .flatMap(smooth -> smooth.leftovers().stream())
                .toList();
        return nonsmooth.isEmpty()
                ? problem
                : ControlProblem.of(problem.system().watching(nonsmooth));
    }
}
