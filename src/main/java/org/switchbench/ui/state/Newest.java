package org.switchbench.ui.state;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs background work one piece at a time and skips to the newest request. Work that has begun is still delivered,
 * so a stream of requests, such as a drag, yields a stream of answers, and the last answer is to the last request.
 */
public final class Newest {
    private final Threads threads;
    private @Nullable Supplier<Runnable> waiting;
    private boolean running;
    private boolean discarded;

    public Newest(Threads threads) {
        this.threads = threads;
    }

    /** Does {@code work} in the background, then {@code done} on the window's thread, where a failure is rethrown. */
    public <T extends @Nullable Object> void submit(Supplier<T> work, Consumer<T> done) {
        waiting = () -> {
            T answer = work.get();
            return () -> done.accept(answer);
        };
        startNext();
    }

    /** Forgets all requests so far: none of them is delivered. */
    public void discard() {
        waiting = null;
        discarded = true;
    }

    private void startNext() {
        Supplier<Runnable> next = waiting;
        if (running || next == null) {
            return;
        }
        waiting = null;
        running = true;
        discarded = false;
        threads.background().execute(() -> {
            Runnable delivery = attempt(next);
            threads.ui().execute(() -> deliver(delivery));
        });
    }

    private static Runnable attempt(Supplier<Runnable> work) {
        try {
            return work.get();
        } catch (RuntimeException | Error failure) {
            return () -> {
                throw failure;
            };
        }
    }

    private void deliver(Runnable delivery) {
        try {
            if (!discarded) {
                delivery.run();
            }
        } finally {
            running = false;
            startNext();
        }
    }
}
