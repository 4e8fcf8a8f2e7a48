package org.switchbench.ui.state;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Monitor;

/** The long work under way, which the status bar shows with its progress and a Cancel button. */
public final class Jobs {
    private final Threads threads;
    private final Dialogs dialogs;
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final ObservableList<Job> view = FXCollections.unmodifiableObservableList(running);

    Jobs(Threads threads, Dialogs dialogs) {
        this.threads = threads;
        this.dialogs = dialogs;
    }

    /** Runs work in the background. {@code done} is not called if the work fails, which is shown, or is cancelled. */
    public <T extends @Nullable Object> Job start(String title, Function<Monitor, T> work, Consumer<T> done) {
        Job job = begin(title, () -> {});
        threads.background().execute(() -> {
            Runnable outcome = attempt(job, work, done);
            threads.ui().execute(() -> {
                end(job);
                if (!job.cancelled()) {
                    outcome.run();
                }
            });
        });
        return job;
    }

    private <T extends @Nullable Object> Runnable attempt(Job job, Function<Monitor, T> work, Consumer<T> done) {
        try {
            T answer = work.apply(job);
            return () -> done.accept(answer);
        } catch (RuntimeException | Error failure) {
            return () -> dialogs.error(job.title() + " failed", Failures.describe(failure));
        }
    }

    /** Lists a job whose caller runs the work itself and calls {@link #end} afterwards. */
    Job begin(String title, Runnable onCancel) {
        Job job = new Job(title, threads, cancelled -> {
            end(cancelled);
            onCancel.run();
        });
        running.add(job);
        return job;
    }

    void end(Job job) {
        running.remove(job);
    }

    public ObservableList<Job> running() {
        return view;
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }
}
