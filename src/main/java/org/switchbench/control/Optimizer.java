package org.switchbench.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.contact.ContactOptimizer;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Watch;
import org.switchbench.dcs.Feature;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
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
        String beyond = Feature.among(system, Feature.values());
        if (!beyond.isEmpty()) {
            throw new ModelException(KeyPath.of("optimal_control"), "optimal control does not handle " + beyond);
        }
        Watch watch = new Watch(monitor, problem.settings().timeLimit());
        if (system.model().hasContacts()) {
            return ContactOptimizer.optimize(problem, warmStart, watch);
        }
        return new Search(system, withKinksAsSwitches(problem), watch).run(warmStart);
    }

    /** Gives a switching function to whatever is nonsmooth in the costs and constraints and is not a convex kink. */
    private static ControlProblem withKinksAsSwitches(ControlProblem problem) {
        List<Expr> nonsmooth = new ArrayList<>();
        for (Expr cost : List.of(problem.runningCost(), problem.terminalCost())) {
            nonsmooth.addAll(new Epigraph(cost, true).leftovers());
        }
        for (Constraint constraint : Lists.join(problem.path(), problem.terminal())) {
            nonsmooth.addAll(new Epigraph(constraint.gap(), !constraint.equality()).leftovers());
        }
        return nonsmooth.isEmpty()
                ? problem
                : ControlProblem.of(problem.system().watching(nonsmooth));
    }
}
