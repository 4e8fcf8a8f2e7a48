package org.switchbench.mpcc;

import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Program;

/** How a grid's stage points describe the switching: by a complementarity system, or by modes that are given. */
interface StageForm {
    /** The algebraic variables of a stage point. */
    List<Expr> algebraics();

    /** The system's α in terms of them. */
    List<Expr> alphas();

    List<Expr> rates();

    /** Adds the algebraic variables of one stage point to the program. */
    int[] addAlgebraics(Program program, Span span, Element element, int stage);

    /** Whether two neighbours in a span share one step size. */
    boolean equalSteps(Element before, Element after);
}
