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
 */
@API(status = INTERNAL)
public record Simulation(Result result, Stop stop, double cost, List<Sensitivity> sensitivities) {
    Simulation with(Result other) {
        return new Simulation(other, stop, cost, sensitivities);
    }
}
