package org.switchbench.control;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;

/** Tells the problems whose relaxations are nearly convex, so that a second guess would lead to the same answer. */
final class Linearity {
    private Linearity() {}

    /** Whether at most one surface divides linear dynamics, with linear constraints and a cost that is at most quadratic. */
    static boolean holds(ControlProblem problem) {
        SwitchedSystem system = problem.system();
        List<Expr> unknowns = Stream.concat(system.states().stream(), system.controls().stream())
                .toList();
        List<Expr> costs = Stream.of(problem.runningCost(), problem.terminalCost())
                .flatMap(cost -> Derivatives.gradient(new Epigraph(cost, true).value(), unknowns).stream())
                .toList();
        List<Expr> gaps = Stream.concat(problem.path().stream(), problem.terminal().stream())
                .map(Constraint::gap)
                .toList();
        List<Expr> linear = Stream.of(system.rates(), system.psis(), gaps, costs)
                .flatMap(List::stream)
                .toList();
        return system.switches().size() <= 1
                && Collections.disjoint(
                        Graph.symbols(Derivatives.jacobian(linear, unknowns).values()), unknowns);
    }
}
