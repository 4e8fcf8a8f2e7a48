package org.switchbench.control.relaxation;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.transcribe.Costs;
import org.switchbench.control.transcribe.Failure;
import org.switchbench.control.transcribe.PathCandidate;
import org.switchbench.control.transcribe.Scaling;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.control.verify.Answer;
import org.switchbench.control.verify.Results;
import org.switchbench.control.verify.Verification;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Homotopy;
import org.switchbench.mpcc.ModeSolver;
import org.switchbench.mpcc.Observer;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.Solution;
import org.switchbench.mpcc.Strategy;
import org.switchbench.nlp.Iteration;
import org.switchbench.result.Progress;
import org.switchbench.result.Status;

/** One strategy from its guess to its verified answer, on one thread. */
final class HomotopyAttempt implements Observer {
    /** Each round at least doubles the elements where they are too few. */
    private static final int MOST_REFINEMENTS = 6;

    /** Even a method of order one halves its error in a round. An error that stays has another cause than the grid. */
    private static final double PROGRESS = 0.7;

    private static final int MOST_FUTILE = 2;

    /** A breach above this share of a constraint's size is not the solver's tolerance. */
    private static final double BROKEN = 1e-6;

    private final ControlProblem problem;
    private final Lane lane;
    private final Results results;
    private final Costs costs;
    private Scaling scaling;
    private boolean elastic;
    private BiPredicate<Double, Supplier<Path>> onward = (sigma, solution) -> true;
    private boolean sufficed = true;

    /** Starts with the given sizes. */
    HomotopyAttempt(ControlProblem problem, Path guess, Scales scales, Lane lane, Results results) {
        this.problem = problem;
        this.lane = lane;
        this.results = results;
        scaling = new Scaling(problem, guess, scales);
        costs = scaling.costs();
    }

    /** Finds the modes by a homotopy from the guess. */
    Answer byHomotopy(Path guess, Strategy strategy) {
        if (strategy.warm()) {
            scaling = scaling.measured(guess);
        }
        return verified(solve(guess, strategy));
    }

    /**
     * The same, but first on just enough elements for each interval to meet each surface once. That is much less work,
     * and its answer, which is on the guess's grid, stands if it has no use for more switches.
     */
    Answer bySketch(Path guess, Strategy strategy) {
        int few = problem.system().switches().size() + 1;
        if (few == 1
                || few >= problem.settings().discretization().elements()
                || !problem.settings().discretization().fesd()) {
            return byHomotopy(guess, strategy);
        }
        Homotopy homotopy =
                approached(guess.map(span -> span.relaid(guess.tableau(), span.phases(), few)), guess, strategy);
        Solution sketch = homotopy.finish();
        if (sketch.stopped() || homotopy.suffices(sketch)) {
            return verified(sketch);
        }
        sufficed = false;
        Solution full = solve(guess, strategy);
        boolean cheaper = full.exact() && sketch.exact() && costs.total(sketch.path()) < costs.total(full.path());
        return verified(cheaper ? sketch : better(sketch, full));
    }

    /** The same, leaving a trail for another attempt. */
    Answer leading(LeaderTrail trail, Path guess, Strategy strategy) {
        onward = (sigma, solution) -> {
            trail.lead(sigma, solution.get());
            return true;
        };
        Answer answer = bySketch(guess, strategy);
        trail.end(answer.status() == Status.SOLVED && sufficed);
        return answer;
    }

    /** The same, but given up, as failed, where it meets the trail of an answer. */
    Answer following(LeaderTrail trail, Path guess, Strategy strategy) {
        onward = (sigma, solution) -> !trail.follow(sigma, solution.get());
        return bySketch(guess, strategy);
    }

    /** Keeps the guess's sequence of modes, as far as it lasts. */
    Answer byModes(Path guess) {
        scaling = scaling.measured(guess);
        ModeSolver solver = modeSolver();
        Solution solution = solver.solve(guess, true);
        sufficed = solver.suffices(solution);
        return verified(solution);
    }

    /** Whether the first modes that were tried left no use for others. */
    boolean sufficed() {
        return sufficed;
    }

