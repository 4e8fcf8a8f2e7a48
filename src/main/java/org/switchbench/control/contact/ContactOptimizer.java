package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.control.problem.Watch;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Discretization;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;
import org.switchbench.simulate.Switches;

/** Solves an optimal control problem of a model with contacts, and verifies the answer by replaying it. */
public final class ContactOptimizer {
    /** Each group is searched side by side. Low first weights find gaits; high ones keep to the laws from the start. */
    private static final List<List<Search.Route>> ROUTES = List.of(
            List.of(new Search.Route(2, 1, 3, 0.01), new Search.Route(2, 0.3, 3, 0.03)),
            List.of(new Search.Route(2, 0.03, 3, 0.003), new Search.Route(2, 30, 3, 0.1)),
            List.of(new Search.Route(3, 2, 2, 0.02), new Search.Route(4, 300, 3, 0.1)));

    /** Up to this many iterations times intervals times states, a second or so, a verified answer is not the last try. */
    private static final long IDLE_WORK = 120_000;

    /** A simulation that needs more than this gives no sequence worth solving. */
    private static final int ELEMENTS_PER_INTERVAL = 100;

    /** A residual above this comes from a slack, not from the drift correction, and the user is told. */
    private static final double INEXACT = 1e-3;

    private final SwitchedSystem shown;
    private final Setting setting;
    private final Watch watch;
    private @Nullable Outcome best;

    private ContactOptimizer(ControlProblem problem, Watch watch) {
        this.watch = watch;
        shown = problem.system();
        setting = new Setting(Admission.admit(problem));
        Admission.checkGaps(setting);
    }

    /**
     * Blocks until there is a result; equal calls give equal results. Numerical trouble is a status, and a setting that
     * cannot be honoured is a {@link org.switchbench.model.ModelException}.
     *
     * @param warmStart an earlier result, whose sequence of modes is tried before any search
     */
    public static Result optimize(ControlProblem problem, @Nullable Result warmStart, Watch watch) {
        ContactOptimizer optimizer = new ContactOptimizer(problem, watch);
        return watch.within(
                () -> optimizer.run(warmStart),
                message -> Unstarted.result(problem.system(), Status.TIME_LIMIT, message)
                        .withSeconds(watch.seconds()));
    }

    private Result run(@Nullable Result warmStart) {
        ControlSolution earlier = warmStart == null ? null : warmStart.control();
        if (warmStart != null
                && earlier != null
                && !Double.isNaN(earlier.replayError())
                && warmStart.trajectory().mode(0).contacts().size() == setting.equations.contacts) {
            Outcome outcome = new Attempt(setting, watch.lane(), this::iterate)
                    .run(Following.earlier(setting, warmStart.trajectory(), earlier), earlier.objective());
            best = outcome.converged() || watch.stopped() != null ? outcome : null;
        }
        boolean resumed = answered();
        if (!resumed && open()) {
            search(ROUTES.get(0));
            if (open() && !answered()) {
                followSimulation();
            }
            if (open()) {
                search(ROUTES.get(1));
            }
            if (open() && !answered() && Objects.requireNonNull(best).status() != Status.INFEASIBLE) {
                search(ROUTES.get(2));
            }
        }
        return result(conclusion());
    }

    private boolean open() {
        boolean cheap = (long) watch.iterations() * setting.options.intervals() * setting.equations.states < IDLE_WORK;
        return best == null || (watch.stopped() == null && (cheap || !answered()));
    }

    /** Where the controls hardly change the contacts, their first guess already has the right sequence. */
    private void followSimulation() {
        Lane lane = watch.lane();
        int intervals = setting.options.intervals();
        Request request = Request.of(shown.driven())
                .withElementLimit(ELEMENTS_PER_INTERVAL * intervals)
                .withSettings(SimulationSettings.DEFAULT.withHorizon(
                        setting.options.horizon().guess()));
        Result run = Simulator.of(shown).run(request, lane.silent());
        if (Following.usable(run, intervals)) {
            keep(new Attempt(setting, lane, this::iterate).run(Following.earlier(setting, run.trajectory(), null), 0));
        }
    }

