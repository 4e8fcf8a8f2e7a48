package org.switchbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** Runs a study's jobs on all cores. As their monitor, it passes cancellation in and keeps their own progress out. */
final class Batch implements Monitor {
    private final Monitor outer;
    private volatile boolean abandoned;

    Batch(Monitor outer) {
        this.outer = outer;
    }

    @Override
    public boolean cancelled() {
        return abandoned || outer.cancelled();
    }

    /** The answers in the order of the jobs, however they were scheduled. Jobs are not started once it is cancelled. */
    <J, A> List<A> map(String phase, List<J> jobs, Function<J, A> work) {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), job -> {
                    Thread thread = new Thread(job, "study");
                    thread.setDaemon(true);
                    return thread;
                });
        AtomicInteger done = new AtomicInteger();
        outer.report(Progress.of(phase, 0));
        try {
            List<Future<List<A>>> pending = new ArrayList<>();
            for (J job : jobs) {
                pending.add(cores.submit(() -> {
                    List<A> answer = cancelled() ? List.of() : List.of(work.apply(job));
                    outer.report(Progress.of(phase, (double) done.incrementAndGet() / jobs.size()));
                    return answer;
                }));
            }
            List<A> answers = new ArrayList<>();
            for (Future<List<A>> answer : pending) {
                answers.addAll(answer.get());
            }
            return answers;
        } catch (InterruptedException stop) {
            abandoned = true;
            Thread.currentThread().interrupt();
            return List.of();
        } catch (ExecutionException failed) {
            abandoned = true;
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            cores.shutdown();
        }
    }

    /** Refuses a plan. */
    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ModelException(KeyPath.ROOT, otherwise);
        }
    }

    /** Refuses counts that a project file could not hold at this key. */
    static void requireAllowed(List<Integer> counts, String table, String key) {
        Field field = Objects.requireNonNull(Schema.at(KeyPath.of(table, key)));
        for (int count : counts) {
            require(
                    count >= field.min() && count <= field.max(),
                    key + " must be from " + (int) field.min() + " to " + (int) field.max() + ", not " + count);
        }
    }

    /** The sentences that say what is missing from a study: the first failure with its count, and a cancellation. */
    static List<String> shortfall(List<String> failures, boolean cancelled) {
        List<String> lines = new ArrayList<>();
        if (!failures.isEmpty()) {
            String count = failures.size() == 1 ? "One run was" : failures.size() + " runs were";
            lines.add(count + " not solved" + (failures.size() == 1 ? ": " : "; the first: ") + failures.get(0));
        }
        if (cancelled) {
            lines.add("The study was cancelled, so runs are missing.");
        }
        return lines;
    }
}