    /** Seeks a path that keeps the constraints, whatever it costs. If there is none, the answer is infeasible. */
    Answer feasible(Path guess, Strategy strategy) {
        elastic = true;
        Solution solution = solve(guess, strategy);
        PathCandidate found = new PathCandidate(scaling, solution.path());
        if (!solution.status().converged()) {
            return Answer.unfinished(Status.FAILED, unfinished(solution).message(), found, Answer.Obstacle.CONSTRAINTS);
        }
        return Objects.requireNonNullElse(
                found.infeasibility(BROKEN), Answer.unfinished(Status.FAILED, "The constraints can be met.", found));
    }

    private Solution solve(Path guess, Strategy strategy) {
        if (problem.system().switches().isEmpty()) {
            Solution first = activeSet(guess, true);
            return rescale(first) ? better(first, activeSet(first.path(), false)) : first;
        }
        return approached(guess, guess, strategy).finish();
    }

    /** A homotopy that has found the right sizes. */
    private Homotopy approached(Path guess, Path layout, Strategy strategy) {
        Homotopy homotopy = homotopy(guess, layout, strategy);
        Solution first = homotopy.approach();
        return rescale(first) ? homotopy(first.path(), layout, strategy) : homotopy;
    }

    private static Solution better(Solution first, Solution second) {
        return first.exact() && !second.exact() && !second.stopped() ? first : second;
    }

    /** Takes the sizes from a first solution, and returns true, if those assumed so far were far off. */
    private boolean rescale(Solution first) {
        if (!first.status().converged() || elastic) {
            return false;
        }
        Scaling measured = scaling.measured(first.path());
        boolean far = !measured.isLike(scaling);
        scaling = far ? measured : scaling;
        return far;
    }

    private Homotopy homotopy(Path guess, Path layout, Strategy strategy) {
        return new Homotopy(scaling.dynamics(), new Transcription(scaling, elastic), guess, layout, strategy, this);
    }

    private Solution activeSet(Path guess, boolean explore) {
        return modeSolver().solve(guess, explore);
    }

    private ModeSolver modeSolver() {
        return new ModeSolver(scaling.dynamics(), new Transcription(scaling, elastic), this);
    }

    private Answer verified(Solution first) {
        Discretization given = problem.settings().discretization();
        Solution solution = first;
        Answer best = unfinished(first);
        double least = Double.POSITIVE_INFINITY;
        int futile = 0;
        for (int round = 0; solution.exact(); round++) {
            scaling = scaling.measured(solution.path());
            Verification verification = new PathCandidate(scaling, solution.path()).verification(lane.silent());
            Answer answer = verification.answer().withNotes(Refinement.notes(solution.path(), given));
            best = answer.status() == Status.SOLVED ? answer : best.orBetter(answer);
            double excess = Arrays.stream(verification.excess()).max().orElse(0);
            futile += excess < PROGRESS * least ? 0 : 1;
            least = Math.min(least, excess);
            boolean allowed = problem.settings().refine()
                    && round < MOST_REFINEMENTS
                    && futile < MOST_FUTILE
                    && lane.stopped() == null;
            Path finer = allowed ? Refinement.of(solution.path(), verification.excess(), given) : null;
            if (finer == null) {
                break;
            }
            solution = solveFiner(finer);
        }
        return best;
    }

    private Solution solveFiner(Path finer) {
        boolean smooth = problem.system().switches().isEmpty();
        if (smooth || problem.settings().discretization().fesd()) {
            Solution solution = activeSet(finer, false);
            if (smooth || solution.exact() || solution.stopped()) {
                return solution;
            }
        }
        return homotopy(finer, finer, Strategies.warm(problem.settings())).finish();
    }

    private Answer unfinished(Solution solution) {
        return Failure.of(
                solution.status(), solution.worst(), new PathCandidate(scaling, solution.path()), scaling.cost());
    }

    @Override
    public boolean proceed(double sigma, Supplier<Path> solution) {
        return onward.test(sigma, solution);
    }

    @Override
    public Iteration.Listener follow(Observer.Solve solve) {
        double unit = elastic ? Double.NaN : scaling.cost() / (Grid.COST_PER_ELEMENT * solve.elements());
        String phase = (elastic ? "seeking feasibility, " : "") + solve.name();
        return lane.keeping(
                iteration -> new Progress(
                        phase,
                        Double.NaN,
                        0,
                        unit * iteration.objective(),
                        iteration.primalInfeasibility(),
                        solve.complementarity().applyAsDouble(iteration.x())),
                point -> new PathCandidate(scaling, solve.path().apply(point)),
                results::iterate);
    }
}
