package org.switchbench.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.expr.Lists;
import org.switchbench.result.Readout;

/** Measurements as one vector of weighted residuals, quantity after quantity. */
final class Data {
    private static final double SOFT_SHARE = 0.05;

    final List<Observations> parts;
    final int size;

    /** Every time at which something was measured, once and in order. */
    final double[] times;

    /** Residuals beyond this size count less and less; infinite for plain least squares. */
    private final double softness;

    Data(List<Observations> parts) {
        this(parts, Double.POSITIVE_INFINITY);
    }

    private Data(List<Observations> parts, double softness) {
        this.softness = softness;
        this.parts = Lists.filter(parts, part -> part.size() > 0);
        size = parts.stream().mapToInt(Observations::size).sum();
        double[] all = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.times()))
                .sorted()
                .toArray();
        times = IntStream.range(0, size)
                .filter(i -> i == 0 || all[i] > all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
    }

    double end() {
        return times[times.length - 1];
    }

    Data until(double time, int mostOfEach) {
        return new Data(Lists.map(parts, part -> part.until(time, mostOfEach)), softness);
    }

    /**
     * The same data with each residual r taken as c asinh(r/c). Where a quantity jumps, the few points on the wrong side
     * of the jump have large residuals whose derivatives mislead; this lets the other points decide.
     */
    Data softened() {
        double spread = Math.sqrt(variation() / size);
        return spread > 0 ? new Data(parts, SOFT_SHARE * spread) : this;
    }

    private double soften(double residual) {
        double ratio = Math.abs(residual) / softness;
        return ratio == 0 || Double.isInfinite(softness)
                ? residual
                : Math.copySign(softness * Math.log(ratio + Math.hypot(1, ratio)), residual);
    }

    /** The derivative of a softened residual by the plain one. */
    double slope(double softened) {
        return 1 / Math.cosh(softened / softness);
    }

    /** √w (y − model). */
    double[] residuals(Readout run) {
        return parts.stream()
                .flatMapToDouble(part -> {
                    double root = Math.sqrt(part.source().weight());
                    return Arrays.stream(part.residuals(run)).map(residual -> soften(root * residual));
                })
                .toArray();
    }

    /** Σ w y². */
    double energy() {
        return parts.stream()
                .mapToDouble(part -> part.source().weight() * squares(part.values()))
                .sum();
    }

    /** Σ w (y − ȳ)², which a constant for each quantity would leave. */
    double variation() {
        return parts.stream()
                .mapToDouble(part -> {
                    double mean = Arrays.stream(part.values()).average().orElse(0);
                    return part.source().weight()
                            * Arrays.stream(part.values())
                                    .map(y -> (y - mean) * (y - mean))
                                    .sum();
                })
                .sum();
    }

    /** The correlation of each residual with the next of its quantity: near 0 for noise, and near 1 for a misfit. */
    double serialCorrelation(double[] residuals) {
        double products = 0;
        int first = 0;
        for (Observations part : parts) {
            for (int i = first + 1; i < first + part.size(); i++) {
                products += residuals[i - 1] * residuals[i];
            }
            first += part.size();
        }
        return products / squares(residuals);
    }

    static double squares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }
}
