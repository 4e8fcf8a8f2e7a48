package org.switchbench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.store.RunStore;
import org.switchbench.export.store.Work;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.project.ProjectException;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** Reads the document's runs and studies from beside its file, writes them there, and knows whether any are unsaved. */
final class KeptWork {
    static final KeyPath KEY = KeyPath.of("view", "runs");

    /** What tells one state of the work from another; it changes whenever the work does. */
    final ObjectProperty<List<?>> state = new SimpleObjectProperty<>(List.of());

    final BooleanProperty unsaved = new SimpleBooleanProperty();

    private final Workbench workbench;
    private final Solves solves;
    private final Newest reads;
    private RunStore store = new RunStore();
    private List<?> saved = List.of();

    KeptWork(Workbench workbench) {
        this.workbench = workbench;
        solves = workbench.solves();
        reads = new Newest(workbench.threads());
        workbench.document().openedProperty().addListener((observable, old, now) -> {
            reads.discard();
            store = new RunStore();
            saved = List.of();
            follow();
        });
        solves.overlays().subscribe(this::follow);
        solves.shelf().studies().subscribe(this::follow);
        solves.lastRunsProperty().addListener((observable, old, now) -> follow());
        solves.optimisingProperty().addListener((observable, old, now) -> follow());
    }

    private void follow() {
        List<?> now = state(solves.work(true));
        if (!now.equals(state.get())) {
            state.set(now);
        }
        unsaved.set(!now.equals(saved));
    }

    /** A trajectory is equal only to itself. */
    private static List<?> state(Work work) {
        return Lists.join(
                Lists.map(
                        work.pinned(),
                        kept -> List.of(
                                kept.run().result().trajectory(), kept.run().tag())),
                Lists.map(work.latest(), kept -> kept.run().result().trajectory()),
                work.studies());
    }

    RunStore store() {
        return store;
    }

    /**
     * Brings the work of a project that has just been opened.
     *
     * @param recovered a folder with later work than that beside the file, or null
     */
    void load(String text, @Nullable Path file, @Nullable Path recovered, Runnable then) {
        RunStore reader = store;
        reads.submit(
                () -> {
                    Optional<RunStore.Found> beside = Optional.ofNullable(file)
                            .flatMap(known -> folderOf(text, known))
                            .map(reader::read);
                    RunStore.Found own = beside.orElse(new RunStore.Found(Work.NONE, List.of()));
                    return List.of(own, recovered == null ? own : reader.read(recovered));
                },
                found -> {
                    RunStore.Found taken = found.get(1);
                    saved = state(found.get(0).work());
                    solves.resume(taken.work());
                    follow();
                    String trouble = String.join(" ", taken.problems());
                    solves.shelf().troubleProperty().set(trouble);
                    if (!trouble.isEmpty()) {
                        workbench.say(trouble);
                        workbench.show(PaneId.RUNS);
                    }
                    then.run();
                });
    }

    /** The folder of the file's own name if there is one; else the one that the text names, as after a renaming. */
    private static Optional<Path> folderOf(String text, Path file) {
        if (Files.isDirectory(RunStore.beside(file))) {
            return Optional.of(RunStore.beside(file));
        }
        try {
            return TomlEditor.get(text, KEY) instanceof String name && !name.isBlank()
                    ? Optional.of(file.resolveSibling(name))
                    : Optional.empty();
        } catch (ProjectException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    /** Writes the work beside a file, and returns the project's text with the folder's name in it. */
    String save(Path file, String text) throws IOException {
        Work work = solves.work(false);
        Path folder = RunStore.beside(file);
        // Work that was not found may yet turn up, so its name stays.
        boolean untouched = work.isEmpty()
                && saved.isEmpty()
                && (file.equals(workbench.document().file()) || !Files.exists(folder));
        if (untouched) {
            return text;
        }
        store.write(folder, work);
        try {
            return work.isEmpty()
                    ? TomlEditor.remove(text, KEY)
                    : TomlEditor.set(text, KEY, String.valueOf(folder.getFileName()));
        } catch (ProjectException unreadable) {
            return text;
        }
    }

    void markSaved() {
        saved = state.get();
        follow();
    }
}
