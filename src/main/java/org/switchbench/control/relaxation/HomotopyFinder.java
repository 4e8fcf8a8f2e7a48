package org.switchbench.control.relaxation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.search.Finder;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.transcribe.Guesses;
import org.switchbench.control.transcribe.PathCandidate;
import org.switchbench.control.transcribe.Scaling;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Results;
import org.switchbench.expr.Lists;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.SimulationSettings;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.Strategy;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** Tries strategies in a fixed order until one gives a verified answer, or the problem shows itself infeasible. */
@API(status = INTERNAL)
public final class HomotopyFinder implements Finder.OnGrid {

    /** A simulation that serves as a guess needs only to find the modes. */
    private static final double ROUGH = 1e-4;

    private static final int MOST_SIMULATED = 20_000;

    /** The share of the cost by which an edit may move it and still keep the modes unquestioned. */
    private static final double SMALL_EDIT = 0.02;

    private static final int FEW_SURFACES = 2;

    /** Above this many intervals, the modes come from a grid with a quarter of them. */
    private static final int MANY_INTERVALS = 120;

    private static final int COARSER = 4;

    private final Results results;
    private final ControlProblem problem;
    private final OptimalControl settings;
    private final Watch watch;
    private final Guesses guesses;
    private final Path stated;
    private final Path aimed;
    private final Scales scales;
    private final List<Answer> answers = new ArrayList<>();
    private @Nullable Answer best;

    /** The problem must have come from {@link Transcription#admit}. */
    public HomotopyFinder(ControlProblem problem, Watch watch, Results results) {
        this.results = results;
        this.problem = problem;
        this.watch = watch;
        settings = problem.settings();
        guesses = new Guesses(problem);
        stated = guesses.stated();
        scales = FirstScales.scales(problem, stated, watch.lane().silent());
        aimed = guesses.towards(new Goal(problem, stated, scales.states())::at);
    }

    @Override
    public Result unstarted(Status status, String message) {
        return results.of(
                Answer.unfinished(status, message, new PathCandidate(new Scaling(problem, stated, scales), stated)),
                null);
    }

    @Override
    public Answer near(Shot motion, Lane lane) {
        Path path = guesses.following(motion.trajectory(), motion.solution(), true);
        HomotopyAttempt attempt = attempt(path, lane);
        return settings.discretization().fesd()
                ? attempt.byModes(path)
                : attempt.byHomotopy(path, Strategies.warm(settings));
    }

    @Override
    public Findings find(@Nullable Result warmStart) {
        if (warmStart != null && warmStart.trajectory().endTime() > 0) {
            resume(warmStart);
        }
        if (warmStart == null
                && settings.intervals() > MANY_INTERVALS
                && settings.discretization().fesd()
                && !problem.system().switches().isEmpty()) {
            Findings fine = fromCoarser();
            if (fine != null) {
                return fine;
            }
        }
        // Only a finished optimum is a start that can stand in for the search.
        boolean trusted = warmStart != null && warmStart.control() != null && warmStart.status() == Status.SOLVED;
        boolean resumed = trusted && !open();
        if (open() || (!trusted && watch.stopped() == null)) {
            best = best != null && best.converged() ? best : null;
            begin();
        }
        if (open()) {
            persist();
        }
        if (open() && found().status() == Status.FAILED) {
            followSimulation();
        }
        return new Findings(
                answers,
                found(),
                found().obstacle() == Answer.Obstacle.NO_MINIMUM || (found().solved() && (resumed || isConclusive())));
    }

    /** A homotopy needs more iterations the finer its grid is. The modes of a coarser one need only a few more. */
    private @Nullable Findings fromCoarser() {
        ControlProblem coarser = problem.withIntervals(settings.intervals() / COARSER);
        if (!coarser.hasWaypointsOnlyAtNodes()) {
            return null;
        }
        Findings coarse = new HomotopyFinder(coarser, watch, results.of(coarser)).find(null);
        if (!coarse.best().converged()) {
            return null;
        }
        Path path = guesses.following(
                coarse.best().candidate().trajectory(), coarse.best().solution(), true);
        Answer fine = attempt(path, watch.lane()).byModes(path);
        return fine.solved() || watch.stopped() != null ? new Findings(List.of(fine), fine, coarse.conclusive()) : null;
    }

