package org.switchbench.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Watch;
import org.switchbench.dcs.SwitchedSystem;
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
final class Search {
    /** A start that misses a constraint by less than this share of its size is on it, but for rounding. */
    private static final double ROUNDING = 1e-12;

    /** A simulation that serves as a guess needs only to find the modes. */
    private static final double ROUGH = 1e-4;

    private static final int MOST_SIMULATED = 20_000;

    /** The share of the cost by which an edit may move it and still keep the modes unquestioned. */
    private static final double SMALL_EDIT = 0.02;

    private final SwitchedSystem shown;
    private final ControlProblem problem;
    private final OptimalControl settings;
    private final Watch watch;
    private final Guesses guesses;
    private final Path stated;
    private final Path aimed;
    private final Scales scales;
    private @Nullable Answer best;

    /** The problem's system may have more switching functions than the one whose results are shown. */
    Search(SwitchedSystem shown, ControlProblem problem, Watch watch) {
        this.shown = shown;
        this.problem = problem;
        this.watch = watch;
        settings = problem.settings();
        guesses = new Guesses(problem);
        stated = guesses.stated();
        scales = Reach.scales(problem, stated, watch.lane().silent());
        aimed = guesses.towards(new Goal(problem, stated, scales.states())::at);
    }

    Result run(@Nullable Result warmStart) {
        Scaling scaling = new Scaling(problem, stated, scales);
        Breaches.Breach atStart = Breaches.atStart(problem, scaling);
        if (atStart.share() > ROUNDING) {
            String message = "The initial state breaks a constraint: " + atStart.describe() + ".";
            return result(Answer.unfinished(
                    Status.INFEASIBLE, message, stated, scaling.costs().total(stated), true));
        }
        return watch.within(
                () -> search(warmStart),
                message -> result(Answer.unfinished(
                        Status.TIME_LIMIT, message, stated, scaling.costs().total(stated), false)));
    }

    private Result search(@Nullable Result warmStart) {
        if (warmStart != null && warmStart.trajectory().endTime() > 0) {
            resume(warmStart);
        }
        // Only a finished optimum is a start that can stand in for the search.
        boolean trusted = warmStart != null && warmStart.control() != null && warmStart.status() == Status.SOLVED;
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
        return result(conclusion());
    }

    private void begin() {
        List<Function<Lane, Answer>> more = new ArrayList<>();
        if (Linearity.holds(problem)) {
            more.addAll(attempts(Attempt::bySketch, List.of(aimed, stated), Strategies.firstIfLinear(settings)));
            compare(List.of(more.remove(0)));
        } else {
            List<Strategy> first = Strategies.first(settings);
            Trail trail = new Trail();
            compare(List.of(
                    lane -> {
                        try {
                            return attempt(aimed, lane).leading(trail, aimed, first.get(0));
                        } finally {
                            // A fault in the leader must not leave the follower waiting.
                            trail.end(false);
                        }
                    },
                    lane -> attempt(stated, lane).following(trail, stated, first.get(1))));
        }
        if (found().status() == Status.SOLVED && watch.stopped() == null && switchesOnBoundary(found().path())) {
            more.addAll(attempts(Attempt::bySketch, List.of(aimed), Strategies.secondOpinion(settings)));
            compare(more);
        } else if (open() && !found().blocked()) {
            compare(more);
        }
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
                Attempt attempt = attempt(path, lane);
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
                compare(homotopies(List.of(feasible.path()), List.of(Strategies.warm(settings))));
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
        return attempts(Attempt::byHomotopy, starts, strategies);
    }

    private interface Route {
        Answer follow(Attempt attempt, Path guess, Strategy strategy);
    }

    /** The strategies take the guesses in turn. */
    private List<Function<Lane, Answer>> attempts(Route route, List<Path> starts, List<Strategy> strategies) {
        return Lists.tabulate(strategies.size(), i -> {
            Path guess = starts.get(i % starts.size());
            return lane -> route.follow(attempt(guess, lane), guess, strategies.get(i));
        });
    }

    private Attempt attempt(Path guess, Lane lane) {
        return new Attempt(problem, guess, scales, lane, this::result);
    }

    private void compare(List<Function<Lane, Answer>> attempts) {
        keep(Race.run(watch, attempts, answer -> false));
    }

    private void keep(List<Answer> answers) {
        for (Answer answer : answers) {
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

    private Answer conclusion() {
        Answer answer = found();
        Status stopped = watch.stopped();
        if (stopped == null || (stopped == Status.TIME_LIMIT && answer.status() == Status.SOLVED)) {
            return answer;
        }
        String event = stopped == Status.CANCELLED
                ? "Cancelled"
                : "The time limit of " + Figures.number(settings.timeLimit()) + " s was reached";
        return answer.with(
                stopped,
                event
                        + (answer.converged()
                                ? "; this is the best answer so far."
                                : "; this is the last iterate, not a solution."));
    }

    private Result result(Answer answer) {
        return Results.of(shown, problem, answer, watch);
    }
}
