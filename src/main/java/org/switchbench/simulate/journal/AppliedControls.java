package org.switchbench.simulate.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;

/** The controls of a run: the request's, and then those that its law has set. */
@API(status = INTERNAL)
public final class AppliedControls {
    private final List<String> names;
    private final boolean lawful;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    AppliedControls(SwitchedSystem system, Request request) {
        names = Lists.map(system.controls(), Expr::name);
        lawful = request.options().law() != null;
        set(request.startTime(), request.controls());
    }

    public void set(double time, double[] controls) {
        if (!times.isEmpty() && times.get(times.size() - 1) == time) {
            values.set(values.size() - 1, controls);
        } else {
            times.add(time);
            values.add(controls);
        }
    }

    /** One array serves for as long as they stay the same. */
    public double[] during(Trajectory trajectory, int element) {
        int found = times.size() == 1 ? 0 : Collections.binarySearch(times, trajectory.time(element));
        return values.get(found >= 0 ? found : -found - 2);
    }

    /** Null without a law. */
    public @Nullable ControlSolution solution(Trajectory trajectory, double cost) {
        if (!lawful) {
            return null;
        }
        double[] boundaries = DoubleStream.concat(
                        times.stream().mapToDouble(time -> time), DoubleStream.of(trajectory.endTime()))
                .toArray();
        return new ControlSolution(
                names,
                boundaries,
                Arrays.stream(boundaries).mapToObj(trajectory::stateAt).toArray(double[][]::new),
                values.toArray(double[][]::new),
                cost,
                0,
                Double.NaN);
    }
}