    /** Poor optima are common with a free horizon or with several surfaces, even where two starts agree. */
    private boolean isConclusive() {
        int surfaces = problem.system().switches().size();
        boolean plain = surfaces == 0
                || (surfaces <= FEW_SURFACES && !settings.horizon().free());
        return meetsEverySurface(pathOf(found()))
                && answers.stream().allMatch(this::agrees)
                && (plain || Linearity.holds(problem));
    }

    /** A relaxation sees no gradient towards a surface that its motion stays away from. */
    private static boolean meetsEverySurface(Path path) {
        List<Element> elements = path.elements();
        List<Integer> first = elements.get(0).mode();
        return IntStream.range(0, first.size())
                .allMatch(j -> elements.stream()
                        .anyMatch(element -> !element.mode().get(j).equals(first.get(j))));
    }

    private boolean agrees(Answer answer) {
        return answer.solved() && Answer.sameCost(answer.objective(), found().objective());
    }

    private void begin() {
        List<Function<Lane, Answer>> more = new ArrayList<>();
        if (Linearity.holds(problem)) {
            more.addAll(
                    attempts(HomotopyAttempt::bySketch, List.of(aimed, stated), Strategies.firstIfLinear(settings)));
            compare(List.of(more.remove(0)));
        } else {
            List<Strategy> first = Strategies.first(settings);
            LeaderTrail trail = new LeaderTrail();
            List<Answer> both = Race.run(
                    watch,
                    List.of(
                            lane -> {
                                try {
                                    return attempt(aimed, lane).leading(trail, aimed, first.get(0));
                                } finally {
                                    // A fault in the leader must not leave the follower waiting.
                                    trail.end(false);
                                }
                            },
                            lane -> attempt(stated, lane).following(trail, stated, first.get(1))),
                    answer -> false);
            keep(trail.wasMet() ? List.of(both.get(0), both.get(0)) : both);
        }
        if (found().status() == Status.SOLVED && watch.stopped() == null && switchesOnBoundary(pathOf(found()))) {
            more.addAll(attempts(HomotopyAttempt::bySketch, List.of(aimed), Strategies.secondOpinion(settings)));
            compare(more);
        } else if (open() && !found().blocked()) {
            compare(more);
        }
    }

    private static Path pathOf(Answer own) {
        return ((PathCandidate) own.candidate()).path();
    }

    /** A switch that sits where the control changes is often held there by a poor local minimum. */
    private static boolean switchesOnBoundary(Path path) {
        for (int s = 1; s < path.spans().size(); s++) {
            Element before = path.spans().get(s - 1).lastElement();
            if (!before.mode().equals(path.spans().get(s).elements().get(0).mode())) {
                return true;
            }
        }
        return false;
    }

    /** A relaxation mixes the fields of both sides, which fails if one is undefined outside its region. This does not. */
    private void followSimulation() {
        Request request = Request.of(problem.system())
                .withSettings(
                        SimulationSettings.DEFAULT.withHorizon(stated.horizon()).withErrorControl(ROUGH))
                .withElementLimit(MOST_SIMULATED);
        Result simulated =
                Simulator.of(problem.system()).run(request, watch.lane().silent());
        if (simulated.status() == Status.SOLVED) {
            resume(simulated);
        }
    }

