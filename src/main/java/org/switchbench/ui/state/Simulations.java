package org.switchbench.ui.state;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Simulates or finds an orbit in the background. The newest request wins, and a simulation that is shown has its error estimated. */
final class Simulations {
    /** During a drag a simulation gets this long before a newer one displaces it; twice as long after each that was. */
    private static final long FIRST_GRACE = TimeUnit.MILLISECONDS.toNanos(300);

    private final Newest solves;
    private final Newest estimates;
    private final Jobs jobs;
    private final Solvers solvers;
    private final Consumer<Outcome> done;
    private final Consumer<Run> estimatedRun;
    private volatile long newest;
    private volatile boolean dragging;
    private volatile long grace = FIRST_GRACE;
    private @Nullable Job job;

    /** The newest run, until its error has been estimated. */
    private @Nullable Run unestimated;

    Simulations(Threads threads, Jobs jobs, Solvers solvers, Consumer<Outcome> done, Consumer<Run> estimatedRun) {
        this.estimatedRun = estimatedRun;
        this.solves = new Newest(threads);
        this.estimates = new Newest(threads);
        this.jobs = jobs;
        this.solvers = solvers;
        this.done = done;
    }

    void request(Project project, boolean sensitivities) {
        request(project, Run.Kind.SIMULATION, monitor -> solvers.simulate(project.system(), sensitivities, monitor));
    }

    void request(Project project, Run.Kind kind, Function<Monitor, Result> solver) {
        request(kind, monitor -> Outcome.of(project, kind, () -> solver.apply(monitor)));
    }

    void request(Run.Kind kind, Function<Monitor, Outcome> solver) {
        Job shown = job == null || job.cancelled()
                ? jobs.begin(kind == Run.Kind.ORBIT ? "Finding a cycle" : "Simulating", () -> {})
                : job;
        job = shown;
        long number = nextNumber();
        solves.submit(() -> solve(solver, number, shown), outcome -> {
            if (number == newest) {
                endJob();
            }
            if (outcome != null) {
                done.accept(outcome);
                unestimated = number == newest && kind == Run.Kind.SIMULATION ? outcome.run() : unestimated;
                estimate();
            }
        });
    }

    /** An estimate gives way to a drag, and starts again after it. */
    private void estimate() {
        Run run = unestimated;
        if (run == null || dragging) {
            return;
        }
        long number = newest;
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return dragging || number != newest;
            }
        };
        estimates.submit(
                () -> Outcome.of(
                        run.project(), run.kind(), () -> solvers.estimate(run.system(), run.result(), monitor)),
                outcome -> {
                    Run estimated = outcome.run();
                    if (run == unestimated && estimated != null && estimated.result() != run.result()) {
                        unestimated = null;
                        estimatedRun.accept(estimated);
                    }
                });
    }

    void setDragging(boolean now) {
        dragging = now;
        grace = FIRST_GRACE;
        estimate();
    }

    /** Stops what runs and drops its result. */
    void abandon() {
        nextNumber();
        solves.discard();
        endJob();
    }

    /** Only the window's thread writes the number. */
    private long nextNumber() {
        long number = newest + 1;
        newest = number;
        unestimated = null;
        return number;
    }

    private void endJob() {
        if (job != null) {
            jobs.end(job);
            job = null;
        }
    }

    /** Null when a newer request displaced this one. */
    private @Nullable Outcome solve(Function<Monitor, Outcome> solver, long number, Job shown) {
        long start = System.nanoTime();
        long allowed = grace;
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return shown.cancelled() || (number != newest && (!dragging || System.nanoTime() - start > allowed));
            }

            @Override
            public void report(Progress progress) {
                shown.report(progress);
            }
        };
        Outcome outcome = solver.apply(monitor);
        Run run = outcome.run();
        if (run != null && run.result().status() == Status.CANCELLED && number != newest) {
            grace = 2 * allowed;
            return null;
        }
        return outcome;
    }
}
