package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;

/**
 * All that a run gives.
 *
 * @param result with a control law, its {@link Result#control} holds the controls that were applied
 * @param cost the integral of the running cost, in physical time
 * @param sensitivities at those of the chosen times that were reached; after a jump, if there is one
 * @param steps with a control law, sensitivities start afresh at each of its times, and have the cost as a last row if
 *     there is one. These are the ones at the end of each step but the last, whose are the result's
 */
@API(status = INTERNAL)
public record Simulation(
        Result result, Stop stop, double cost, List<Sensitivity> sensitivities, List<Sensitivity> steps) {
    Simulation(Result result, Stop stop, double cost, List<Sensitivity> sensitivities) {
        this(result, stop, cost, sensitivities, List.of());
    }

    Simulation with(Result other) {
        return new Simulation(other, stop, cost, sensitivities, steps);
    }
}
