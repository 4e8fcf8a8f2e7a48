package org.switchbench.control.problem;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** The clock and the user's monitor of one optimisation, shared by all of its threads. */
public final class Watch {
    private final Monitor monitor;
    private final double timeLimit;
    private final long began = System.nanoTime();
    private final AtomicInteger iterations = new AtomicInteger();
    private int shown;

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

    /** The solver's iterations so far, without those of strategies that a {@link Race} has discarded. */
    public int iterations() {
        return iterations.get();
    }

    /** A lane for work that runs alone. */
    public Lane lane() {
        return new Lane(this, () -> true, () -> false);
    }

    void count(int more) {
        iterations.addAndGet(more);
    }

    /** The points of the convergence plot are numbered in the order in which they are shown. */
    synchronized void show(Progress progress, Supplier<Result> current) {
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
