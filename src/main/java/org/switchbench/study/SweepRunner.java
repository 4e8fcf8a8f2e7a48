package org.switchbench.study;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.SimulationSettings;
import org.switchbench.orbit.Rhythm;
import org.switchbench.orbit.Seed;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** Makes the runs of a sweep. In a continued one, each starts where this runner's last has ended. */
final class SweepRunner {
    /** More curves than this cannot be told apart in one plot. */
    private static final int CURVES = 7;

    private static final double[] NONE = {};

    private final Project project;
    private final KeyPath key;
    private final Sweep.Plan plan;
    private final Monitor monitor;

    /** Null before the first run, and after one that did not get to its end. */
    private @Nullable Seed end;

    SweepRunner(Project project, KeyPath key, Sweep.Plan plan, Monitor monitor) {
        this.project = project;
        this.key = key;
        this.plan = plan;
        this.monitor = monitor;
    }

    /** Of a system that has not been simulated yet. */
    static Rhythm rhythm(SwitchedSystem system) {
        double horizon = system.model().simulation().horizon();
        return new Rhythm(
                system,
                Trajectory.startingAt(system.stateNames(), new double[] {1}, horizon, system.initialState())
                        .build());
    }

    Sweep.Run run(int index, boolean back) {
        double value = plan.value(index);
        Readout readout;
        try {
            SwitchedSystem system = Sweep.at(project, key, value).system();
            readout = Readout.of(system, plan.continued() ? goOn(system) : Simulator.simulate(system, monitor));
        } catch (ProjectException invalid) {
            return failed(value, invalid.diagnostics().get(0).summary(), back);
        } catch (ModelException refused) {
            return failed(value, refused.problems().get(0).toString(), back);
        }
        Result result = readout.result();
        Watch watch = new Watch(readout, plan.quantity());
        boolean drawn = !back
                && IntStream.range(0, CURVES)
                        .anyMatch(k -> Math.round(k * (plan.count() - 1.0) / (CURVES - 1)) == index);
        double[][] curve = drawn ? watch.signature.curve() : new double[][] {NONE, NONE};
        double[] marks =
                watch.marks(plan.marks(), plan.settling() * result.trajectory().endTime());
        return new Sweep.Run(
                value, result.status(), result.message(), result.switches().size(), marks, curve[0], curve[1], back);
    }

    private static Sweep.Run failed(double value, String why, boolean back) {
        return new Sweep.Run(value, Status.FAILED, why, 0, NONE, NONE, NONE, back);
    }

    /** A forced run lasts whole periods, so that the next one meets the forcing in the same phase. */
    private Result goOn(SwitchedSystem system) {
        SimulationSettings settings = system.model().simulation();
        Rhythm rhythm = rhythm(system);
        double period = rhythm.period();
        double horizon = period > 0 ? period * Math.ceil(settings.horizon() / period - 1e-9) : settings.horizon();
        Request request = end == null
                ? Request.of(system).withSettings(settings.withHorizon(horizon))
                : end.lasting(horizon).request(system, settings);
        Result result = Simulator.of(system).run(request, monitor);
        boolean whole = result.status() == Status.SOLVED && result.trajectory().endTime() == request.endTime();
        end = whole ? rhythm.again(result.trajectory()) : null;
        return result;
    }
}
