package org.switchbench.control.contact;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.search.Finder;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.transcribe.PathCandidate;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Results;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Graph;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** Finds which contacts close when by time-stepping, and solves those sequences with FESD. */
@API(status = INTERNAL)
public final class ContactFinder implements Finder.OnGrid {
    /** Each group is searched side by side. Low first weights find gaits; high ones keep to the laws from the start. */
    private static final List<List<StepSearch.Route>> ROUTES = List.of(
            List.of(new StepSearch.Route(2, 0.1, 3, 0.003), new StepSearch.Route(2, 0.3, 3, 0.03)),
            List.of(new StepSearch.Route(2, 0.03, 3, 0.003), new StepSearch.Route(2, 30, 3, 0.1)),
            List.of(
                    new StepSearch.Route(2, 1, 3, 0.01),
                    new StepSearch.Route(3, 2, 2, 0.02),
                    new StepSearch.Route(4, 300, 3, 0.1)));

    /** Up to this many iterations times intervals times states, a second or so, {@link #further} goes on from a verified answer. */
    private static final long IDLE_WORK = 120_000;

    /** An answer that costs this share more than the first searches promised is not the last try. */
    private static final double LET_DOWN = 0.5;

    /** A simulation that needs more than this gives no sequence worth solving. */
    private static final int ELEMENTS_PER_INTERVAL = 100;

    private final Results results;
    private final Setting setting;
    private final Watch watch;
    private final List<Answer> answers = new ArrayList<>();
    private @Nullable Answer best;
    private double promise = Double.NaN;
    private boolean thorough;
    private final List<StepSearch.Found> untried = new ArrayList<>();
    private int groups;

    /** The problem must have come from {@link Transcription#admit}. */
    public ContactFinder(ControlProblem problem, Watch watch, Results results) {
        this.watch = watch;
        this.results = results;
        Refusals.checkSettings(problem);
        setting = new Setting(problem);
        Refusals.checkGaps(setting);
    }

    /** Its programs cannot switch on a control, as a saturation does. */
    public static boolean takes(ControlProblem admitted) {
        return Collections.disjoint(
                Graph.symbols(admitted.system().psis()), admitted.system().controls());
    }

    @Override
    public Result unstarted(Status status, String message) {
        return Unstarted.result(setting.problem.system(), status, message).withSeconds(watch.seconds());
    }

    @Override
    public Answer near(Shot motion, Lane lane) {
        return Following.usable(motion.run(), 2 * setting.options.intervals())
                ? follow(motion.trajectory(), motion.solution(), lane)
                : Answer.unfinished(Status.FAILED, "Its bounces accumulate.", motion);
    }

    private Answer follow(Trajectory earlier, @Nullable ControlSolution controls, Lane lane) {
        Plan plan = Plan.stretched(setting.problem, earlier.endTime(), controls);
        return new SequenceAttempt(setting, lane, results)
                .run(plan, Following.earlier(setting, earlier, plan), controls == null ? 0 : controls.objective());
    }

    @Override
    public Findings find(@Nullable Result warmStart) {
        ControlSolution earlier = warmStart == null ? null : warmStart.control();
        if (warmStart != null
                && earlier != null
                && !Double.isNaN(earlier.replayError())
                && warmStart.trajectory().mode(0).contacts().size() == setting.equations.contacts) {
            Answer outcome = follow(warmStart.trajectory(), earlier, watch.lane());
            if (outcome.converged() || watch.stopped() != null) {
                keep(outcome);
            }
        }
        boolean resumed = answered();
        if (!resumed && open()) {
            search();
            if (open() && !answered()) {
                followSimulation();
            }
            if (open()) {
                search();
            }
            if (open() && !answered() && Objects.requireNonNull(best).status() != Status.INFEASIBLE) {
                search();
            }
        }
        Answer found = Objects.requireNonNull(best);
        return new Findings(answers, found, resumed && warmStart != null && warmStart.status() == Status.SOLVED);
    }

    @Override
    public List<Answer> further() {
        int known = answers.size();
        thorough = true;
        attemptUntried();
        if (groups == 1 && open()) {
            search();
        }
        return answers.subList(known, answers.size());
    }

    private boolean open() {
        boolean cheap = thorough
                && (long) watch.iterations() * setting.options.intervals() * setting.equations.states < IDLE_WORK;
        return best == null
                || (watch.stopped() == null
                        && (cheap || !answered() || best.objective() - promise > LET_DOWN * Math.abs(promise)));
    }

    /** Where the controls hardly change the contacts, their first guess already has the right sequence. */
    private void followSimulation() {
        Lane lane = watch.lane();
        int intervals = setting.options.intervals();
        SwitchedSystem system = setting.problem.system();
        Request request = Request.of(system.driven())
                .withElementLimit(ELEMENTS_PER_INTERVAL * intervals)
                .withSettings(SimulationSettings.DEFAULT.withHorizon(
                        setting.options.horizon().guess()));
        Result run = Simulator.of(system).run(request, lane.silent());
        if (Following.usable(run, intervals)) {
            keep(follow(run.trajectory(), null, lane));
        }
    }

    private void keep(Answer outcome) {
        answers.add(outcome);
        best = best == null ? outcome : best.orBetter(outcome);
    }

    /** On the given grid alone, a converged answer is all that can be had. */
    private boolean answered() {
        return best != null && (setting.options.refine() ? best.solved() : best.converged());
    }

    private boolean promising(StepSearch.Found found) {
        return best == null || !answered() || found.steps().solution().objective() < best.objective();
    }

    private void search() {
        List<Function<Lane, StepSearch.Found>> searches = new ArrayList<>();
        ROUTES.get(groups++).forEach(route -> searches.add(lane -> new StepSearch(setting, route).run(lane, results)));
        List<StepSearch.Found> ranked = Race.run(watch, searches, found -> false).stream()
                .sorted(Comparator.comparingDouble(StepSearch.Found::merit))
                .toList();
        promise = Double.isNaN(promise) ? ranked.get(0).steps().solution().objective() : promise;
        untried.addAll(ranked);
        attemptUntried();
    }

    /** The best search nearly always leads to an answer, so a second attempt beside it would only slow it down. */
    private void attemptUntried() {
        while (!untried.isEmpty() && open()) {
            StepSearch.Found found = untried.remove(0);
            if (promising(found)) {
                keep(attempt(found, watch.lane()));
            }
        }
    }

    private Answer attempt(StepSearch.Found found, Lane lane) {
        SequenceAttempt attempt = new SequenceAttempt(setting, lane, results);
        attempt.prepare();
        PathCandidate steps = found.steps();
        if (lane.stopped() != null || !Double.isFinite(found.merit())) {
            return setting.failure(found.status(), found.obstacle(), steps);
        }
        return attempt.run(
                steps.plan(),
                new StepModes(setting).timed(steps.path()),
                steps.solution().objective());
    }
}
