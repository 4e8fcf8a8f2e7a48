package org.switchbench.mpcc.relaxed;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.expr.Notation;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Observer;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Solution;
import org.switchbench.mpcc.Strategy;
import org.switchbench.mpcc.Task;
import org.switchbench.mpcc.mode.ModeReader;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;

/** The solutions of a relaxed program for falling σ, each found from the last. It stands at the latest one. */
@API(status = INTERNAL)
public final class Relaxations {
    /** Below this, σ is lost in the solver's tolerance. */
    public static final double LAST_SIGMA = 1e-9;

    // The cold start is IPOPT's. Beyond the next two limits a solve would stop before it has followed the cost.
    private static final double FIRST_BARRIER = 0.1;
    private static final double HIGHEST_BARRIER = 3e-2;
    private static final double LOOSEST_TOLERANCE = 0.5;

    /** Each solve starts at this many times the last one's μ. */
    private static final double REOPENING = 3;

    private static final double WARM_PUSH = 1e-3;
    private static final int MOST_ITERATIONS = 300;

    /** From three to six do about equally well on problems of least time. */
    private static final int TETHERED_ITERATIONS = 4;

    private final Dynamics dynamics;
    private final Task task;
    private final Strategy strategy;
    private final Observer observer;
    private final RelaxedProgram relaxed;
    private final InteriorPoint solver;
    private double sigma;
    private NlpSolution last;
    private NlpStatus status;
    private Path path;
    private int failures;
    private double cost = Double.NaN;
    private double rise;

    /** Builds the program on the guess's grid and solves it for the first σ. */
    public Relaxations(Dynamics dynamics, Task task, Path guess, Strategy strategy, Observer observer) {
        this.dynamics = dynamics;
        this.task = task;
        this.strategy = strategy;
        this.observer = observer;
        sigma = strategy.firstSigma();
        relaxed = new RelaxedProgram(dynamics, task, guess, strategy.penalty(), sigma);
        solver = new InteriorPoint(relaxed.grid().program().nlp());
        last = solveFirst();
        takeStock();
    }

    private NlpSolution solveFirst() {
        double[] start = relaxed.grid().program().start();
        if (strategy.warm()) {
            return solver.solve(start, options(barrier()).withBoundPush(WARM_PUSH), listener());
        }
        NlpOptions cold = options(FIRST_BARRIER);
        if (!task.freeHorizon()) {
            return solver.solve(start, cold, listener());
        }
        // To a guess at rest, time makes no difference, so the first step would shrink the horizon to nothing.
        relaxed.tether(true);
        NlpSolution moving = solver.solve(start, cold.withMaxIterations(TETHERED_ITERATIONS), listener());
        relaxed.tether(false);
        boolean over = moving.status() == NlpStatus.CANCELLED || moving.status() == NlpStatus.NOT_FINITE;
        return over ? moving : solver.solve(moving, cold, listener());
    }

    /** The new σ cuts the last solution off, and with μ far below σ the solver would creep along the bounds. */
    public void advance() {
        double before = barrier();
        sigma *= strategy.reduction();
        relaxed.relax(sigma);
        last = solver.solve(last, options(Math.max(REOPENING * before, Math.min(HIGHEST_BARRIER, sigma))), listener());
        takeStock();
    }

    private void takeStock() {
        path = relaxed.grid().path(last.x());
        status = last.status();
        if (status.converged() && !observer.proceed(sigma, () -> decided(path))) {
            status = NlpStatus.CANCELLED;
        }
        failures = status.converged() ? 0 : failures + 1;
        double now = task.cost(path);
        rise = Double.isNaN(cost) ? 0 : now - cost;
        cost = now;
    }

    public boolean atFirstSigma() {
        return sigma == strategy.firstSigma();
    }

    /** Cancelled too if the observer has no use for more. */
    public NlpStatus status() {
        return status;
    }

    /** With its sides undecided. */
    public Path path() {
        return path;
    }

    public double cost() {
        return cost;
    }

    /** Of the cost, at the last cut of σ. */
    public double rise() {
        return rise;
    }

    /** How far the solution is from complementary. */
    public double blur() {
        double product = relaxed.largestProduct(last.x());
        return strategy.penalty() ? product : Math.min(product, sigma);
    }

    /** One solve that runs out of iterations or stalls may be mended by the next. */
    public boolean ended() {
        boolean mendable = (status == NlpStatus.ITERATION_LIMIT || status == NlpStatus.STALLED)
                && (last.violation() <= Solution.FAR || !atFirstSigma());
        return failures > (mendable ? 1 : 0) || sigma * strategy.reduction() < LAST_SIGMA;
    }

    public Solution solution() {
        return status == NlpStatus.CANCELLED
                ? new Solution(decided(path), status, false, "")
                : Solution.of(relaxed.grid(), last, decided(path), false);
    }

    private Path decided(Path undecided) {
        return new ModeReader(dynamics, undecided).decided();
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
        Grid grid = relaxed.grid();
        return observer.follow(new Observer.Solve(
                name, grid.cells().size(), point -> decided(grid.path(point)), relaxed::largestProduct));
    }
}
