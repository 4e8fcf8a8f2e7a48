package org.switchbench.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.GlobalError;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** Solves a project's {@code [fit]}. Equal input gives equal output. */
@API(status = INTERNAL)
public final class Fitter {
    private static final int REFERENCE_ELEMENTS = 1_000_000;

    private Fitter() {}

    /**
     * A checked simulation at the best values, with {@link Result#unknowns} and {@link Result#fit}. Its message says
     * whatever the data leave open.
     *
     * @throws org.switchbench.model.ModelException if the fit is not well posed
     */
    public static Result fit(SwitchedSystem system, Monitor monitor) {
        long started = System.nanoTime();
        FitProblem problem = new FitProblem(system);
        Search search = new Search(problem, monitor);
        Trial best = search.run();
        Result result;
        if (best == null) {
            result = Unstarted.result(system, Status.CANCELLED, "Stopped before the first simulation had ended.");
        } else if (monitor.cancelled()) {
            result = stopped(best, search);
        } else if (best.failed()) {
            Result run = best.run.result();
            result = unfinished(
                    best,
                    search,
                    Status.FAILED,
                    "No start gave a run that covers the data. At the guess: "
                            + (run.status() == Status.SOLVED
                                    ? "A measured quantity has no value at one of its times."
                                    : run.message()));
        } else {
            result = checked(problem, best, search, monitor);
        }
        return result.withSeconds((System.nanoTime() - started) * 1e-9);
    }

    /** Whether there is a reason not to take a fit's values as they stand. Each is a further sentence of its message. */
    public static boolean doubtful(Result fit) {
        return fit.status() != Status.SOLVED || fit.message().contains(". ") || Double.isFinite(fit.trustedUntil());
    }

    private static Result unfinished(Trial best, Search search, Status status, String message) {
        return best.result()
                .withFit(Assessment.withoutErrors(best), search.iterations)
                .withStatus(status, message);
    }

    private static Result stopped(Trial best, Search search) {
        return unfinished(best, search, Status.CANCELLED, "Stopped early. These are the best values so far.");
    }

    /** Whether a more accurate run changes the residuals by less than |Δr| = s, which could move a value by its error. */
    private static boolean accurate(
            FitProblem problem, Trial best, Simulator simulator, Request request, Monitor monitor) {
        SimulationSettings finer = SimulationSettings.DEFAULT
                .withHorizon(request.settings().horizon())
                .withErrorControl(Math.max(1e-13, Math.min(problem.tolerance(), 1e-8) / 100));
        Result reference = simulator.trace(request.withSettings(finer).withElementLimit(REFERENCE_ELEMENTS), monitor);
        if (reference.status() != Status.SOLVED) {
            // Then the check of the run itself is all that there is.
            return true;
        }
        double[] change = problem.data.residuals(Readout.of(best.run.system(), reference));
        Arrays.setAll(change, i -> change[i] - best.residuals[i]);
        return Data.squares(change) <= best.variance() + problem.noiseFloor(problem.data);
    }

    private static Result checked(FitProblem problem, Trial best, Search search, Monitor monitor) {
        SwitchedSystem system = best.run.system();
        Simulator simulator = Simulator.of(system);
        Request request = FitProblem.request(system, problem.data);
        Result run = GlobalError.estimate(simulator, request, simulator.run(request, monitor), monitor);
        Assessment assessment = new Assessment(problem, best);
        double sum = Data.squares(problem.data.residuals(Readout.of(system, run)));
        String failure = run.status() != Status.SOLVED
                ? "The simulation at the best values is not sound. " + run.message()
                : accurate(problem, best, simulator, request, monitor)
                        ? assessment.failure()
                        : "The simulation's own error is large enough to move the fit; in [simulation], set a smaller tolerance, or steps = \"auto\" and fesd = true.";
        if (monitor.cancelled()) {
            return stopped(best, search);
        }
        int unknowns = best.values.length;
        String headline = !failure.isEmpty()
                ? failure
                : "Fitted " + unknowns + (unknowns == 1 ? " unknown" : " unknowns") + " to " + problem.data.size
                        + (problem.data.size == 1 ? " point." : " points.");
        List<String> doubts = assessment.doubts(search.starts, search.rivals());
        return run.withUnknowns(problem.free.named(best.values))
                .withFit(assessment.quality(sum), search.iterations)
                .withStatus(
                        run.status() == Status.SOLVED && !failure.isEmpty() ? Status.UNVERIFIED : run.status(),
                        String.join(" ", Lists.join(List.of(headline), doubts)));
    }
}
