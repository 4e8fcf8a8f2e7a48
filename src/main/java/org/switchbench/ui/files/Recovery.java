package org.switchbench.ui.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.store.RunStore;
import org.switchbench.export.store.Work;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/**
 * Keeps a draft of unsaved work on disk after every edit and every run that is kept. A window holds a lock beside its draft while it lives, and
 * the system frees that lock however the process ends, so a draft without a lock is one that was left behind.
 */
final class Recovery {
    private static final String DRAFT = ".draft";

    private final Workbench workbench;
    private final Document document;
    private final Path folder;
    private final Path own;
    private final Newest writes;
    private @Nullable FileChannel lock;
    private long requested;
    private long written;
    private boolean closed;
    private boolean warned;

    private final KeptWork kept;
    private final ObservableBooleanValue unsaved;

    /** The state of the runs that lie beside the draft. */
    private List<?> runsWritten = List.of();

    Recovery(Workbench workbench, KeptWork kept, ObservableBooleanValue unsaved) {
        this.kept = kept;
        this.unsaved = unsaved;
        this.workbench = workbench;
        document = workbench.document();
        folder = workbench.settings().folder().resolve("recovery");
        own = folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT);
        writes = new Newest(workbench.threads());
        ChangeListener<Object> changed = (observable, old, now) -> {
            if (!document.dragging()) {
                writes.submit(snapshot(), this::warn);
            }
        };
        document.textProperty().addListener(changed);
        unsaved.addListener(changed);
        kept.state.addListener(changed);
        document.draggingProperty().addListener(changed);
    }

    /** Writes the draft before returning, and says whether that worked. */
    boolean flush() {
        return snapshot().get().isEmpty();
    }

    private Supplier<String> snapshot() {
        Draft draft = unsaved.get()
                ? new Draft(document.text(), document.originProperty().get())
                : null;
        long number = ++requested;
        Runs runs = new Runs(
                kept.store(),
                kept.unsaved.get() ? workbench.solves().work(false) : Work.NONE,
                kept.unsaved.get() ? kept.state.get() : List.of());
        return () -> store(draft, runs, number);
    }

    /** The runs that a draft needs beside it; none while those beside the project's file will do. */
    private record Runs(RunStore store, Work work, List<?> state) {}

    /** Returns what went wrong, or nothing. An older snapshot never replaces a newer one. */
    private synchronized String store(@Nullable Draft draft, Runs runs, long number) {
        if (closed || number < written) {
            return "";
        }
        written = number;
        try {
            if (draft == null) {
                Files.deleteIfExists(own);
            } else {
                holdLock();
                draft.write(own);
            }
            if (!runs.state.equals(runsWritten)) {
                if (runs.state.isEmpty()) {
                    deleteRuns(own);
                } else {
                    runs.store.write(runsOf(own), runs.work);
                }
                runsWritten = runs.state;
            }
            return "";
        } catch (IOException failure) {
            return draft == null ? "" : Failures.describe(failure);
        }
    }

    private void holdLock() throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(lockOf(own), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.tryLock();
        }
    }

    private void warn(String failure) {
        if (!failure.isEmpty() && !warned) {
            warned = true;
            workbench.say("Save often: no recovery copy can be kept. " + failure);
        }
    }

    /** The drafts of windows that are gone, newest first. */
    List<Path> leftBehind() {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> unclaimed = files.map(file -> Path.of(file.toString().replaceFirst("\\.lock$", "")))
                    .distinct()
                    .filter(file -> file.toString().endsWith(DRAFT) && !file.equals(own) && !inUse(file))
                    .toList();
            // A window that had saved its work before it was killed leaves only its lock.
            unclaimed.stream().filter(Files::notExists).forEach(this::delete);
            return unclaimed.stream()
                    .filter(Files::exists)
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static boolean inUse(Path draft) {
        try (FileChannel channel = FileChannel.open(lockOf(draft), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException ours) {
            return true;
        } catch (IOException noLock) {
            return false;
        }
    }

    void delete(Path draft) {
        try {
            deleteRuns(draft);
            Files.deleteIfExists(draft);
            Files.deleteIfExists(lockOf(draft));
        } catch (IOException failure) {
            workbench.say("A recovery copy was not removed. " + Failures.describe(failure));
        }
    }

    /** Ends the window's claim on its draft and leaves the draft there, just as the end of the process would. */
    synchronized void release() {
        closed = true;
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException failure) {
            workbench.say(Failures.describe(failure));
        }
    }

    /** For an orderly end, when the user has saved the work or let it go. */
    synchronized void close() {
        release();
        if (lock != null) {
            delete(own);
        }
    }

    static Path runsOf(Path draft) {
        return RunStore.beside(draft);
    }

    private static void deleteRuns(Path draft) throws IOException {
        if (Files.isDirectory(runsOf(draft))) {
            try (Stream<Path> files = Files.list(runsOf(draft))) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(runsOf(draft));
        }
    }

    private static Path lockOf(Path draft) {
        return draft.resolveSibling(draft.getFileName() + ".lock");
    }
}
