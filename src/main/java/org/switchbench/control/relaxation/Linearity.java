package org.switchbench.control.relaxation;

import java.util.Collections;
import java.util.List;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.transcribe.Epigraph;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;

/** Tells the problems whose relaxations are nearly convex, so that a second guess would lead to the same answer. */
final class Linearity {
    private Linearity() {}

    /** Whether at most one surface divides linear dynamics, with linear constraints and a cost that is at most quadratic. */
    static boolean holds(ControlProblem problem) {
        SwitchedSystem system = problem.system();
        List<Expr> unknowns = Lists.join(system.states(), system.controls());
        List<Expr> linear = Lists.join(
                system.rates(),
                system.psis(),
                Lists.map(problem.demands(), demand -> demand.constraint().gap()),
                Derivatives.gradient(new Epigraph(problem.runningCost(), true).value(), unknowns),
                Derivatives.gradient(new Epigraph(problem.terminalCost(), true).value(), unknowns));
        return system.switches().size() <= 1
                && Collections.disjoint(
                        Graph.symbols(Derivatives.jacobian(linear, unknowns).values()), unknowns);
    }
}
