package org.switchbench.result.measure;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;

/**
 * An expression whose roots take a radicand that is just below zero as zero. That of a tank that has run dry is, and so
 * is an absolute value on a surface where the state slides.
 */
final class Roots {
    /** How far below zero a run may leave a radicand, as a share of the largest that it has been seen to be. */
    private static final double SLACK = 1e-8;

    private final Probe probe;
    private final double[] sizes;

    Roots(Readout readout, Expr expression) {
        List<Expr> outputs = new ArrayList<>();
        outputs.addAll(Graph.rewrite(List.of(expression), node -> {
            if (!isRoot(node)) {
                return node;
            }
            outputs.add(node.operand(0));
            List<Expr> operands = new ArrayList<>(node.operands());
            operands.set(0, Expr.call(Op.MAX, node.operand(0), Expr.ZERO));
            return node.with(operands);
        }));
        probe = readout.probe(outputs);
        sizes = new double[outputs.size() - 1];
    }

    static boolean isRoot(Expr node) {
        return node.op() == Op.SQRT
                || (node.op() == Op.POW
                        && node.operand(1).isConstant()
                        && node.operand(1).value() % 1 != 0);
    }

    /** NaN if a radicand is clearly negative. */
    double at(int element, double fraction) {
        double[] values = probe.at(element, fraction);
        boolean defined = true;
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = values[i] > sizes[i] ? values[i] : sizes[i];
            defined &= values[i] >= -SLACK * sizes[i];
        }
        return defined ? values[sizes.length] : Double.NaN;
    }
}
