package org.switchbench.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;

/** One optimisation under way. It passes its progress and its iterates to the window, at a pace that the eye can follow. */
final class Optimisation implements Monitor {
    private static final long ITERATE_PAUSE = TimeUnit.MILLISECONDS.toNanos(300);

    private static final long REPORT_PAUSE = TimeUnit.MILLISECONDS.toNanos(200);
    /** The first iterate is slow to make, and must not hold back the next for long. */
    private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(2);
    /** The solver spends about one part in this many on showing iterates. */
    private static final int ITERATE_COST_RATIO = 20;

    private final Project project;
    private final Threads threads;
    private final Job job;
    private final Consumer<List<Progress>> onProgress;
    private final Consumer<Run> onIterate;
    private final List<Progress> unseen = new ArrayList<>();
    private final AtomicLong nextIterate = new AtomicLong(System.nanoTime());
    private long nextReport = System.nanoTime();
    private String phase = "";

    Optimisation(
            Project project, Threads threads, Job job, Consumer<List<Progress>> onProgress, Consumer<Run> onIterate) {
        this.project = project;
        this.threads = threads;
        this.job = job;
        this.onProgress = onProgress;
        this.onIterate = onIterate;
    }

    @Override
    public boolean cancelled() {
        return job.cancelled();
    }

    @Override
    public void report(Progress progress) {
        job.report(progress);
        long now = System.nanoTime();
        boolean due;
        synchronized (unseen) {
            unseen.add(progress);
            // A search announces its best answer seldom, so the first must not be lost in the pause after an iterate.
            if (Double.isNaN(progress.infeasibility()) && !progress.phase().equals(phase)) {
                nextIterate.set(now);
            }
            phase = progress.phase();
            due = now - nextReport >= 0;
            nextReport = due ? now + REPORT_PAUSE : nextReport;
        }
        if (due) {
            threads.ui().execute(this::deliverProgress);
        }
    }

    /** Hands over the reports that the window has not seen yet. */
    void deliverProgress() {
        List<Progress> batch;
        synchronized (unseen) {
            batch = List.copyOf(unseen);
            unseen.clear();
        }
        if (!cancelled()) {
            onProgress.accept(batch);
        }
    }

    @Override
    public void iterate(Supplier<Result> current) {
        long start = System.nanoTime();
        long due = nextIterate.get();
        if (start - due < 0 || !nextIterate.compareAndSet(due, start + ITERATE_PAUSE)) {
            return;
        }
        Run run = new Run(project, current.get(), Run.Kind.ITERATE, "");
        long end = System.nanoTime();
        nextIterate.set(end + Math.max(ITERATE_PAUSE, Math.min(LONGEST_PAUSE, ITERATE_COST_RATIO * (end - start))));
        threads.ui().execute(() -> {
            if (!cancelled()) {
                onIterate.accept(run);
            }
        });
    }
}
