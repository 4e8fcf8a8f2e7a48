package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Mode;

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
        int elementLimit,
        @API(status = INTERNAL) RunOptions options) {
    /** A plain run. */
    public Request(
            SimulationSettings settings,
            double startTime,
            double[] state,
            double[] controls,
            double[] parameters,
            boolean sensitivity,
            int elementLimit) {
        this(settings, startTime, state, controls, parameters, sensitivity, elementLimit, RunOptions.PLAIN);
    }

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
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit, options);
    }

    public Request startingAt(double startTime, double[] state) {
        return startingAt(startTime, state, options.memory());
    }

    /** Goes on from where a run was in a mode. */
    @API(status = INTERNAL)
    public Request startingAt(double startTime, double[] state, @Nullable Mode memory) {
        return new Request(
                settings,
                startTime,
                state,
                controls,
                parameters,
                sensitivity,
                elementLimit,
                new RunOptions(options.law(), memory, false, options.inputs(), options.times()));
    }

    @API(status = INTERNAL)
    public Request withLaw(ControlLaw law) {
        return with(
                sensitivity,
                new RunOptions(law, options.memory(), options.ownStart(), options.inputs(), options.times()));
    }

    /** Asks for the sensitivities to some initial states, parameters or held controls, at these times and at the end. */
    @API(status = INTERNAL)
    public Request withSensitivities(List<String> inputs, double... times) {
        return with(true, new RunOptions(options.law(), options.memory(), options.ownStart(), inputs, times));
    }

    private Request with(boolean sensitive, RunOptions other) {
        return new Request(settings, startTime, state, controls, parameters, sensitive, elementLimit, other);
    }

    public Request withControls(double[] controls) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit, options);
    }

    public Request withParameters(double[] parameters) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit, options);
    }

    public Request withSensitivity(boolean sensitivity) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit, options);
    }

    public Request withElementLimit(int elementLimit) {
        return new Request(settings, startTime, state, controls, parameters, sensitivity, elementLimit, options);
    }
}
