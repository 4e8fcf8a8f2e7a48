package org.switchbench.control.contact;

import java.util.List;
import org.switchbench.expr.Expr;

/** The arguments of the model's functions, in terms of a block's variables. */
record Point(List<Expr> state, Expr time, List<Expr> controls, List<Expr> alphas) {
    Point withState(List<Expr> other) {
        return new Point(other, time, controls, alphas);
    }

    Point withTime(Expr other) {
        return new Point(state, other, controls, alphas);
    }
}
