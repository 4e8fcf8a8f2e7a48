package org.switchbench.mpcc;

import java.util.stream.Collectors;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;

/** Solves the smooth program of a given sequence of modes, and mends the sequence where phases vanish. */
public final class ActiveSet {
    private static NlpOptions OPTIONS() {
        return NlpOptions.DEFAULT
                .withTolerance(Tune.d("atol", 1e-9), 1e-7)
                .withBarrier(
                        Tune.d("aad", 1) > 0 ? NlpOptions.Barrier.ADAPTIVE : NlpOptions.Barrier.MONOTONE,
                        Tune.d("amu", 1e-4))
                .withBoundPush(Tune.d("apush", 1e-3))
                .withMaxIterations((int) Tune.d("ait", 150));
    }

    private static final int MOST_REARRANGEMENTS = 12;

    /** Dropping an empty phase shares out its element, which moves the cost by the discretisation's error. */
    private static final double SAME_COST = 1e-4;

    private final Dynamics dynamics;
    private final Task task;
    private final Observer observer;

    public ActiveSet(Dynamics dynamics, Task task, Observer observer) {
        this.dynamics = dynamics;
        this.task = task;
        this.observer = observer;
    }

    /** Solves from a path whose sides are decided. */
    public Solution solve(Path guess) {
        if (dynamics.functions() == 0) {
            return solveOnce(
                    guess,
                    NlpOptions.DEFAULT.withTolerance(
                            OPTIONS().tolerance(), OPTIONS().acceptableTolerance()),
                    false);
        }
        if (!dynamics.discretization().fesd()) {
            return solveOnce(guess, OPTIONS(), false);
        }
        Solution best = solveStartingRight(guess);
        Solution current = best;
        Rearrangement rearrangement = new Rearrangement();
        boolean handOver = true;
        for (int round = 0; round < MOST_REARRANGEMENTS && !current.stopped(); round++) {
            Path next = rearrangement.next(current.path(), handOver);
            if (next == null && current != best && handOver) {
                handOver = false;
                next = rearrangement.next(best.path(), false);
            }
            if (next == null) {
                break;
            }
            current = solveStartingRight(next);
            boolean gain = current.exact() && task.cost(current.path()) <= task.cost(best.path()) + SAME_COST;
            best = gain || !best.exact() || current.stopped() ? current : best;
        }
        return best;
    }

    private Solution solveStartingRight(Path guess) {
        return solveOnce(new ModeReader(dynamics, guess).startingRight(guess), OPTIONS(), true);
    }

    private Solution solveOnce(Path guess, NlpOptions options, boolean pinExits) {
        Grid grid = new Grid(dynamics, guess, new ModeForm(dynamics), task.freeHorizon());
        boolean pinned = ModeConditions.place(dynamics, grid, pinExits);
        task.pose(grid);
        String name = dynamics.functions() == 0 ? "smooth problem" : "fixed active set";
        Iteration.Listener outer =
                observer.follow(new Observer.Solve(name, grid.cells().size(), grid::path, point -> 0));
        Collapse collapse = new Collapse(grid, outer);
        NlpSolution found =
                new InteriorPoint(grid.program().nlp()).solve(grid.program().start(), options, collapse);
        boolean collapsed = collapse.happened() && found.status() == NlpStatus.CANCELLED;
        Solution solution = collapsed
                ? new Solution(grid.path(found.x()), NlpStatus.STALLED, false, "")
                : Solution.of(grid, found, grid.path(found.x()), true);
        if (Tune.LOG)
            System.out.printf(
                    "    exact %s it=%d f=%d cost=%.7g %s %s%n",
                    found.status(),
                    found.iterations(),
                    found.factorizations(),
                    task.cost(solution.path()),
                    solution.worst(),
                    Tune.d("modes", 0) > 0
                            ? solution.path().spans().stream()
                                    .map(s -> s.phases().stream()
                                            .map(p -> p.mode().stream()
                                                            .map(m -> "-0+".substring(m + 1, m + 2))
                                                            .collect(Collectors.joining())
                                                    + (p.length() < .999999 * s.length()
                                                            ? String.format("(%.1g)", p.length() / s.length())
                                                            : ""))
                                            .collect(Collectors.joining()))
                                    .collect(Collectors.joining("|"))
                            : "");
        // A repelling surface may be left at any time, with any α.
        return pinned
                        && !solution.exact()
                        && !solution.stopped()
                        && new Rearrangement().next(solution.path(), false) == null
                ? solveOnce(guess, options, false)
                : solution;
    }
}
