package org.switchbench.simulate;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.equations.Kernels;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.journal.TrajectoryRecorder;
import org.switchbench.simulate.march.AdaptiveMarch;
import org.switchbench.simulate.march.GridMarch;
import org.switchbench.simulate.march.RunState;
import org.switchbench.simulate.march.TimeStepping;
import org.switchbench.simulate.numerics.StageWeights;
import org.switchbench.simulate.sensitivity.SensitivitySeeds;
import org.switchbench.simulate.sensitivity.Variations;
import org.switchbench.simulate.verify.FesdResidual;

/** One run, from its request to its result. */
final class ActiveSetRoute {
    /** A residual above this is more than a projection on a fair grid leaves. */
    private static final double DOUBTFUL = 1e-3;

    private final Request request;
    private final SimulationSettings settings;
    private final VectorField field;
    private final StageWeights method;
    private final TrajectoryRecorder recorder;
    private final @Nullable SensitivitySeeds seeds;
    private IntSupplier iterations = () -> 0;

    /** Whatever has to be compiled is compiled here, before the clock starts. */
    ActiveSetRoute(Kernels kernels, double[] breakpoints, Request request, Monitor monitor) {
        this.request = request;
        settings = request.settings();
        field = new VectorField(kernels, breakpoints, request);
        method = StageWeights.of(Tableau.of(settings.discretization()));
        recorder = new TrajectoryRecorder(field, method, request, monitor);
        seeds = request.sensitivity() ? new SensitivitySeeds(kernels.equations, request, recorder.notes) : null;
        if (request.sensitivity() || !settings.discretization().fesd()) {
            kernels.tangent();
        }
    }

    /** Unless the run is reviewed, its residual is NaN, and it has a message only if it stops early. */
    Result run(boolean reviewed) {
        long started = System.nanoTime();
        Halt halt = null;
        try {
            integrate();
        } catch (Halt stopped) {
            halt = stopped;
        }
        Trajectory trajectory = recorder.trajectory();
        List<Switch> switches = Switches.of(
                field.equations.system, trajectory, !settings.discretization().fesd());
        double residual = reviewed ? residual(trajectory) : Double.NaN;
        if (halt == null && residual > DOUBTFUL) {
            recorder.notes.add("The FESD equations hold only to " + Notation.number(residual, 2)
                    + "; compare with a finer grid or a tighter tolerance.");
        }
        double seconds = (System.nanoTime() - started) * 1e-9;
        return new Result(
                halt == null ? Status.SOLVED : halt.status,
                halt != null ? halt.sentence : reviewed ? summary(trajectory, switches.size()) : "",
                recorder.notes.list(),
                trajectory,
                switches,
                seconds,
                iterations.getAsInt(),
                residual,
                seeds != null && halt == null ? seeds.result() : null,
                null);
    }

    private double residual(Trajectory trajectory) {
        Discretization discretization = settings.discretization();
        return new FesdResidual(field, request, trajectory)
                .evaluate(boundary -> (discretization.fesd() && !discretization.equilibration())
                        || recorder.freeBoundaries.get(boundary));
    }

    private void integrate() {
        if (!settings.discretization().fesd()) {
            TimeStepping stepping = new TimeStepping(field, method, recorder);
            iterations = stepping::iterations;
            stepping.run(request, seeds);
            return;
        }
        ElementSolver elementSolver = new ElementSolver(field, method);
        iterations = elementSolver::iterations;
        Variations variations = seeds == null ? null : new Variations(elementSolver, seeds, recorder.notes);
        RunState run = new RunState(elementSolver, recorder, request, variations);
        if (settings.steps() == SimulationSettings.AUTO) {
            new AdaptiveMarch(run, settings.tolerance()).advanceTo(request.endTime());
        } else {
            new GridMarch(run, settings).run(request);
        }
    }

    private static String summary(Trajectory trajectory, int switches) {
        int elements = trajectory.elements();
        return "Reached t = " + Notation.number(trajectory.endTime(), 8) + " with " + switches
                + (switches == 1 ? " switch" : " switches") + " in " + elements
                + (elements == 1 ? " finite element." : " finite elements.");
    }

    double cost() {
        return recorder.cost();
    }
}