    private void keep(Outcome outcome) {
        best = best == null ? outcome : best.orBetter(outcome);
    }

    /** On the given grid alone, a converged answer is all that can be had. */
    private boolean answered() {
        return best != null && (setting.options.refine() ? best.solved() : best.converged());
    }

    private boolean promising(Search.Found found) {
        return best == null
                || !answered()
                || found.steps().objective() < best.candidate().objective();
    }

    private void search(List<Search.Route> group) {
        List<Function<Lane, Search.Found>> searches = new ArrayList<>();
        group.forEach(route -> searches.add(lane -> new Search(setting, route).run(lane, this::iterate)));
        List<Search.Found> ranked = Race.run(watch, searches, found -> false).stream()
                .sorted(Comparator.comparingDouble(Search.Found::merit))
                .toList();
        // The best search nearly always leads to an answer, so a second attempt beside it would only slow it down.
        for (Search.Found found : ranked) {
            if (open() && promising(found)) {
                keep(attempt(found, watch.lane()));
            }
        }
    }

    private Outcome attempt(Search.Found found, Lane lane) {
        new ElementBlocks(setting).prepare(Attempt.COARSE.stages(), lane);
        if (lane.stopped() != null || !Double.isFinite(found.merit())) {
            return Outcome.failure(found.status(), found.obstacle(), found.steps());
        }
        return new Attempt(setting, lane, this::iterate)
                .run(
                        new StepModes(setting).timed(found.steps().motion()),
                        found.steps().objective());
    }

    private Outcome conclusion() {
        Outcome outcome = Objects.requireNonNull(best);
        Status stopped = watch.stopped();
        if (stopped == null || (stopped == Status.TIME_LIMIT && outcome.solved())) {
            return outcome;
        }
        String event = stopped == Status.CANCELLED
                ? "Cancelled"
                : "The time limit of " + Figures.number(setting.options.timeLimit()) + " s was reached";
        String rest = outcome.converged()
                ? "; this is the best answer so far."
                : "; this is the last iterate, not a solution.";
        return new Outcome(stopped, event + rest, outcome.candidate(), outcome.replayError(), outcome.doubt());
    }

    private Result iterate(Candidate candidate) {
        return result(Outcome.unfinished(Status.UNVERIFIED, "This is the current iterate, not a solution.", candidate));
    }

    /** The simulator's own evaluation of the FESD equations, which shares no code with these programs. */
    private double residual(Candidate candidate, ControlSolution solution) {
        SwitchedSystem system = setting.equations.system;
        Trajectory trajectory = new Tracing(candidate, system).trajectory();
        Discretization used =
                setting.options.discretization().withMethod(Discretization.Scheme.RADAU_IIA, trajectory.stages());
        Request request = Request.of(system)
                .withSettings(SimulationSettings.DEFAULT
                        .withHorizon(trajectory.endTime())
                        .withDiscretization(used))
                .withControls(solution.controls()[0]);
        IntFunction<double[]> controls = element -> solution.controls()[solution.intervalAt(trajectory.time(element))];
        return setting.problem
                .simulator()
                .residual(
                        request,
                        trajectory,
                        controls,
                        element -> trajectory.time(element) == trajectory.time(element + 1)
                                || controls.apply(element) != controls.apply(element - 1));
    }

    private Result result(Outcome outcome) {
        Trajectory trajectory = new Tracing(outcome.candidate(), shown).trajectory();
        ControlSolution solution = outcome.candidate().solution(outcome.replayError());
        double residual = outcome.converged() ? residual(outcome.candidate(), solution) : Double.NaN;
        return new Result(
                outcome.status(),
                outcome.message(),
                residual > INEXACT
                        ? List.of("The laws of contact hold only to " + Figures.percent(residual)
                                + " between the nodes, so a very short phase may be missing or misplaced.")
                        : List.of(),
                trajectory,
                Switches.of(shown, trajectory, false),
                watch.seconds(),
                watch.iterations(),
                residual,
                null,
                solution);
    }
}
