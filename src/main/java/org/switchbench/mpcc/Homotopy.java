package org.switchbench.mpcc;

import org.jspecify.annotations.Nullable;
import org.switchbench.mpcc.mode.ActiveSets;
import org.switchbench.mpcc.mode.ModeClearance;
import org.switchbench.mpcc.mode.ModeReader;
import org.switchbench.mpcc.relaxed.Relaxations;
import org.switchbench.nlp.NlpStatus;

/**
 * Solves relaxed programs for falling σ, each from the last. As soon as the active set shows, it is fixed and the
 * program solved exactly. That answer stands if it costs about what the relaxed ones tend to, which bounds it locally.
 * It may be read early, but its solution must then pass {@link ModeClearance} as well.
 */
public final class Homotopy {
    /** The active set is first read once no product is above this, and again each time they have fallen tenfold. */
    private static final double READABLE = 1e-4;

    /** Before that it is tried once if it shows only crossings at a first σ as low as this. */
    private static final double PLAIN = 3e-2;
    /** It is also tried once when no product is above this, and a cut of σ has moved the cost by a small share only. */
    private static final double NEARLY_READABLE = 1e-2;

    private static final double SETTLED = 0.1;
    /** The share of the relaxed cost that a solution from such an early reading may add. */
    private static final double EARLY_GAP = 0.05;

    private static final double REREADING = 0.1;

    /** The share of the cost that fixing the active set may add. */
    private static final double GAP = 1e-3;

    /** If the relaxed cost nears its limit like √σ, then after a tenfold cut this share of its last rise is to come. */
    private static final double STILL_TO_RISE = 0.46;

    private final Dynamics dynamics;
    private final Task task;
    private final Relaxations relaxed;
    private final ActiveSets activeSets;
    private final boolean plain;

    /** Builds the relaxed program on the guess's grid and solves it for the first σ. */
    public Homotopy(Dynamics dynamics, Task task, Path guess, Strategy strategy, Observer observer) {
        this(dynamics, task, guess, guess, strategy, observer);
    }

    /** The same, with the exact solutions on as many elements as {@code layout} plans for the guess's spans. */
    public Homotopy(Dynamics dynamics, Task task, Path guess, Path layout, Strategy strategy, Observer observer) {
        activeSets = new ActiveSets(dynamics, task, layout, observer);
        this.dynamics = dynamics;
        this.task = task;
        relaxed = new Relaxations(dynamics, task, guess, strategy, observer);
        plain = mayReadEarly(PLAIN) && new ModeReader(dynamics, relaxed.path()).onlyCrosses();
    }

    /** Lowers σ until the active set can be read or the homotopy can go no further, and returns that solution. */
    public Solution approach() {
        if (!plain()) {
            sharpenUntilSettled();
        }
        return relaxed.solution();
    }

    /** Whether a solution is exact and shows no use for more switches than it has. */
    public boolean suffices(Solution solution) {
        return activeSets.solver().suffices(solution);
    }

    private boolean isClear(Solution solution) {
        return solution.exact() && ModeClearance.holds(dynamics, solution.path());
    }

    /** Goes on to the end. The result is the best exact solution, or else the last relaxed one. */
    public Solution finish() {
        Solution early = plain() ? readEarly(true) : null;
        if (early == null) {
            sharpenUntilSettled();
            early = settled() ? readEarly(false) : null;
        }
        if (early != null) {
            return early;
        }
        sharpen(READABLE);
        Solution best = null;
        while (relaxed.status() != NlpStatus.CANCELLED && (relaxed.status().converged() || !relaxed.atFirstSigma())) {
            Solution exact = activeSets.solve(relaxed.path(), shortestPhase());
            if (exact.stopped()) {
                return exact;
            }
            if (exact.exact()) {
                double found = task.cost(exact.path());
                double gap = GAP * Task.magnitude(found);
                if (best != null && found > task.cost(best.path()) - gap) {
                    return found < task.cost(best.path()) ? exact : best;
                }
                best = exact;
                if (costsAtMost(exact, relaxed.cost() + STILL_TO_RISE * Math.max(0, relaxed.rise()))) {
                    return best;
                }
            }
            if (relaxed.ended()) {
                break;
            }
            double wanted = REREADING * relaxed.blur();
            relaxed.advance();
            sharpen(Math.max(wanted, Relaxations.LAST_SIGMA));
        }
        return best == null || relaxed.status() == NlpStatus.CANCELLED ? relaxed.solution() : best;
    }

    /** The exact solution of the present active set, if it can stand. At the first σ a switch may be a span off. */
    private @Nullable Solution readEarly(boolean first) {
        Solution exact = activeSets.solveIfEasy(relaxed.path(), shortestPhase(), first);
        double limit = relaxed.cost()
                + Math.min(
                        first ? Double.POSITIVE_INFINITY : Math.abs(relaxed.rise()),
                        EARLY_GAP * Math.abs(relaxed.cost()));
        return exact != null && (exact.stopped() || (isClear(exact) && costsAtMost(exact, limit))) ? exact : null;
    }

    /** A phase below this share of its span lies within the blur of the relaxation. */
    private double shortestPhase() {
        return Math.sqrt(Math.min(READABLE, relaxed.blur()));
    }

    private boolean costsAtMost(Solution exact, double limit) {
        double found = task.cost(exact.path());
        return found <= limit + GAP * Task.magnitude(found);
    }

    private void sharpen(double wanted) {
        while (!relaxed.ended() && !within(wanted)) {
            relaxed.advance();
        }
    }

    private void sharpenUntilSettled() {
        while (!relaxed.ended() && !within(READABLE) && !settled()) {
            relaxed.advance();
        }
    }

    /** A little more is allowed, so that σ = 10⁻ⁿ passes whatever its rounding. */
    private boolean within(double wanted) {
        return relaxed.blur() <= 1.01 * wanted;
    }

    private boolean plain() {
        return plain && relaxed.atFirstSigma();
    }

    /** A cost that has not moved at all says nothing. */
    private boolean settled() {
        return mayReadEarly(NEARLY_READABLE)
                && relaxed.rise() != 0
                && Math.abs(relaxed.rise()) <= SETTLED * Math.abs(relaxed.cost());
    }

    private boolean mayReadEarly(double blur) {
        return task.takesEarlyOptimum()
                && dynamics.discretization().fesd()
                && relaxed.status().converged()
                && within(blur)
                && !within(READABLE);
    }
}
