package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.switchbench.expr.Curve;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Functions;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;

/** Turns a signal into an expression of time, or of another argument. */
final class Signals {
    private Signals() {}

    /**
     * Interpolation is linear in the values, so a value that is written with parameters multiplies its own basis
     * curve. That keeps derivatives with respect to those parameters exact.
     */
    static Expr expression(Signal signal, Expr argument, Function<Quantity, Expr> quantities) {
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
        Quantity period = signal.period();
        // A period starts at zero, or at the first time if the times do not fit in that one.
        double start = period == null || (times[0] >= 0 && times[times.length - 1] <= period.value()) ? 0 : times[0];
        Expr place = period == null
                ? argument
                : Functions.mod(argument.minus(start), quantities.apply(period)).plus(start);
        List<Expr> terms = new ArrayList<>();
        bases.forEach((weight, values) -> {
            Curve whole = curve(signal, times, values);
            Curve curve = period == null ? whole : whole.between(start, start + period.value());
            terms.add(weight.times(place == Names.TIME ? Expr.curve(curve, place) : Expr.table(curve, place)));
        });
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
