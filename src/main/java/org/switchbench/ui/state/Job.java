package org.switchbench.ui.state;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** One long piece of work as the status bar shows it, and the monitor through which that work reports. */
public final class Job implements Monitor {
    private final String title;
    private final Threads threads;
    private final Consumer<Job> onCancel;
    private final ReadOnlyObjectWrapper<Progress> progress = new ReadOnlyObjectWrapper<>(Progress.of("", Double.NaN));
    private final AtomicReference<@Nullable Progress> undelivered = new AtomicReference<>();
    private volatile boolean cancelled;

    Job(String title, Threads threads, Consumer<Job> onCancel) {
        this.title = title;
        this.threads = threads;
        this.onCancel = onCancel;
    }

    public String title() {
        return title;
    }

    public ReadOnlyObjectProperty<Progress> progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** Answers at once; the work itself stops when it next asks. */
    public void cancel() {
        if (!cancelled) {
            cancelled = true;
            onCancel.accept(this);
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    /** However often work reports, at most one report waits for the window's thread. */
    @Override
    public void report(Progress now) {
        if (undelivered.getAndSet(now) == null) {
            threads.ui().execute(() -> progress.set(undelivered.getAndSet(null)));
        }
    }
}
