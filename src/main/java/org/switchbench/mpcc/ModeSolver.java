package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashSet;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.mpcc.mode.ModeClearance;
import org.switchbench.mpcc.mode.ModeConditions;
import org.switchbench.mpcc.mode.ModeForm;
import org.switchbench.mpcc.mode.ModeReader;
import org.switchbench.mpcc.mode.NearMiss;
import org.switchbench.mpcc.mode.Rearrangement;
import org.switchbench.mpcc.mode.VanishedPhaseWatch;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;

/** Solves the smooth program of a given sequence of modes, and improves the sequence nearby. */
public final class ModeSolver {
    private static final NlpOptions SMOOTH =
            NlpOptions.DEFAULT.withTolerance(1e-9, 1e-7).withMaxIterations(500);

    /** The guess is near the solution, so a solve that takes long has the wrong sequence. */
    private static final NlpOptions NEARBY = SMOOTH.withBarrier(NlpOptions.Barrier.ADAPTIVE, 1e-4)
            .withBoundPush(1e-3)
            .withMaxIterations(120);

    private static final NlpOptions EASY = NEARBY.withMaxIterations(20);

    private static final int MOST_REARRANGEMENTS = 16;

    /** Dropping an empty phase shares out its element, which moves the cost by the discretisation's error. */
    private static final double SAME_COST = 1e-3;

    private final Dynamics dynamics;
    private final Task task;
    private final Observer observer;

    public ModeSolver(Dynamics dynamics, Task task, Observer observer) {
        this.dynamics = dynamics;
        this.task = task;
        this.observer = observer;
    }

    /**
     * Solves from a path whose sides are decided.
     *
     * @param explore whether to try moving the switches that lie on boundaries of control intervals
     */
    public Solution solve(Path guess, boolean explore) {
        if (dynamics.functions() == 0 || !dynamics.discretization().fesd()) {
            return solveOnce(guess, dynamics.functions() == 0 ? SMOOTH : NEARBY, false);
        }
        return rearranged(guess, solveNearby(guess), explore);
    }

    /** Whether a solution is exact, is held back by none of its modes, and shows no use for more switches than it has. */
    public boolean suffices(Solution solution) {
        return solution.exact()
                && ModeClearance.holds(dynamics, solution.path())
                && !NearMiss.occurs(dynamics, solution.path());
    }

    private Solution rearranged(Path guess, Solution first, boolean explore) {
        Solution best = first;
        Solution current = best;
        Rearrangement rearrangement = new Rearrangement(dynamics.continuity(), explore);
        Set<Object> tried = new HashSet<>(Set.of(guess.sequence()));
        for (int round = 0; round < MOST_REARRANGEMENTS && !current.stopped(); round++) {
            Path next = current.exact()
                    ? rearrangement.next(current.path())
                    : Rearrangement.withoutEmptyPhases(current.path());
            // A dead end leads back to the best so far, whose boundaries may each have a direction left.
            for (int back = 0; back < 3 && tried.contains(next.sequence()) && best.exact(); back++) {
                next = rearrangement.next(best.path());
            }
            if (!tried.add(next.sequence())) {
                break;
            }
            current = solveNearby(next);
            best = current.stopped() || !best.exact() || (current.exact() && rank(current) < rank(best))
                    ? current
                    : best;
        }
        return best;
    }

    /**
     * Solves a sequence that may well be wrong, and gives null unless that is easy.
     *
     * @param rearrange whether switches may move to other spans; if not, a sequence that calls for it gives null too
     */
    @API(status = INTERNAL)
    public @Nullable Solution solveIfEasy(Path guess, boolean rearrange) {
        Solution first = solveOnce(new ModeReader(dynamics, guess).startingRight(), EASY, true);
        if (first.stopped()) {
            return first;
        }
        if (rearrange) {
            return first.exact() || Rearrangement.hasEmptyPhase(first.path()) ? rearranged(guess, first, true) : null;
        }
        Path next = new Rearrangement(dynamics.continuity(), true).next(first.path());
        return first.exact() && next.sequence().equals(first.path().sequence()) ? first : null;
    }

    private double rank(Solution solution) {
        double cost = task.cost(solution.path());
        return cost + (Rearrangement.hasEmptyPhase(solution.path()) ? SAME_COST * Task.magnitude(cost) : 0);
    }

    private Solution solveNearby(Path guess) {
        return solveOnce(new ModeReader(dynamics, guess).startingRight(), NEARBY, true);
    }

    private Solution solveOnce(Path guess, NlpOptions options, boolean pinExits) {
        Grid grid = new Grid(dynamics, guess, new ModeForm(dynamics, guess.tableau()), task);
        boolean pinned = ModeConditions.place(dynamics, grid, pinExits);
        task.pose(grid);
        String name = dynamics.functions() == 0 ? "smooth problem" : "fixed active set";
        VanishedPhaseWatch collapse = new VanishedPhaseWatch(
                grid, observer.follow(new Observer.Solve(name, grid.cells().size(), grid::path, point -> 0)));
        NlpSolution found =
                new InteriorPoint(grid.program().nlp()).solve(grid.program().start(), options, collapse);
        Path path = grid.path(found.x());
        Solution solution = collapse.happened() && found.status() == NlpStatus.CANCELLED
                ? new Solution(path, NlpStatus.STALLED, false, "")
                : Solution.of(grid, found, path, true);
        // A repelling surface may be left at any time, with any α.
        boolean unpin = pinned && !solution.exact() && !solution.stopped() && !Rearrangement.hasEmptyPhase(path);
        return unpin ? solveOnce(guess, options, false) : solution;
    }
}
