package org.switchbench.plane;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** The trajectories from the further starts of a project's {@code [view]}. */
public record Starts(List<Result> results) {
    /** The states and the time of each start. What it does not name is as at the initial point. */
    public static List<double[]> points(Plane plane) {
        List<String> names = plane.names();
        double[] initial = Arrays.copyOf(plane.system().initialState(), names.size());
        return plane.system().model().view().starts().stream()
                .map(start -> IntStream.range(0, initial.length)
                        .mapToDouble(i -> start.getOrDefault(names.get(i), initial[i]))
                        .toArray())
                .toList();
    }

    /** None is shown beside an optimum, whose controls are not theirs. */
    public static Starts simulate(Plane plane, Monitor monitor) {
        return new Starts(List.of());
    }
}
