package org.switchbench.control.shooting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Plan;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/**
 * A plan, simulated from the start, with its cost and the gaps of its constraints.
 *
 * @param cost infinite if the simulation did not reach the end, and then there are no gaps
 */
@API(status = INTERNAL)
public record Shot(ControlProblem problem, Plan plan, Result run, double cost, List<Gap> gaps, Scales scales)
        implements Candidate {
    public boolean finished() {
        return Double.isFinite(cost);
    }

    public Shot with(Scales others) {
        return new Shot(problem, plan, run, cost, gaps, others);
    }

    @Override
    public Trajectory trajectory() {
        return run.trajectory();
    }

    /** The controls that the simulation applied, which feedback changes more often than the plan does. */
    public ControlSolution applied() {
        return Objects.requireNonNull(run.control());
    }

    @Override
    public ControlSolution solution() {
        Trajectory trajectory = trajectory();
        int intervals = plan.controls().length;
        double[] times = new double[intervals + 1];
        double[][] nodes = new double[intervals + 1][];
        Arrays.setAll(times, plan::time);
        Arrays.setAll(
                nodes,
                k -> k == 0 || trajectory.elements() == 0
                        ? trajectory.state(0)
                        : k == intervals ? trajectory.state(trajectory.elements()) : arriving(trajectory, times[k]));
        return new ControlSolution(problem.controlNames(), times, nodes, plan.controls(), cost, 0, Double.NaN);
    }

    /** Under a law with a period of its own, a node may lie inside an element. */
    private static double[] arriving(Trajectory trajectory, double time) {
        int element = Inspector.arrival(trajectory, time);
        double[] state = trajectory.state(element + 1);
        if (trajectory.time(element + 1) > time + 4 * Math.ulp(time)) {
            trajectory.interpolate(element, trajectory.fraction(element, time), state);
        }
        return state;
    }

    @Override
    public double residual() {
        return run.fesdResidual();
    }

    @Override
    public double[] unknowns() {
        return plan.unknowns();
    }

    /** Whether it reaches each switching surface and closes each contact. */
    public boolean meetsEverySurface() {
        List<Mode> modes = Lists.tabulate(trajectory().elements(), trajectory()::mode);
        return finished()
                && IntStream.range(0, modes.get(0).sides().size())
                        .allMatch(j -> problem.system().surface(j).watchedOnly()
                                || modes.stream()
                                                .map(mode -> mode.sides().get(j))
                                                .distinct()
                                                .count()
                                        > 1)
                && IntStream.range(0, modes.get(0).contacts().size())
                        .allMatch(c ->
                                modes.stream().anyMatch(mode -> mode.contacts().get(c) != Mode.Contact.OPEN));
    }

    /** The modes that it passes through, with null for a jump. */
    public List<@Nullable Mode> sequence() {
        List<@Nullable Mode> modes = new ArrayList<>();
        for (int e = 0; e < trajectory().elements(); e++) {
            Mode mode = trajectory().jump(e) == null ? trajectory().mode(e) : null;
            if (modes.isEmpty() || !Objects.equals(mode, modes.get(modes.size() - 1))) {
                modes.add(mode);
            }
        }
        return modes;
    }
}
