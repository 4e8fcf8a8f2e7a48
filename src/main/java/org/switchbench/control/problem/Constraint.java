package org.switchbench.control.problem;

import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;

/** The condition gap ≤ 0, or gap = 0 for an equality, with the text that names it in messages. */
public record Constraint(String text, Expr gap, boolean equality) {
    public static List<Expr> gaps(List<Constraint> constraints) {
        return Lists.map(constraints, Constraint::gap);
    }

    /** How far a value of the gap is from being allowed. */
    public double breach(double value) {
        return equality ? Math.abs(value) : Math.max(0, value);
    }
}
