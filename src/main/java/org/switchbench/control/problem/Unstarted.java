package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** The result of a solve that has nothing to show but the initial state. */
@API(status = INTERNAL)
public final class Unstarted {
    private Unstarted() {}

    public static Result result(SwitchedSystem system, Status status, String message) {
        Trajectory start = Trajectory.startingAt(system.stateNames(), new double[] {1}, 0, system.initialState())
                .build();
        return new Result(status, message, List.of(), start, List.of(), 0, 0, Double.NaN, null, null);
    }
}
