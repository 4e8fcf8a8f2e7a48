package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.simulate.ControlLaw;

/**
 * All that the optimiser chooses.
 *
 * @param controls {@code [interval][control]}, on equal intervals
 * @param unknowns in the order of their list
 */
@API(status = INTERNAL)
public record Plan(double horizon, double[][] controls, double[] unknowns) {
    /** The time of a boundary of the intervals. */
    public double time(int boundary) {
        return boundary == controls.length ? horizon : horizon * boundary / controls.length;
    }

    public Plan with(double[][] others) {
        return new Plan(horizon, others, unknowns);
    }

    /** Sets each interval's controls whatever the state. */
    public ControlLaw openLoop() {
        double[] starts = new double[controls.length];
        Arrays.setAll(starts, this::time);
        return ControlLaw.of(starts, (interval, state) -> controls[interval]);
    }
}
