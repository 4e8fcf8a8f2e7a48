package org.switchbench.simulate;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.model.Discretization;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.equations.Kernels;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.journal.HiddenSides;
import org.switchbench.simulate.journal.TrajectoryRecorder;
import org.switchbench.simulate.march.AdaptiveMarch;
import org.switchbench.simulate.march.GridMarch;
import org.switchbench.simulate.march.RunState;
import org.switchbench.simulate.march.TimeStepping;
import org.switchbench.simulate.numerics.StageWeights;
import org.switchbench.simulate.sensitivity.SensitivitySeeds;
import org.switchbench.simulate.sensitivity.Variations;
import org.switchbench.simulate.verify.FesdResidual;
import org.switchbench.simulate.verify.LastCheck;

/** One run, from its request to its result. */
final class ActiveSetRoute {
    private final Request request;
    private final SimulationSettings settings;
    private final double tolerance;
    private final boolean careful;
    private final VectorField field;
    private final StageWeights method;
    private final TrajectoryRecorder recorder;
    private final @Nullable SensitivitySeeds seeds;
    private IntSupplier iterations = () -> 0;
    private @Nullable String doubt;

    /** Whatever has to be compiled is compiled here, before the clock starts. */
    ActiveSetRoute(
            Kernels kernels, double[] breakpoints, Request request, Order order, boolean careful, Monitor monitor) {
        tolerance = order.tolerance();
        this.request = request;
        this.careful = careful;
        settings = request.settings();
        field = new VectorField(kernels, breakpoints, request);
        method = StageWeights.of(order.tableau());
        recorder = new TrajectoryRecorder(field, method, request, monitor);
        seeds = request.sensitivity() ? new SensitivitySeeds(kernels.equations, request, recorder.notes) : null;
        if (request.sensitivity() || !settings.discretization().fesd()) {
            kernels.tangent();
        }
    }

    /**
     * Without a check the residual is NaN, and there is a message only if the run stops early.
     *
     * @param shown the system that the result refers to, which lacks the switching functions of hidden jumps
     */
    Simulation run(SwitchedSystem shown, @Nullable LastCheck check) {
        long started = System.nanoTime();
        Halt halt = null;
        try {
            integrate();
        } catch (Halt stopped) {
            halt = stopped;
        }
        Trajectory solved = recorder.trajectory();
        Trajectory trajectory = shown == field.equations.system
                ? solved
                : HiddenSides.without(solved, shown.switches().size());
        List<Switch> switches =
                Switches.of(shown, trajectory, !settings.discretization().fesd());
        Stop stop = halt == null ? Stop.HORIZON : halt.stop;
        boolean finished = stop.status() == Status.SOLVED;
        String sentence = halt == null ? "Reached" : halt.sentence;
        ControlSolution applied = recorder.controls.solution(trajectory, recorder.cost());
        Result result = new Result(
                stop.status(),
                !finished ? sentence : check != null ? sentence + summary(trajectory, switches.size()) : "",
                recorder.notes.list(),
                trajectory,
                switches,
                0,
                iterations.getAsInt(),
                check != null ? residual(solved) : Double.NaN,
                seeds != null && finished ? seeds.result() : null,
                applied);
        if (check != null) {
            result = check.judge(result, solved, request, doubt, recorder.irregular::get);
        }
        return new Simulation(
                result.withSeconds((System.nanoTime() - started) * 1e-9),
                stop,
                recorder.cost(),
                seeds == null ? List.of() : seeds.samples,
                seeds == null ? List.of() : seeds.steps);
    }

    private double residual(Trajectory trajectory) {
        Discretization discretization = settings.discretization();
        return new FesdResidual(field, request, trajectory)
                .withControls(element -> recorder.controls.during(trajectory, element))
                .without(recorder.irregular::get)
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
        ElementSolver solver = new ElementSolver(field, method);
        iterations = solver::iterations;
        Variations variations = seeds == null ? null : new Variations(solver, seeds, recorder.notes);
        RunState run = new RunState(solver, recorder, request, variations);
        if (settings.steps() == SimulationSettings.AUTO) {
            AdaptiveMarch march = new AdaptiveMarch(run, tolerance, careful);
            if (method.tableau != Order.stated(settings).tableau()) {
                march.giveUpIfCrawling();
            }
            march.advanceTo(request.endTime());
            doubt = march.doubt();
        } else {
            new GridMarch(run, settings).run(request);
        }
    }

    private static String summary(Trajectory trajectory, int switches) {
        int elements = trajectory.elements();
        return " t = " + Notation.number(trajectory.endTime(), 8) + " with " + switches
                + (switches == 1 ? " switch" : " switches") + " in " + elements
                + (elements == 1 ? " finite element." : " finite elements.");
    }
}
