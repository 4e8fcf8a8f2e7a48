package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Mode;

/**
 * What a {@link Request} may ask for beyond a plain run.
 *
 * @param law null for controls that stay as they are
 * @param memory the mode in which an earlier run ended, from which each hysteresis goes on; null for their starts
 * @param ownStart whether the start is the model's own, and so moves with the parameters that it is written with
 * @param inputs the initial states, parameters and controls that sensitivities are wanted to; null for the first two
 * @param times in order, the times at which sensitivities are wanted as well as at the end
 */
@API(status = INTERNAL)
public record RunOptions(
        @Nullable ControlLaw law,
        @Nullable Mode memory,
        boolean ownStart,
        @Nullable List<String> inputs,
        double[] times) {
    static final RunOptions PLAIN = new RunOptions(null, null, true, null, new double[0]);
}
