package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Cycle;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** The orbit that is reported: a checked simulation over one period, whose ends are compared. */
@API(status = INTERNAL)
public final class OrbitRun {
    /** The ends must agree to this share of the orbit's size. */
    private static final double CLOSES = 1e-5;

    private OrbitRun() {}

    /**
     * The orbit at a point of a branch, for the system at that point's value.
     *
     * @param asFound whether a forced orbit starts at its seed, clear of all switches, rather than at t = 0
     */
    public static Result of(SwitchedSystem system, Branch.Point point, boolean asFound, Monitor monitor) {
        SwitchedSystem driven = system.driven();
        Simulator simulator = Simulator.of(system);
        Seed seed = point.seed();
        Result run = simulator.run(request(driven, seed), Flow.quiet(monitor));
        if (run.status() != Status.SOLVED) {
            return run;
        }
        Flow flow = Flow.of(driven, simulator, new Laws(driven), run.trajectory(), seed.time(), Flow.quiet(monitor));
        Closer closer = new Closer(flow, run);
        return asFound ? judged(closer, run, point.cycle(), 1) : checked(closer, simulator, seed, point.cycle());
    }

    /** With the sensitivities, it takes the very steps with which the orbit was closed. */
    private static Request request(SwitchedSystem system, Seed seed) {
        return Flow.request(system, seed).withSensitivities(system.stateNames());
    }

    /** A forced orbit is shown from t = 0, unless a switch at that very time, or its instability, opens it there. */
    static Result checked(Closer closer, Simulator simulator, Seed seed, Cycle cycle) {
        Flow flow = closer.flow;
        double left = seed.period() - seed.time();
        if (flow.frame.timeless() && seed.time() > 0 && left > 0) {
            Result rest = flow.trace(seed.lasting(left), Integer.MAX_VALUE);
            if (rest.status() == Status.SOLVED && rest.trajectory().elements() > 0) {
                Seed end = Seed.after(flow.system, rest.trajectory(), seed.period());
                Seed first = end.at(0, flow.frame.home(end.state(), seed.period(), flow.system.initialState()));
                Result run = judged(closer, simulator.run(Flow.request(flow.system, first), flow.monitor), cycle, 0.01);
                if (run.status() == Status.SOLVED) {
                    return run;
                }
            }
        }
        return judged(closer, simulator.run(request(flow.system, seed), flow.monitor), cycle, 1);
    }

    private static Result judged(Closer closer, Result run, Cycle cycle, double strictness) {
        if (run.status() != Status.SOLVED) {
            return run;
        }
        Trajectory path = run.trajectory();
        Frame frame = closer.flow.frame;
        Extent extent = Extent.of(path, frame);
        double[] units = closer.units(extent);
        double gap = Vectors.largest(Matrices.over(frame.gap(path.finalState(), path.state(0), cycle.period()), units))
                / extent.size(units);
        if (!(gap <= strictness * CLOSES) || Double.isNaN(cycle.largest())) {
            return run.withStatus(
                    Status.UNVERIFIED,
                    "The orbit could not be confirmed: a checked simulation of it misses its start by "
                            + Notation.number(gap, 2) + " of its size.");
        }

        String stability = cycle.stability();
        List<String> notes = new ArrayList<>(run.notes());
        if (!notes.isEmpty()) {
            // What is said of the start alone is no news, since any point of the orbit could be the start.
            Seed start = Seed.on(closer.flow.system, path, path.time(0), 1e-9 * cycle.period());
            notes.removeAll(closer.flow
                    .trace(start.at(path.time(0), path.state(0)), Integer.MAX_VALUE)
                    .notes());
        }
        List<String> open = IntStream.range(0, path.stateNames().size())
                .filter(i -> advances(path, i))
                .mapToObj(i -> path.stateNames().get(i) + " by "
                        + Notation.number(path.state(path.elements(), i) - path.state(0, i), 6))
                .toList();
        if (!open.isEmpty()) {
            notes.add("Each period moves " + String.join(", ", open) + ", which changes nothing in the equations.");
        }
        return new Result(
                        Status.SOLVED,
                        (stability.startsWith("u") ? "An " : "A ") + stability + " orbit of period "
                                + Notation.number(cycle.period(), 8) + ".",
                        notes,
                        path,
                        run.switches(),
                        run.seconds(),
                        run.iterations(),
                        run.fesdResidual(),
                        null,
                        null)
                .withCycle(cycle);
    }

    private static boolean advances(Trajectory path, int state) {
        DoubleSummaryStatistics values = IntStream.rangeClosed(0, path.elements())
                .mapToDouble(boundary -> path.state(boundary, state))
                .summaryStatistics();
        double change = Math.abs(path.state(path.elements(), state) - path.state(0, state));
        return change > 1e-3 * (values.getMax() - values.getMin()) && change > 1e-7 * (1 + Math.abs(values.getMax()));
    }
}
