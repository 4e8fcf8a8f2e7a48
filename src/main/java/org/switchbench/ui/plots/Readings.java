package org.switchbench.ui.plots;

import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run;
import org.switchbench.figure.Ticks;
import org.switchbench.result.Probe;
import org.switchbench.result.Rounding;
import org.switchbench.result.Series;

/** The values of plotted quantities at an instant, for any run of a comparison. */
final class Readings {
    private Readings() {}

    /** NaN where the run lacks a quantity or does not reach the time. */
    static double[] at(Run run, List<Series> quantities, double time) {
        List<Expr> expressions = Lists.map(
                quantities,
                quantity -> run.readout()
                        .series(quantity.name())
                        .map(Series::expression)
                        .orElse(Expr.ZERO));
        Probe probe = run.once(
                        List.of(Probe.class, expressions),
                        Probe.class,
                        () -> run.readout().probe(expressions))
                .copy();
        double[] values = run.once(
                        List.of(Rounding.class, expressions),
                        Rounding.class,
                        () -> Rounding.along(run.result().trajectory(), probe::at))
                .read(time, probe.at(time));
        boolean reached = time >= run.startTime() && time <= run.endTime();
        Arrays.setAll(
                values,
                i -> reached && run.readout().series(quantities.get(i).name()).isPresent() ? values[i] : Double.NaN);
        return values;
    }

    static String withUnit(double value, Series quantity, int digits) {
        return (Ticks.format(value, digits) + " " + (Double.isNaN(value) ? "" : quantity.unit())).strip();
    }
}
