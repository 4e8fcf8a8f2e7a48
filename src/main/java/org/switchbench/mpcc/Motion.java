package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;

/** States and α as functions of time, from which a grid takes its first values. */
public interface Motion {
    double[] state(double time);

    double[] alphas(double time);

    /** Each contact's normal and tangential force in turn. */
    @API(status = INTERNAL)
    default double[] forces(double time) {
        return new double[0];
    }

    /** Given states, with every α halfway. */
    static Motion undecided(int functions, DoubleFunction<double[]> states) {
        return new Motion() {
            @Override
            public double[] state(double time) {
                return states.apply(time);
            }

            @Override
            public double[] alphas(double time) {
                double[] halves = new double[functions];
                Arrays.fill(halves, 0.5);
                return halves;
            }
        };
    }
}
