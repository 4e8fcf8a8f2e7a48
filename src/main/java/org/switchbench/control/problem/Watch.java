package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** The clock and the user's monitor of one optimisation, shared by all of its threads. */
public final class Watch {
    /** How long after the limit a search may take to end by itself. */
    private static final double GRACE_SECONDS = 0.25;

    /** A feasible iterate, which is read only if its cost is of interest. */
    record Passed(double cost, Supplier<Candidate> candidate) {}

    private final Map<Lane, Passed> passed = new ConcurrentHashMap<>();
    private final Monitor monitor;
    private final double timeLimit;
    private final long began = System.nanoTime();
    private final AtomicInteger iterations = new AtomicInteger();
    private int shown;
    private boolean abandoned;

    /** Starts the clock. The limit is in seconds. */
    public Watch(Monitor monitor, double timeLimit) {
        this.monitor = monitor;
        this.timeLimit = timeLimit;
    }

    public double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Why all work must end now, or null if it may go on. */
    public @Nullable Status stopped() {
        if (monitor.cancelled()) {
            return Status.CANCELLED;
        }
        return seconds() >= timeLimit ? Status.TIME_LIMIT : null;
    }

    /**
     * Runs a search. Setting up a large program looks at the clock too seldom, so if the limit passes before the first
     * iteration, the search is left to end by itself and its stand-in is returned, made from a message.
     */
    @API(status = INTERNAL)
    public Result within(Supplier<Result> search, Function<String, Result> standIn) {
        if (Double.isInfinite(timeLimit)) {
            return search.get();
        }
        CompletableFuture<Result> work = CompletableFuture.supplyAsync(search, Race::startThread);
        work.handle((result, failure) -> true)
                .completeOnTimeout(false, (long) (1e3 * (timeLimit + GRACE_SECONDS - seconds())), TimeUnit.MILLISECONDS)
                .join();
        if (work.isDone() || iterations() > 0) {
            return Race.outcome(work);
        }
        abandon();
        return standIn.apply("The time limit of " + Figures.number(timeLimit)
                + " s was reached while the problem was being set up; raise it, or use fewer intervals or elements.");
    }

    private synchronized void abandon() {
        abandoned = true;
    }

    /** The solver's iterations so far, without those of strategies that a {@link Race} has discarded. */
    public int iterations() {
        return iterations.get();
    }

    /** For the last check of an answer, which the time limit must not cut off. */
    @API(status = INTERNAL)
    public Monitor untimed() {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }
        };
    }

    /** Shows the best answer so far, which is no iterate of a solver. */
    @API(status = INTERNAL)
    public void announce(String phase, double fraction, double objective, Supplier<Result> best) {
        show(new Progress(phase, fraction, 0, objective, Double.NaN, Double.NaN), best);
    }

    /** A lane for work that runs alone. */
    public Lane lane() {
        return new Lane(this, () -> true, () -> false);
    }

    void keep(Lane lane, Passed cheapest) {
        passed.put(lane, cheapest);
    }

    /** Takes back what a lane has added, since its work depended on the timing. */
    void discard(Lane lane) {
        count(-lane.iterations());
        passed.remove(lane);
    }

    /** Each finished lane's cheapest feasible iterate, if its cost is wanted; the cheapest first. */
    @API(status = INTERNAL)
    public List<Candidate> iterates(DoublePredicate wanted) {
        return passed.values().stream()
                .filter(iterate -> wanted.test(iterate.cost))
                .sorted(Comparator.comparingDouble(Passed::cost))
                .map(iterate -> iterate.candidate.get())
                .toList();
    }

    void count(int more) {
        iterations.addAndGet(more);
    }

    /** The points of the convergence plot are numbered in the order in which they are shown. */
    synchronized void show(Progress progress, Supplier<Result> current) {
        if (abandoned) {
            return;
        }
        monitor.report(new Progress(
                progress.phase(),
                progress.fraction(),
                shown++,
                progress.objective(),
                progress.infeasibility(),
                progress.complementarity()));
        monitor.iterate(current);
    }
}
