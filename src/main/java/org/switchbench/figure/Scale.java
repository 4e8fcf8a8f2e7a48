package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View.Range;

/** How values become places on an axis: multiplied by a factor, and then perhaps as their logarithm. */
@API(status = INTERNAL)
public record Scale(double factor, boolean log) {
    /** NaN for a value that the axis cannot show. */
    public double place(double value) {
        double place = log ? Math.log10(factor * value) : factor * value;
        return Double.isFinite(place) ? place : Double.NaN;
    }

    public double value(double place) {
        return (log ? Math.pow(10, place) : place) / factor;
    }

    public double[] places(double[] values) {
        return factor == 1 && !log
                ? values
                : Arrays.stream(values).map(this::place).toArray();
    }

    public Range places(Range values) {
        return new Range(place(values.min()), place(values.max()));
    }

    public Range values(Range places) {
        return new Range(value(places.min()), value(places.max()));
    }

    public List<Tick> ticks(Range places, double intervals) {
        return log
                ? Ticks.logarithmic(places.min(), places.max(), intervals)
                : Ticks.linear(places.min(), places.max(), intervals);
    }

    /** The places between an author's limits. Where one is missing, the automatic range supplies it. */
    public Range limited(Range automatic, FigureStyle.Axis axis) {
        double min = place(axis.min() / factor);
        double max = place(axis.max() / factor);
        double span = automatic.max() - automatic.min();
        double low = !Double.isNaN(min) ? min : max <= automatic.min() ? max - span : automatic.min();
        double high = !Double.isNaN(max) ? max : min >= automatic.max() ? min + span : automatic.max();
        return Viewport.around(low, high, 0);
    }
}
