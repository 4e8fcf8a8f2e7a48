package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * A table as two curves that are smooth near its knots, and a count of the knots that picks between them:
 * table = even where ⌊count⌋ is even, and odd elsewhere. Taking the constant before the first knot as piece 0, each
 * curve has every other piece, and carries it on to the middle of its neighbours.
 *
 * @param count 1 at the first knot, 2 at the second, and so on; it rises with a continuous slope
 */
@API(status = INTERNAL)
public record Branches(Curve count, Curve even, Curve odd) {
    public static Branches of(Curve table) {
        double[] knots = table.knots();
        // The constant ends get a middle too.
        double margin = knots.length > 1 ? knots[knots.length - 1] - knots[0] : 1 + Math.abs(knots[0]);
        double[] middles = new double[knots.length + 1];
        Arrays.setAll(
                middles,
                i -> i == 0
                        ? knots[0] - margin
                        : i == knots.length ? knots[i - 1] + margin : (knots[i - 1] + knots[i]) / 2);
        return new Branches(count(knots, middles), branch(table, middles, 0), branch(table, middles, 1));
    }

    /** Hermite's cubics, which rise because no slope at a knot exceeds that of a chord beside it. */
    private static Curve count(double[] inner, double[] middles) {
        int last = inner.length + 1;
        double[] knots = new double[last + 1];
        Arrays.setAll(knots, i -> i == 0 ? middles[0] : i == last ? middles[last - 1] : inner[i - 1]);
        IntToDoubleFunction value = i -> Math.max(0.5, Math.min(last - 0.5, i));
        IntToDoubleFunction chord = i -> i < 0 || i == last
                ? 0
                : (value.applyAsDouble(i + 1) - value.applyAsDouble(i)) / (knots[i + 1] - knots[i]);
        List<double[]> pieces = Lists.tabulate(last, i -> {
            double h = knots[i + 1] - knots[i];
            double mean = chord.applyAsDouble(i);
            double left = Math.min(mean, chord.applyAsDouble(i - 1));
            double right = Math.min(mean, chord.applyAsDouble(i + 1));
            return new double[] {
                value.applyAsDouble(i), left, (3 * mean - 2 * left - right) / h, (left + right - 2 * mean) / (h * h)
            };
        });
        return Curve.of(knots, pieces, 0.5, last - 0.5);
    }

    /** From each middle to the next it is the piece of that parity on either side of the knot there. */
    private static Curve branch(Curve table, double[] middles, int parity) {
        List<double[]> pieces =
                Lists.tabulate(middles.length - 1, i -> table.about(i % 2 == parity ? i - 1 : i, middles[i]));
        return Curve.of(middles, pieces, table.at(middles[0]), table.at(middles[middles.length - 1]));
    }
}
