package org.switchbench.result;

import java.util.Arrays;
import java.util.List;

/**
 * The part of a result that only optimal control has.
 *
 * @param times the N + 1 boundaries of the control intervals
 * @param nodes the states at them, {@code [N + 1][state]}
 * @param controls {@code [N][control]}
 * @param objective the user's cost alone
 * @param complementarity the largest product
 * @param replayError NaN until the solution has been replayed
 */
public record ControlSolution(
        List<String> controlNames,
        double[] times,
        double[][] nodes,
        double[][] controls,
        double objective,
        double complementarity,
        double replayError) {

    /** The interval that holds a time; a boundary belongs to the interval that it starts. */
    public int intervalAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, Math.min(controls.length - 1, found >= 0 ? found : -found - 2));
    }
}
