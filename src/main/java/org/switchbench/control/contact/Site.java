package org.switchbench.control.contact;

import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;

/**
 * A point of the grid, as indices of variables. Most blocks begin with one site's variables and constants.
 *
 * @param span the times at which its piece or interval starts and ends
 * @param fraction where in the span it lies
 * @param share the part of the span that its element takes
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Site(int[] state, int[] span, int[] controls, int[] alphas, double fraction, double share) {

    /** A site inside a block: its point, and the physical duration of its element. */
    record Symbols(Point point, Expr h) {}

    /** Makes a block's first variables and constants. */
    static Symbols declare(Block.Builder block, Equations equations) {
        List<Expr> state = block.variables(equations.states);
        Expr start = block.variable();
        Expr duration = block.variable().minus(start);
        List<Expr> controls = block.variables(equations.controls);
        List<Expr> alphas = block.variables(equations.switches);
        Expr time = start.plus(block.constant().times(duration));
        return new Symbols(
                new Point(state, time, controls, alphas), block.constant().times(duration));
    }

    /** Places a block that began with {@link #declare}, given its further variables and constants. */
    Placement place(Program program, Block block, String label, int[] more, double... constants) {
        double[] all = new double[2 + constants.length];
        all[0] = fraction;
        all[1] = share;
        System.arraycopy(constants, 0, all, 2, constants.length);
        return program.place(block, label, Program.join(state, span, controls, alphas, more), all);
    }

    Site at(int[] otherState, double otherFraction) {
        return new Site(otherState, span, controls, alphas, otherFraction, share);
    }
}
