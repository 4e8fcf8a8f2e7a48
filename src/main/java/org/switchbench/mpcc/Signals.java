package org.switchbench.mpcc;

import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;

/** Where the signals in expressions jump or kink. */
public final class Signals {
    /** A knot this near a boundary, as a share of the horizon, is on it: nine typed digits are enough. */
    static final double SAME_TIME = 1e-9;

    private Signals() {}

    /** Whether a node is a signal that is constant between its knots. */
    static boolean isHeld(Expr node) {
        if (node.op() != Op.CURVE) {
            return false;
        }
        return Derivatives.derivative(Expr.curve(node.function(), CompiledPiece.START), CompiledPiece.START)
                .isZero();
    }

    /** Whether some expressions hold a signal that jumps. */
    public static boolean jumps(List<Expr> expressions) {
        for (Expr node : Graph.order(expressions)) {
            if (isHeld(node)) {
                return true;
            }
        }
        return false;
    }

    /** The knots of the signals in some expressions, in order; with {@code heldOnly}, of those that jump. */
    public static double[] knots(List<Expr> expressions, boolean heldOnly) {
        return Graph.order(expressions).stream()
                .filter(node -> heldOnly ? isHeld(node) : node.op() == Op.CURVE)
                .flatMapToDouble(node -> Arrays.stream(node.function().knots()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The start, the knots that lie clearly between, and the end. */
    public static double[] split(double start, double end, double[] knots, double horizon) {
        double margin = SAME_TIME * horizon;
        int found = Arrays.binarySearch(knots, start);
        int first = found >= 0 ? found : -found - 1;
        int past = first;
        while (past < knots.length && knots[past] < end - margin) {
            past++;
        }
        double[] times = new double[past - first + 2];
        times[0] = start;
        int count = 1;
        for (int k = first; k < past; k++) {
            if (knots[k] > times[count - 1] + margin) {
                times[count++] = knots[k];
            }
        }
        times[count] = end;
        return Arrays.copyOf(times, count + 1);
    }
}
