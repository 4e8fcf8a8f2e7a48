package org.switchbench.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.SignalFiles;

/** Turns a document's text into a project in the background, and keeps the last good one. */
final class Reading {
    private record Outcome(@Nullable Project project, List<Diagnostic> diagnostics) {}

    final ReadOnlyObjectWrapper<@Nullable Project> project = new ReadOnlyObjectWrapper<>();
    final ReadOnlyObjectWrapper<List<Diagnostic>> diagnostics = new ReadOnlyObjectWrapper<>(List.of());
    final ReadOnlyBooleanWrapper broken = new ReadOnlyBooleanWrapper();

    private final Newest reads;
    private final List<Consumer<Project>> waiting = new ArrayList<>();
    private Map<Path, Object> stamps = Map.of();
    private long requested;
    private long answered;

    Reading(Threads threads) {
        reads = new Newest(threads);
    }

    void reset() {
        reads.discard();
        waiting.clear();
        answered = requested;
        project.set(null);
        diagnostics.set(List.of());
        broken.set(false);
    }

    void request(String text, @Nullable Path folder, List<String> overrides) {
        long number = ++requested;
        stamps = Map.of();
        reads.submit(
                () -> {
                    // Before they are read, so that a change meanwhile is noticed afterwards.
                    Map<Path, Object> seen = new HashMap<>();
                    SignalFiles.named(text, folder).values().forEach(file -> seen.put(file, SignalFiles.stamp(file)));
                    return Map.entry(seen, read(text, folder, overrides));
                },
                done -> {
                    stamps = done.getKey();
                    accept(done.getValue(), number);
                });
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

    private static Outcome read(String text, @Nullable Path folder, List<String> overrides) {
        try {
            Project plain = Project.read(text, folder);
            return new Outcome(overrides.isEmpty() ? plain : plain.with(overrides), plain.warnings());
        } catch (ProjectException mistakes) {
            return new Outcome(null, mistakes.diagnostics());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            String message = "This project cannot be read: " + Failures.describe(failure);
            return new Outcome(
                    null, List.of(new Diagnostic(Problem.Severity.ERROR, KeyPath.ROOT, 1, 1, 0, 0, -1, -1, message)));
        }
    }

    private void accept(Outcome outcome, long number) {
        answered = number;
        diagnostics.set(outcome.diagnostics());
        if (outcome.project() != null) {
            project.set(outcome.project());
        }
        broken.set(outcome.project() == null);
        release();
    }

    private void release() {
        if (answered != requested) {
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
