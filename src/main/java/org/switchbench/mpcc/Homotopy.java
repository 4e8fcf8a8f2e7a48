package org.switchbench.mpcc;

import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;

/**
 * Solves relaxed programs for falling σ, each from the last. As soon as the active set shows, it is fixed and the
 * program solved exactly. That answer stands if it costs about what the relaxed ones tend to, which bounds it locally.
 * It may be read early, but its solution must then pass {@link Clearance} as well.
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

    /** Below this, σ is lost in the solver's tolerance. */
    private static final double LAST_SIGMA = 1e-9;

    /** The share of the cost that fixing the active set may add. */
    private static final double GAP = 1e-3;

    /** If the relaxed cost nears its limit like √σ, then after a tenfold cut this share of its last rise is to come. */
    private static final double STILL_TO_RISE = 0.46;

    // The cold start is IPOPT's. Beyond the next two limits a solve would stop before it has followed the cost.
    private static final double FIRST_BARRIER = 0.1;
    private static final double HIGHEST_BARRIER = 3e-2;
    private static final double LOOSEST_TOLERANCE = 0.5;
    /** Each solve starts at this many times the last one's μ. */
    private static final double REOPENING = 3;

    private static final double WARM_PUSH = 1e-3;
    private static final int MOST_ITERATIONS = 300;

    private final Dynamics dynamics;
    private final Task task;
    private final Strategy strategy;
    private final Observer observer;
    private final RelaxedProgram relaxed;
    private final InteriorPoint solver;
    private final ActiveSets activeSets;
    private final boolean plain;
    private double sigma;
    private NlpSolution last;
    private NlpStatus status;
    private Path path;
    private int failures;
    private double cost = Double.NaN;
    private double rise;

    /** Builds the relaxed program on the guess's grid and solves it for the first σ. */
    public Homotopy(Dynamics dynamics, Task task, Path guess, Strategy strategy, Observer observer) {
        this(dynamics, task, guess, guess, strategy, observer);
    }

    /** The same, with the exact solutions on as many elements as {@code layout} plans for the guess's spans. */
    public Homotopy(Dynamics dynamics, Task task, Path guess, Path layout, Strategy strategy, Observer observer) {
        activeSets = new ActiveSets(dynamics, task, layout, observer);
        this.dynamics = dynamics;
        this.task = task;
        this.strategy = strategy;
        this.observer = observer;
        sigma = strategy.firstSigma();
        relaxed = new RelaxedProgram(dynamics, task, guess, strategy.penalty(), sigma);
        solver = new InteriorPoint(relaxed.grid().program().nlp());
        NlpOptions options = strategy.warm() ? options(barrier()).withBoundPush(WARM_PUSH) : options(FIRST_BARRIER);
        last = solver.solve(relaxed.grid().program().start(), options, listener());
        takeStock();
        plain = mayReadEarly(PLAIN) && new ModeReader(dynamics, path).onlyCrosses();
    }

    /** Lowers σ until the active set can be read or the homotopy can go no further, and returns that solution. */
    public Solution approach() {
        if (!plain()) {
            sharpenUntilSettled();
        }
        return current();
    }

    /** Whether a solution is exact and shows no use for more switches than it has. */
    public boolean suffices(Solution solution) {
        return isClear(solution) && !NearMiss.occurs(dynamics, solution.path());
    }

    private boolean isClear(Solution solution) {
        return solution.exact() && Clearance.holds(dynamics, solution.path());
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
        while (status != NlpStatus.CANCELLED && (status.converged() || sigma < strategy.firstSigma())) {
            Solution exact = activeSets.solve(path, shortestPhase());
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
                if (costsAtMost(exact, cost + STILL_TO_RISE * Math.max(0, rise))) {
                    return best;
                }
            }
            if (ended()) {
                break;
            }
            double wanted = REREADING * blur();
            advance();
            sharpen(Math.max(wanted, LAST_SIGMA));
        }
        return best == null || status == NlpStatus.CANCELLED ? current() : best;
    }

    /** The exact solution of the present active set, if it can stand. At the first σ a switch may be a span off. */
    private @Nullable Solution readEarly(boolean first) {
        Solution exact = activeSets.solveIfEasy(path, shortestPhase(), first);
        double limit = cost + Math.min(first ? Double.POSITIVE_INFINITY : Math.abs(rise), EARLY_GAP * Math.abs(cost));
        return exact != null && (exact.stopped() || (isClear(exact) && costsAtMost(exact, limit))) ? exact : null;
    }

    /** A phase below this share of its span lies within the blur of the relaxation. */
    private double shortestPhase() {
        return Math.sqrt(Math.min(READABLE, blur()));
    }

    private boolean costsAtMost(Solution exact, double limit) {
        double found = task.cost(exact.path());
        return found <= limit + GAP * Task.magnitude(found);
    }

    private void sharpen(double wanted) {
        while (!ended() && !within(wanted)) {
            advance();
        }
    }

    private void sharpenUntilSettled() {
        while (!ended() && !within(READABLE) && !settled()) {
            advance();
        }
    }

    /** A little more is allowed, so that σ = 10⁻ⁿ passes whatever its rounding. */
    private boolean within(double wanted) {
        return blur() <= 1.01 * wanted;
    }

    private boolean plain() {
        return plain && sigma == strategy.firstSigma();
    }

    /** A cost that has not moved at all says nothing. */
    private boolean settled() {
        return mayReadEarly(NEARLY_READABLE) && rise != 0 && Math.abs(rise) <= SETTLED * Math.abs(cost);
    }

    private boolean mayReadEarly(double blur) {
        return task.takesEarlyOptimum()
                && dynamics.discretization().fesd()
                && status.converged()
                && within(blur)
                && !within(READABLE);
    }

    /** How far the solution is from complementary. */
    private double blur() {
        double product = relaxed.largestProduct(last.x());
        return strategy.penalty() ? product : Math.min(product, sigma);
    }

    /** One solve that runs out of iterations or stalls may be mended by the next. */
    private boolean ended() {
        boolean mendable = (status == NlpStatus.ITERATION_LIMIT || status == NlpStatus.STALLED)
                && (last.violation() <= Solution.FAR || sigma < strategy.firstSigma());
        return failures > (mendable ? 1 : 0) || sigma * strategy.reduction() < LAST_SIGMA;
    }

    /** The new σ cuts the last solution off, and with μ far below σ the solver would creep along the bounds. */
    private void advance() {
        double before = barrier();
        sigma *= strategy.reduction();
        relaxed.relax(sigma);
        last = solver.solve(last, options(Math.max(REOPENING * before, Math.min(HIGHEST_BARRIER, sigma))), listener());
        takeStock();
    }

    private void takeStock() {
        path = relaxed.grid().path(last.x());
        status = last.status();
        if (status.converged() && !observer.proceed(sigma, () -> new ModeReader(dynamics, path).decided())) {
            status = NlpStatus.CANCELLED;
        }
        failures = status.converged() ? 0 : failures + 1;
        double now = task.cost(path);
        rise = Double.isNaN(cost) ? 0 : now - cost;
        cost = now;
    }

    private double barrier() {
        return Math.min(HIGHEST_BARRIER, strategy.barrier() * Math.sqrt(sigma));
    }

    /** A relaxed solution is only the start of the next, so an error of 100 μ will do. */
    private NlpOptions options(double firstBarrier) {
        double tolerance = Math.min(LOOSEST_TOLERANCE, 100 * barrier());
        return NlpOptions.DEFAULT
                .withBarrier(NlpOptions.Barrier.MONOTONE, firstBarrier)
                .withFinalBarrier(barrier())
                .withTolerance(tolerance, Math.min(LOOSEST_TOLERANCE, 10 * tolerance))
                .withMaxIterations(MOST_ITERATIONS);
    }

    private Iteration.Listener listener() {
        String name = (strategy.penalty() ? "penalty" : "Scholtes") + ", σ = " + Notation.number(sigma, 1);
        return observer.follow(
                new Observer.Solve(name, relaxed.grid().cells().size(), this::decided, relaxed::largestProduct));
    }

    private Path decided(double[] point) {
        return new ModeReader(dynamics, relaxed.grid().path(point)).decided();
    }

    private Solution current() {
        Path decided = new ModeReader(dynamics, path).decided();
        return status == NlpStatus.CANCELLED
                ? new Solution(decided, status, false, "")
                : Solution.of(relaxed.grid(), last, decided, false);
    }
}
