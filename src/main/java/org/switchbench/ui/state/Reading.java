package org.switchbench.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Overrides;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.SignalFiles;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** Turns a document's text into a project in the background, and keeps the last good one. */
final class Reading {
    /** A reading that is younger than this goes on in spite of a newer text, so that a drag yields pictures. */
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(500);

    private record Outcome(@Nullable Project project, List<Diagnostic> diagnostics) {}

    final ReadOnlyObjectWrapper<@Nullable Project> project = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<List<Diagnostic>> diagnostics = new ReadOnlyObjectWrapper<>(List.of());
    final ReadOnlyBooleanWrapper broken = new ReadOnlyBooleanWrapper();

    /** Stands from a request until the newest text has been read. */
    final ReadOnlyObjectWrapper<@Nullable Job> job = new ReadOnlyObjectWrapper<>();

    private final Threads threads;
    private final LongSupplier clock;
    private final Newest reads;
    private final List<Consumer<Project>> waiting = new ArrayList<>();
    private Map<Path, Object> stamps = Map.of();
    private final AtomicLong requested = new AtomicLong();
    private long answered;

    Reading(Threads threads, LongSupplier clock) {
        this.threads = threads;
        this.clock = clock;
        reads = new Newest(threads);
    }

    void reset() {
        reads.discard();
        waiting.clear();
        answered = requested.incrementAndGet();
        job.set(null);
        project.set(null);
        diagnostics.set(List.of());
        broken.set(false);
    }

    void request(String text, @Nullable Path folder, List<String> overrides) {
        long number = requested.incrementAndGet();
        stamps = Map.of();
        Job shown = job.get() != null ? job.get() : new Job("Reading", threads, unused -> {});
        job.set(shown);
        reads.submit(
                () -> {
                    // Before they are read, so that a change meanwhile is noticed afterwards.
                    Map<Path, Object> seen = new HashMap<>();
                    SignalFiles.named(text, folder).values().forEach(file -> seen.put(file, SignalFiles.stamp(file)));
                    return Map.entry(seen, read(text, folder, overrides, monitor(shown, number)));
                },
                done -> {
                    stamps = done.getKey();
                    done.getValue().ifPresent(outcome -> accept(outcome, number));
                });
    }

    private Monitor monitor(Job shown, long number) {
        long began = clock.getAsLong();
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return number != requested.get() && clock.getAsLong() - began > PATIENCE;
            }

            @Override
            public void report(Progress progress) {
                shown.report(progress);
            }
        };
    }

    /** A signal's file that has changed, come or gone since it was read. */
    Optional<Path> changedFile() {
        return stamps.entrySet().stream()
                .filter(seen -> !seen.getValue().equals(SignalFiles.stamp(seen.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    void whenRead(Consumer<Project> action) {
        waiting.add(action);
        release();
    }

    /** Nothing if it was cancelled. */
    private static Optional<Outcome> read(String text, @Nullable Path folder, List<String> overrides, Monitor monitor) {
        try {
            Project plain = Project.read(text, folder, monitor);
            Project laidOver =
                    overrides.isEmpty() ? plain : Project.read(Overrides.apply(text, overrides), folder, monitor);
            return Optional.of(new Outcome(laidOver, plain.warnings()));
        } catch (CancellationException outdated) {
            return Optional.empty();
        } catch (ProjectException mistakes) {
            return Optional.of(new Outcome(null, mistakes.diagnostics()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            String message = "This project cannot be read: " + Failures.describe(failure);
            return Optional.of(new Outcome(
                    null, List.of(new Diagnostic(Problem.Severity.ERROR, KeyPath.ROOT, 1, 1, 0, 0, -1, -1, message))));
        }
    }

    private void accept(Outcome outcome, long number) {
        answered = number;
        if (number == requested.get()) {
            job.set(null);
        }
        diagnostics.set(outcome.diagnostics());
        if (outcome.project() != null) {
            project.set(outcome.project());
        }
        broken.set(outcome.project() == null);
        release();
    }

    private void release() {
        if (answered != requested.get()) {
            return;
        }
        List<Consumer<Project>> actions = List.copyOf(waiting);
        waiting.clear();
        Project read = project.get();
        if (read != null && !broken.get()) {
            actions.forEach(action -> action.accept(read));
        }
    }
}
