package org.switchbench.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.Fit;
import org.switchbench.model.Model;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;

/** The measured values of one quantity, at times that increase. */
@API(status = INTERNAL)
public record Observations(Fit.Measurement source, double[] times, double[] values) {
    /** One for each entry of {@code fit.data}; none without a fit. */
    public static List<Observations> of(Model model) {
        Fit fit = model.fit();
        return fit == null
                ? List.of()
                : Lists.map(fit.data(), source -> {
                    Signal signal = signal(model, source);
                    return new Observations(source, numbers(signal.times()), numbers(signal.values()));
                });
    }

    static Signal signal(Model model, Fit.Measurement source) {
        return Lists.filter(model.signals(), signal -> signal.name().equals(source.signal()))
                .get(0);
    }

    private static double[] numbers(List<Quantity> quantities) {
        return quantities.stream().mapToDouble(Quantity::value).toArray();
    }

    public String name() {
        return source.quantity().text().strip();
    }

    public int size() {
        return times.length;
    }

    /** What is measured, in the terms of a run. */
    public Expr quantity(Readout run) {
        return run.series(name()).orElseThrow().expression();
    }

    /** Measured minus simulated values, without the weight. A run that has ended keeps its last value. */
    public double[] residuals(Readout run) {
        Probe probe = run.probe(List.of(quantity(run)));
        double[] residuals = new double[size()];
        Arrays.setAll(residuals, i -> values[i] - probe.at(times[i])[0]);
        return residuals;
    }

    /** The points up to a time, or if they are more than {@code most}, as many of them spread evenly. */
    Observations until(double time, int most) {
        int found = Arrays.binarySearch(times, time);
        int count = found >= 0 ? found + 1 : -found - 1;
        int[] kept = new int[Math.min(count, most)];
        Arrays.setAll(kept, i -> (int) ((i + 1L) * count / kept.length - 1));
        return new Observations(
                source,
                Arrays.stream(kept).mapToDouble(i -> times[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }
}