    private void resume(Result earlier) {
        Trajectory trajectory = earlier.trajectory();
        int functions = problem.system().switches().size();
        boolean sameModes = trajectory.mode(0).sides().size() == functions;
        Path path = guesses.following(trajectory, earlier.control(), sameModes);
        List<Function<Lane, Answer>> attempts = new ArrayList<>();
        AtomicReference<@Nullable Answer> standing = new AtomicReference<>();
        if (functions == 0 || (sameModes && settings.discretization().fesd())) {
            attempts.add(lane -> {
                HomotopyAttempt attempt = attempt(path, lane);
                Answer answer = attempt.byModes(path);
                standing.set(attempt.sufficed() && isSmallEdit(earlier, answer) ? answer : null);
                return answer;
            });
        }
        if (functions > 0) {
            attempts.addAll(homotopies(List.of(path), List.of(Strategies.warm(settings))));
        }
        keep(Race.run(watch, attempts, answer -> answer == standing.get() && answer.status() == Status.SOLVED));
    }

    /** After a larger edit a homotopy often finds better modes, even where the old ones are a local optimum. */
    private static boolean isSmallEdit(Result earlier, Answer answer) {
        ControlSolution old = earlier.control();
        return old != null
                && earlier.status() == Status.SOLVED
                && Math.abs(answer.objective() - old.objective()) <= SMALL_EDIT * Math.abs(old.objective());
    }

    /** More elements hold more switches, so the later strategies get twice as many if the grid may change. */
    private void persist() {
        List<Path> roomy = Stream.of(aimed, stated)
                .map(guess -> settings.refine() ? Refinement.even(guess, 2) : guess)
                .toList();
        if (!found().converged()) {
            boolean blocked = found().blocked();
            List<Answer> searches = Race.run(
                    watch,
                    roomy.stream()
                            .<Function<Lane, Answer>>map(guess -> lane -> attempt(guess, lane)
                                    .feasible(guess, Strategies.first(settings).get(0)))
                            .toList(),
                    answer -> !answer.blocked());
            Answer feasible = searches.get(searches.size() - 1);
            if (watch.stopped() != null) {
                best = searches.get(0);
            } else if (!feasible.blocked()) {
                compare(homotopies(List.of(pathOf(feasible)), List.of(Strategies.warm(settings))));
            } else {
                best = searches.stream()
                        .filter(answer -> answer.status() == Status.INFEASIBLE)
                        .min(Comparator.comparingDouble(Answer::doubt))
                        .orElse(found());
                if (blocked && found().status() == Status.INFEASIBLE) {
                    return;
                }
            }
        }
        if (open() && !problem.system().switches().isEmpty()) {
            keep(Race.run(
                    watch,
                    homotopies(roomy, Strategies.further(settings)),
                    answer -> answer.status() == Status.SOLVED));
        }
    }

    private List<Function<Lane, Answer>> homotopies(List<Path> starts, List<Strategy> strategies) {
        return attempts(HomotopyAttempt::byHomotopy, starts, strategies);
    }

    private interface Route {
        Answer follow(HomotopyAttempt attempt, Path guess, Strategy strategy);
    }

    /** The strategies take the guesses in turn. */
    private List<Function<Lane, Answer>> attempts(Route route, List<Path> starts, List<Strategy> strategies) {
        return Lists.tabulate(strategies.size(), i -> {
            Path guess = starts.get(i % starts.size());
            return lane -> route.follow(attempt(guess, lane), guess, strategies.get(i));
        });
    }

    private HomotopyAttempt attempt(Path guess, Lane lane) {
        return new HomotopyAttempt(problem, guess, scales, lane, results);
    }

    private void compare(List<Function<Lane, Answer>> attempts) {
        keep(Race.run(watch, attempts, answer -> false));
    }

    private void keep(List<Answer> more) {
        answers.addAll(more);
        for (Answer answer : more) {
            best = best == null ? answer : best.orBetter(answer);
        }
    }

    /** Whether it is worth going on. On the given grid alone, a converged answer is all that can be had. */
    private boolean open() {
        return best == null
                || (watch.stopped() == null
                        && best.status() != Status.SOLVED
                        && (settings.refine() || !best.converged()));
    }

    private Answer found() {
        return Objects.requireNonNull(best);
    }
}
