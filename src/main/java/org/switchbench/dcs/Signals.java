package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.switchbench.expr.Curve;
import org.switchbench.expr.Expr;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;

/** Turns a signal into an expression of time. */
final class Signals {
    private Signals() {}

    /**
     * Interpolation is linear in the values, so a value that is written with parameters multiplies its own basis
     * curve. That keeps derivatives with respect to those parameters exact.
     */
    static Expr expression(Signal signal, Function<Quantity, Expr> quantities) {
        double[] times = signal.times().stream().mapToDouble(Quantity::value).toArray();
        double[] fixed = new double[times.length];
        Map<Expr, double[]> bases = new LinkedHashMap<>(Map.of(Expr.ONE, fixed));
        for (int i = 0; i < times.length; i++) {
            Expr value = quantities.apply(signal.values().get(i));
            if (value.isConstant()) {
                fixed[i] = value.value();
            } else {
                bases.computeIfAbsent(value, unused -> new double[times.length])[i] = 1;
            }
        }
        List<Expr> terms = new ArrayList<>();
        bases.forEach(
                (weight, values) -> terms.add(weight.times(Expr.curve(curve(signal, times, values), Names.TIME))));
        return Expr.sum(terms);
    }

    private static Curve curve(Signal signal, double[] times, double[] values) {
        return switch (signal.interpolation()) {
            case LINEAR -> Curve.linear(times, values);
            case HOLD -> Curve.hold(times, values);
            case SPLINE -> Curve.spline(times, values);
        };
    }
}
