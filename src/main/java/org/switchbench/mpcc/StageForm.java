package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Program;

/** What a grid's stage points hold beside the states, and the equations that lead through an element. */
@API(status = INTERNAL)
public interface StageForm {
    /** The algebraic variables of a stage point. */
    List<Expr> algebraics();

    /** The system's α in terms of them. */
    List<Expr> alphas();

    /** The model's states that are not a point's own variables, in terms of those. */
    default Map<Expr, Expr> shifted() {
        return Map.of();
    }

    /** Adds the algebraic variables of one stage point to the program. */
    int[] addAlgebraics(Program program, Span span, Element element, int stage);

    /** Whether two neighbours in a span share one step size. */
    boolean equalSteps(Element before, Element after);

    /** Places the equations of motion in a cell. */
    void connect(Grid grid, Cell cell);

    /** A solved element, with what its algebraic variables add to its states and α. */
    default Element completed(Element solved, double[][] algebraics) {
        return solved;
    }
}
