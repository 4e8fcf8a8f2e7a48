package org.switchbench.ui.state;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** The thread that owns the view models, and the threads that do everything slow. */
public final class Threads {
    private final AtomicInteger unfinished = new AtomicInteger();
    private final Executor ui;
    private final Executor background;

    public Threads(Executor ui, Executor background) {
        this.ui = counting(ui);
        this.background = counting(background);
    }

    /** Threads as they are needed, so a long solve never holds up a picture. They do not keep the program alive. */
    public static Executor daemonPool() {
        return Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "switchbench-background");
            thread.setDaemon(true);
            return thread;
        });
    }

    public Executor ui() {
        return ui;
    }

    public Executor background() {
        return background;
    }

    /** Whether all work handed to either executor has ended. */
    public boolean idle() {
        return unfinished.get() == 0;
    }

    private Executor counting(Executor executor) {
        return work -> {
            unfinished.incrementAndGet();
            executor.execute(() -> {
                try {
                    work.run();
                } finally {
                    unfinished.decrementAndGet();
                }
            });
        };
    }
}
