package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The part of a result that only optimal control has.
 *
 * @param times the N + 1 boundaries of the control intervals
 * @param nodes the states at them, {@code [N + 1][state]}
 * @param controls {@code [N][control]}
 * @param objective the user's cost alone
 * @param complementarity the largest product
 * @param replayError NaN until the solution has been replayed
 * @param playback null until it has been played from the start
 * @param feedback null unless it is needed or was asked for
 */
public record ControlSolution(
        List<String> controlNames,
        double[] times,
        double[][] nodes,
        double[][] controls,
        double objective,
        double complementarity,
        double replayError,
        @API(status = INTERNAL) @Nullable Playback playback,
        @API(status = INTERNAL) @Nullable Feedback feedback,
        @API(status = INTERNAL) @Nullable Survey survey) {
    /** A solution that has not been played. */
    public ControlSolution(
            List<String> controlNames,
            double[] times,
            double[][] nodes,
            double[][] controls,
            double objective,
            double complementarity,
            double replayError) {
        this(controlNames, times, nodes, controls, objective, complementarity, replayError, null, null, null);
    }

    /** The same motion with what its checks have found. */
    @API(status = INTERNAL)
    public ControlSolution checked(
            double replayError, @Nullable Playback playback, @Nullable Feedback feedback, @Nullable Survey survey) {
        return new ControlSolution(
                controlNames,
                times,
                nodes,
                controls,
                objective,
                complementarity,
                replayError,
                playback,
                feedback,
                survey);
    }

    /** The interval that holds a time; a boundary belongs to the interval that it starts. */
    public int intervalAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, Math.min(controls.length - 1, found >= 0 ? found : -found - 2));
    }
}
