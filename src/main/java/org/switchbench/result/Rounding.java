package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.model.Model;

/**
 * Tells what rounding leaves of a zero from a value that is really small, so that people read 0 and not −2.8e−17. Each
 * quantity is judged by its own values along the run, so units play no part.
 */
@API(status = INTERNAL)
public final class Rounding {
    /** Up to this share of a quantity's largest magnitude, a value may be a zero. */
    private static final double NOISE = 1e-12;

    /** A quantity that dies away or grows has values between that share and this one. One that is put to zero has none. */
    private static final double SMALL = 1e-8;

    private static final int SAMPLES = 100;

    /** A quantity is zero up to a magnitude, between two times. */
    private record Zero(double floor, double from, double to) {}

    private final List<Zero> zeros;

    private Rounding(List<Zero> zeros) {
        this.zeros = zeros;
    }

    /** For some quantities that can be read at any time of a run. */
    public static Rounding along(Trajectory run, DoubleFunction<double[]> quantities) {
        double start = run.time(0);
        IntToDoubleFunction time = k -> start + (run.endTime() - start) * k / SAMPLES;
        List<double[]> samples = Lists.tabulate(
                SAMPLES + 1, k -> quantities.apply(time.applyAsDouble(k)).clone());
        return new Rounding(Lists.tabulate(
                samples.get(0).length,
                i -> zero(samples.stream().mapToDouble(all -> all[i]).toArray(), time)));
    }

    /** Only before its first sizeable value can a quantity be growing from very little, and only after its last dying away. */
    private static Zero zero(double[] values, IntToDoubleFunction time) {
        double size = size(values);
        int[] sizeable = IntStream.range(0, values.length)
                .filter(k -> Math.abs(values[k]) >= SMALL * size)
                .toArray();
        int first = sizeable.length == 0 ? 0 : sizeable[0];
        int last = sizeable.length == 0 ? 0 : sizeable[sizeable.length - 1];
        return new Zero(
                NOISE * size,
                fades(Arrays.copyOf(values, first), size) ? time.applyAsDouble(first) : Double.NEGATIVE_INFINITY,
                fades(Arrays.copyOfRange(values, last, values.length), size)
                        ? time.applyAsDouble(last)
                        : Double.POSITIVE_INFINITY);
    }

    private static double size(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private static boolean fades(double[] values, double size) {
        return Arrays.stream(values).map(Math::abs).anyMatch(value -> value > NOISE * size && value < SMALL * size);
    }

    public static Rounding ofStates(Trajectory run) {
        return along(run, time -> run.elements() == 0 ? run.state(0) : run.stateAt(time));
    }

    /** The magnitude up to which a quantity that takes these values is zero. */
    public static double floor(double... values) {
        double size = size(values);
        return fades(values, size) ? 0 : NOISE * size;
    }

    /**
     * A result's sensitivities, or none. One is zero if a change of its input by all that input's size would move the
     * state by no more than rounding.
     */
    public static double[][] sensitivities(Model model, Result result) {
        Sensitivity sensitivity = result.sensitivity();
        if (sensitivity == null) {
            return new double[0][];
        }
        Map<String, Double> floors = new HashMap<>();
        model.parameters()
                .forEach(one ->
                        floors.put(one.name(), NOISE * Math.abs(one.value().value())));
        List<Zero> states = ofStates(result.trajectory()).zeros;
        for (int i = 0; i < states.size(); i++) {
            floors.put(result.trajectory().stateNames().get(i), states.get(i).floor);
        }
        // An input that is zero throughout is tried at 1.
        double[] inputs = sensitivity.inputs().stream()
                .mapToDouble(name -> floors.getOrDefault(name, 0.0))
                .map(floor -> floor > 0 ? floor / NOISE : 1)
                .toArray();
        double[][] read = new double[sensitivity.states().size()][inputs.length];
        for (int i = 0; i < read.length; i++) {
            double[] row = sensitivity.values()[i];
            double floor = floors.getOrDefault(sensitivity.states().get(i), 0.0);
            Arrays.setAll(read[i], j -> drop(row[j], floor / inputs[j]));
        }
        return read;
    }

    public static double drop(double value, double floor) {
        return Math.abs(value) <= floor ? 0 : value;
    }

    /** The value of one of the quantities, as it is to be read. */
    public double read(int quantity, double time, double value) {
        Zero zero = zeros.get(quantity);
        return time >= zero.from && time <= zero.to ? drop(value, zero.floor) : value;
    }

    public double[] read(double time, double[] values) {
        double[] read = new double[values.length];
        Arrays.setAll(read, i -> read(i, time, values[i]));
        return read;
    }
}
