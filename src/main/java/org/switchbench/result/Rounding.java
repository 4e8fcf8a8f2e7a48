package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;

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

    private final double[] floors;

    private Rounding(double[] floors) {
        this.floors = floors;
    }

    /** For some quantities that can be read at any time of a run. */
    public static Rounding along(Trajectory run, DoubleFunction<double[]> quantities) {
        double start = run.time(0);
        List<double[]> samples = Lists.tabulate(
                SAMPLES + 1,
                k -> quantities
                        .apply(start + (run.endTime() - start) * k / SAMPLES)
                        .clone());
        double[] floors = new double[samples.get(0).length];
        Arrays.setAll(
                floors, i -> floor(samples.stream().mapToDouble(all -> all[i]).toArray()));
        return new Rounding(floors);
    }

    public static Rounding ofStates(Trajectory run) {
        return along(run, time -> run.elements() == 0 ? run.state(0) : run.stateAt(time));
    }

    /** The magnitude up to which a quantity that takes these values is zero. */
    public static double floor(double... values) {
        double size = 0;
        for (double value : values) {
            size = Double.isFinite(value) ? Math.max(size, Math.abs(value)) : size;
        }
        for (double value : values) {
            if (Math.abs(value) > NOISE * size && Math.abs(value) < SMALL * size) {
                return 0;
            }
        }
        return NOISE * size;
    }

    public static double drop(double value, double floor) {
        return Math.abs(value) <= floor ? 0 : value;
    }

    /** The value of one of the quantities, as it is to be read. */
    public double read(int quantity, double value) {
        return drop(value, floors[quantity]);
    }

    public double[] read(double[] values) {
        double[] read = new double[values.length];
        Arrays.setAll(read, i -> read(i, values[i]));
        return read;
    }
}
