package org.switchbench.result.measure;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;

/**
 * An expression along a run, with the parts of it that could hide something between two samples: each function's
 * argument, and each function that is not smooth. Part 0 is the expression itself.
 */
final class Watched {
    /** An element is read this far inside its ends, where a step that starts from zero has its side. */
    private static final double INSET = 1e-14;

    /** A few dozen roundings of each input. */
    private static final double ROUNDING = 1e-14;

    private static final Set<Op> ARITHMETIC = EnumSet.of(Op.ADD, Op.SUB, Op.MUL, Op.NEG, Op.GATE);

    private final Probe values;
    private final Probe inputSizes;
    private final @Nullable Roots roots;
    private final int parts;
    private final double[] corners;

    Watched(Readout readout, Expr expression) {
        SwitchedSystem system = readout.system();
        Set<Expr> watched = new LinkedHashSet<>(List.of(expression));
        DoubleStream.Builder knots = DoubleStream.builder();
        for (Expr node : Graph.order(List.of(expression))) {
            if (node.op() == Op.CURVE && node.operand(0) == system.time()) {
                Arrays.stream(node.function().knots()).forEach(knots);
            } else if (!ARITHMETIC.contains(node.op())) {
                node.operands().stream().filter(part -> !part.isConstant()).forEach(watched::add);
                if (node.op().nonsmooth() || node.op() == Op.CURVE) {
                    watched.add(node);
                }
                if (node.op().nonsmooth() && node.operands().size() == 2) {
                    watched.add(node.operand(0).minus(node.operand(1)));
                }
            }
        }
        List<Expr> inputs = Lists.join(system.states(), List.of(system.time()));
        roots = Graph.order(List.of(expression)).stream().anyMatch(Roots::isRoot)
                ? new Roots(readout, expression)
                : null;
        parts = watched.size();
        values = readout.probe(List.copyOf(watched));
        inputSizes = readout.probe(
                watched.stream().map(part -> inputSize(part, inputs)).toList());
        corners = knots.build().sorted().distinct().toArray();
    }

    /** Σ |xᵢ·∂f/∂xᵢ|, which the rounding of the inputs is multiplied by. */
    private static Expr inputSize(Expr part, List<Expr> inputs) {
        List<Expr> gradient = Derivatives.gradient(part, inputs);
        return Expr.sum(IntStream.range(0, inputs.size())
                .mapToObj(i -> Expr.call(Op.ABS, gradient.get(i).times(inputs.get(i))))
                .toList());
    }

    int parts() {
        return parts;
    }

    /** Every part's value. The array is reused by the next call. */
    double[] at(int element, double fraction) {
        return read(element, Math.max(INSET, Math.min(1 - INSET, fraction)));
    }

    private double[] read(int element, double fraction) {
        double[] read = values.at(element, fraction);
        if (roots != null) {
            double mended = roots.at(element, fraction);
            read[0] = Double.isNaN(read[0]) ? mended : read[0];
        }
        return read;
    }

    /** The expression's value, also at the very ends of an element. */
    double exactly(int element, double fraction) {
        return read(element, fraction)[0];
    }

    /** How much of each part's value is rounding. */
    double[] noise(int element, double fraction) {
        double[] sizes = inputSizes.at(element, fraction).clone();
        Arrays.setAll(sizes, i -> Double.isFinite(sizes[i]) ? ROUNDING * sizes[i] : 0);
        return sizes;
    }

    /** The first time after another at which a signal may jump or kink, or infinity. */
    double nextCorner(double time) {
        int found = Arrays.binarySearch(corners, time);
        int next = found >= 0 ? found + 1 : -found - 1;
        return next < corners.length ? corners[next] : Double.POSITIVE_INFINITY;
    }
}
