package org.switchbench.simulate;

import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.SimulationSettings;

/**
 * What one run of a {@link Simulator} starts from.
 *
 * @param settings its horizon is the duration from the start time
 * @param controls held throughout the run; empty when they follow their values
 * @param elementLimit the run fails rather than take more finite elements
 */
public record Request(
        SimulationSettings settings,
        double startTime,
        double[] state,
        double[] controls,
        double[] parameters,
        boolean sensitivity,
        int elementLimit) {

    /** The model's own simulation. */
    public static Request of(SwitchedSystem system) {
        return new Request(
                system.model().simulation(),
                0,
                system.initialState(),
                new double[0],
                system.parameterValues(),
                false,
                Integer.MAX_VALUE);
    }

    public double endTime() {
        return startTime + settings.horizon();
    }

    public Request withSettings(SimulationSettings settings) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit);
    }

    public Request startingAt(double startTime, double[] state) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit);
    }

    public Request withControls(double[] controls) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit);
    }

    public Request withParameters(double[] parameters) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit);
    }

    public Request withSensitivity(boolean sensitivity) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit);
    }

    public Request withElementLimit(int elementLimit) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit);
    }
}
