package org.switchbench.mpcc;

import java.util.Locale;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.NlpStatus;

/**
 * Solves relaxed programs for falling σ, each from the last. As soon as the active set shows, it is fixed and the
 * program solved exactly. That answer stands if it costs about what the relaxed one does, which bounds it locally.
 */
public final class Homotopy {
    /** The active set is first read once no product is above this. */
    private static double READABLE() {
        return Tune.d("read", 1e-4);
    }

    /** Below this, σ is lost in the solver's tolerance. */
    private static final double LAST_SIGMA = 1e-9;

    /** The share of the cost's variation that fixing the active set may add. */
    private static double GAP() {
        return Tune.d("gap", 1e-3);
    }

    private static int MOST_ITERATIONS() {
        return (int) Tune.d("hit", 300);
    }

    private final Dynamics dynamics;
    private final Task task;
    private final Strategy strategy;
    private final Observer observer;
    private final RelaxedProgram relaxed;
    private final InteriorPoint solver;
    private double sigma;
    private NlpSolution last;
    private int failures;
    private double relaxedCost = Double.NaN;
    private double rise;

    /** Builds the relaxed program on the guess's grid and solves it for the first σ. */
    public Homotopy(Dynamics dynamics, Task task, Path guess, Strategy strategy, Observer observer) {
        this.dynamics = dynamics;
        this.task = task;
        this.strategy = strategy;
        this.observer = observer;
        sigma = strategy.firstSigma();
        relaxed = new RelaxedProgram(dynamics, task, guess, strategy.penalty(), sigma);
        solver = new InteriorPoint(relaxed.grid().program().nlp());
        NlpOptions options = strategy.warm() ? options(barrier()).withBoundPush(1e-3) : options(Tune.d("mu0", 0.1));
        last = solver.solve(relaxed.grid().program().start(), options, listener());
        keep(last);
    }

    private void log() {
        if (Tune.LOG)
            System.out.printf(
                    "  %s s=%.0e %s it=%d f=%d cost=%.7g prod=%.1e%n",
                    strategy.penalty() ? "pen" : "sch",
                    sigma,
                    last.status(),
                    last.iterations(),
                    last.factorizations(),
                    task.cost(relaxed.grid().path(last.x())),
                    relaxed.largestProduct(last.x()));
    }

    /** Each solve stops on the central path, at a μ that falls with σ. */
    private double barrier() {
        return Math.max(
                1e-10,
                Math.min(
                        Tune.d("mumax", 3e-2),
                        strategy.penalty()
                                ? Tune.d("kp", 1e-3) * Math.pow(sigma, Tune.d("ep", 0.5))
                                : Tune.d("ks", 1) * Math.pow(sigma, Tune.d("es", 1))));
    }

    private NlpOptions options(double firstBarrier) {
        return NlpOptions.DEFAULT
                .withBarrier(
                        Tune.d("had", 0) > 0 ? NlpOptions.Barrier.ADAPTIVE : NlpOptions.Barrier.MONOTONE, firstBarrier)
                .withFinalBarrier(barrier())
                .withTolerance(Tune.d("tol", 10) * barrier())
                .withMaxIterations(MOST_ITERATIONS());
    }

    private Iteration.Listener listener() {
        String name = String.format(Locale.ROOT, "%s, σ = %.0e", strategy.penalty() ? "penalty" : "Scholtes", sigma);
        return observer.follow(
                new Observer.Solve(name, relaxed.grid().cells().size(), this::decided, relaxed::largestProduct));
    }

    private Path decided(double[] point) {
        return new ModeReader(dynamics, relaxed.grid().path(point)).decided();
    }

    private Solution current() {
        return Solution.of(relaxed.grid(), last, decided(last.x()), false);
    }

    /** Lowers σ until the active set can be read or the homotopy can go no further, and returns that solution. */
    public Solution approach() {
        while (!ended() && blur() > READABLE()) {
            advance();
        }
        return current();
    }

    /** Goes on to the end. The result is the best exact solution, or else the last relaxed one. */
    public Solution finish() {
        approach();
        Solution best = null;
        while (last.status() != NlpStatus.CANCELLED && (last.status().converged() || sigma < strategy.firstSigma())) {
            Path path = relaxed.grid().path(last.x());
            double shortest = Math.min(Tune.d("short", 1e-2), Math.sqrt(blur()));
            Solution exact =
                    new ActiveSet(dynamics, task, observer).solve(new ModeReader(dynamics, path).phased(shortest));
            if (exact.stopped()) {
                return exact;
            }
            if (exact.exact()) {
                double cost = task.cost(exact.path());
                double gap = GAP() * Math.min(1, Math.max(GAP(), Math.abs(cost)));
                if (best != null && cost > task.cost(best.path()) - gap) {
                    return cost < task.cost(best.path()) ? exact : best;
                }
                best = exact;
                // The relaxed cost has about as far to go as a fraction of its last rise.
                if (cost <= relaxedCost + Tune.d("extra", 0.4) * Math.max(0, rise) + gap) {
                    return best;
                }
            }
            if (ended()) {
                break;
            }
            double wanted = Tune.d("reread", 0.1) * blur();
            do {
                advance();
            } while (!ended() && blur() > wanted);
        }
        return best == null || last.status() == NlpStatus.CANCELLED ? current() : best;
    }

    /** How far the solution is from complementary, a little less so that σ = 10⁻ⁿ passes a test for 10⁻ⁿ. */
    private double blur() {
        double product = relaxed.largestProduct(last.x());
        return 0.99 * (strategy.penalty() ? product : Math.min(product, sigma));
    }

    /** One solve that runs out of iterations or stalls may be mended by the next. */
    private boolean ended() {
        boolean mendable = last.status() == NlpStatus.ITERATION_LIMIT || last.status() == NlpStatus.STALLED;
        return failures > (mendable ? 1 : 0) || sigma * strategy.reduction() < LAST_SIGMA;
    }

    private void advance() {
        double before = barrier();
        sigma *= strategy.reduction();
        relaxed.relax(sigma);
        keep(solver.solve(last, options(Math.max(barrier(), Math.min(0.1, Tune.d("back", 1) * before))), listener()));
    }

    private void keep(NlpSolution solution) {
        last = solution;
        failures = solution.status().converged() ? 0 : failures + 1;
        double cost = task.cost(relaxed.grid().path(solution.x()));
        rise = Double.isNaN(relaxedCost) ? 0 : cost - relaxedCost;
        relaxedCost = cost;
        log();
    }
}
