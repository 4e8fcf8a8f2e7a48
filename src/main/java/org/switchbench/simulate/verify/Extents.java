package org.switchbench.simulate.verify;

import java.util.Arrays;
import org.switchbench.result.Trajectory;

/** The least and the greatest value of each state at the boundaries of a trajectory. */
record Extents(double[] lowest, double[] highest) {
    static Extents of(Trajectory trajectory) {
        double[] state = trajectory.state(0);
        double[] lowest = state.clone();
        double[] highest = state.clone();
        for (int boundary = 1; boundary <= trajectory.elements(); boundary++) {
            trajectory.state(boundary, state);
            for (int k = 0; k < state.length; k++) {
                lowest[k] = state[k] < lowest[k] ? state[k] : lowest[k];
                highest[k] = state[k] > highest[k] ? state[k] : highest[k];
            }
        }
        return new Extents(lowest, highest);
    }

    double[] ranges() {
        double[] ranges = new double[lowest.length];
        Arrays.setAll(ranges, k -> highest[k] - lowest[k]);
        return ranges;
    }

    double magnitude(int state) {
        return Math.max(highest[state], -lowest[state]);
    }
}
