package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;

/** Runs strategies side by side on the cores. The outcome is that of running them in order, whatever the timing. */
public final class Race<T> {
    /** Asked once, since in a container the answer is read from files. */
    @API(status = INTERNAL)
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    private final List<Function<Lane, T>> strategies;
    private final Predicate<T> good;
    private final List<Lane> lanes = new ArrayList<>();
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger lastNeeded;

    private Race(Watch watch, List<Function<Lane, T>> strategies, Predicate<T> good) {
        this.strategies = strategies;
        this.good = good;
        results = new AtomicReferenceArray<>(strategies.size());
        lastNeeded = new AtomicInteger(strategies.size() - 1);
        for (int i = 0; i < strategies.size(); i++) {
            int place = i;
            lanes.add(new Lane(watch, () -> leads(place), () -> place > lastNeeded.get()));
        }
    }

    /**
     * The results in order, up to and including the first good one; later strategies are stopped. Every strategy up to
     * there is called, even after the watch has stopped, and should then return at once.
     */
    public static <T> List<T> run(Watch watch, List<Function<Lane, T>> strategies, Predicate<T> good) {
        Race<T> race = new Race<>(watch, strategies, good);
        race.finish();
        int count = race.lastNeeded.get() + 1;
        race.lanes.subList(count, strategies.size()).forEach(watch::discard);
        return Lists.tabulate(count, i -> Objects.requireNonNull(race.results.get(i)));
    }

    private boolean leads(int place) {
        int finished = 0;
        while (finished < place && results.get(finished) != null) {
            finished++;
        }
        return finished == place && place <= lastNeeded.get();
    }

    private void finish() {
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[Math.max(0, Math.min(strategies.size(), CORES) - 1)];
        for (int i = 0; i < helpers.length; i++) {
            helpers[i] = CompletableFuture.runAsync(this::work, Race::startThread);
        }
        CompletableFuture<Void> all = CompletableFuture.allOf(helpers);
        try {
            work();
        } finally {
            // After a lack of memory, the others must have let go of theirs.
            all.exceptionally(failure -> null).join();
        }
        outcome(all);
    }

    /** Waits for work on another thread, and throws what that threw. */
    static <V> V outcome(CompletableFuture<V> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    static void startThread(Runnable work) {
        Thread thread = new Thread(work, "optimiser strategy");
        thread.setDaemon(true);
        thread.start();
    }

    private void work() {
        for (int i = next.getAndIncrement(); i <= lastNeeded.get(); i = next.getAndIncrement()) {
            // A strategy that throws stops all the others.
            int needed = -1;
            try {
                T result = strategies.get(i).apply(lanes.get(i));
                results.set(i, result);
                needed = good.test(result) ? i : strategies.size();
            } finally {
                lastNeeded.accumulateAndGet(needed, Math::min);
            }
        }
    }
}
