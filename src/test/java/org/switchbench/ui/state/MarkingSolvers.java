package org.switchbench.ui.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.ErrorEstimate;
import org.switchbench.result.Mode;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** Stands in for the solvers. Each result ends at the value of the first parameter, which tells whose it is. */
public final class MarkingSolvers implements Solvers {
    final List<Double> simulated = new ArrayList<>();
    final List<@Nullable Result> warmStarts = new ArrayList<>();
    final List<Double> estimated = new ArrayList<>();
    boolean estimates;

    /** Runs in the middle of each solve. */
    Consumer<Monitor> meanwhile = monitor -> {};

    static Result marked(SwitchedSystem system, Status status, boolean optimal) {
        double[] state = system.initialState();
        double mark = system.parameterValues().length == 0 ? 1 : system.parameterValues()[0];
        Mode mode = new Mode(Collections.nCopies(system.switches().size(), Mode.Side.POSITIVE), List.of());
        Trajectory trajectory = Trajectory.startingAt(system.stateNames(), new double[] {1}, 0, state)
                .add(mark, mark, mode, state, state, new double[0])
                .build();
        ControlSolution control = new ControlSolution(
                List.of(), new double[] {0, mark}, new double[][] {state, state}, new double[1][0], 0, 0, 0);
        return new Result(status, "", List.of(), trajectory, List.of(), 0, 0, 0, null, optimal ? control : null);
    }

    @Override
    public Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor) {
        meanwhile.accept(monitor);
        Result result = marked(system, monitor.cancelled() ? Status.CANCELLED : Status.SOLVED, false);
        simulated.add(result.trajectory().endTime());
        return result;
    }

    @Override
    public Result estimate(SwitchedSystem system, Result result, Monitor monitor) {
        estimated.add(result.trajectory().endTime());
        return estimates && !monitor.cancelled()
                ? result.withEstimate(new ErrorEstimate(result.trajectory().endTime(), 1))
                : result;
    }

    @Override
    public Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor) {
        warmStarts.add(warmStart);
        monitor.report(new Progress("Relaxation", 0.5, 1, 2, 3, 4));
        monitor.iterate(() -> marked(system, Status.UNVERIFIED, true));
        meanwhile.accept(monitor);
        return marked(system, monitor.cancelled() ? Status.CANCELLED : Status.SOLVED, true);
    }
}
