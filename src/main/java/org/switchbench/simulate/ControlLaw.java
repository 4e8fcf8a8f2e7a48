package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.BiFunction;
import org.apiguardian.api.API;

/** Controls that are set at given times, from the state there, and held in between. */
@API(status = INTERNAL)
public interface ControlLaw {
    /** In order. Before the first, the request's controls hold. */
    double[] times();

    /** The controls from the time with this index on. */
    double[] controls(int index, double[] state);

    static ControlLaw of(double[] times, BiFunction<Integer, double[], double[]> controls) {
        return new ControlLaw() {
            @Override
            public double[] times() {
                return times;
            }

            @Override
            public double[] controls(int index, double[] state) {
                return controls.apply(index, state);
            }
        };
    }
}
