package org.switchbench.ui.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableBooleanValue;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.ProjectFiles;
import org.switchbench.project.SignalFiles;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.Settings;
import org.switchbench.ui.state.Workbench;

/** Saves the document, and sees to it that unsaved work is never dropped without the user's word. */
public final class Storage {
    static final Dialogs.FileType PROJECTS = new Dialogs.FileType("Switchbench projects", "toml");

    private final Workbench workbench;
    private final Document document;
    private final RecentFiles recent;
    private final OutsideChanges outside;
    private final Recovery recovery;
    private final KeptWork kept;
    private final BooleanExpression unsaved;

    public Storage(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
        recent = new RecentFiles(workbench.settings());
        outside = new OutsideChanges(workbench);
        kept = new KeptWork(workbench);
        unsaved = document.dirtyProperty().or(kept.unsaved);
        recovery = new Recovery(workbench, kept, unsaved);
    }

    /** Whether the text, a run or a study has not been saved. */
    @API(status = INTERNAL)
    public ObservableBooleanValue unsaved() {
        return unsaved;
    }

    public RecentFiles recent() {
        return recent;
    }

    void load(String text, Origin origin) {
        load(text, origin, null, () -> {});
    }

    private void load(String text, Origin origin, @Nullable Path recovered, Runnable then) {
        outside.remember(origin.file() == null ? null : text);
        if (origin.folder() != null) {
            workbench.settings().put(Settings.LAST_FOLDER, origin.folder());
        }
        if (origin.file() == null && recovered == null) {
            document.open(text, origin);
            then.run();
        } else {
            workbench.solves().awaitWork();
            document.open(text, origin);
            kept.load(text, origin.file(), recovered, then);
        }
    }

    /** Whether the document was saved. */
    public boolean save() {
        Path file = document.file();
        if (file == null) {
            return saveAs();
        }
        if (!outside.wouldOverwrite(file)) {
            return write(file);
        }
        String question = "Saving now replaces what the other program wrote.";
        return switch (workbench
                .dialogs()
                .ask(file.getFileName() + " was changed outside", question, "Save as…", "Replace", "Cancel")) {
            case 0 -> saveAs();
            case 1 -> write(file);
            default -> false;
        };
    }

    public boolean saveAs() {
        return Outputs.choose(workbench, "Save the project", document.name() + ".toml", List.of(PROJECTS), null)
                .map(this::write)
                .orElse(false);
    }

    private boolean write(Path file) {
        Path folder = ProjectFiles.absolute(file).getParent();
        String text = folder == null || file.equals(document.file()) || folder.equals(document.folder())
                ? document.text()
                : SignalFiles.moved(document.text(), document.folder(), folder);
        String failedRuns = "";
        try {
            AtomicFile.requireWritable(file);
            try {
                text = kept.save(file, text);
            } catch (IOException failure) {
                failedRuns = Failures.describe(failure);
            }
            ProjectFiles.save(file, text);
        } catch (IOException failure) {
            workbench.dialogs().error("The project was not saved", Failures.describe(failure));
            return false;
        }
        outside.remember(text);
        String written = text;
        if (!written.equals(document.text())) {
            document.edit("name the files beside the project", old -> written);
        }
        document.markSaved(written, Origin.of(file));
        recent.add(file);
        if (!failedRuns.isEmpty()) {
            workbench.dialogs().error("The project was saved, but its runs were not", failedRuns);
            return false;
        }
        kept.markSaved();
        workbench.say("Saved " + file.getFileName());
        return true;
    }

    /** Whether the document may be replaced or closed: it has no unsaved work, or the user has settled it. */
    public boolean mayLeave() {
        if (!unsaved.get()) {
            return true;
        }
        int choice = workbench
                .dialogs()
                .ask(
                        "Save the changes to “" + document.name() + "”?",
                        kept.unsaved.get()
                                ? "They are lost if you do not, and so are the runs and studies since it was last saved."
                                : "They are lost if you do not.",
                        "Save",
                        "Don't save",
                        "Cancel");
        return choice == 1 || (choice == 0 && save());
    }

    public void checkOutsideChanges() {
        outside.check();
    }

    /** Offers back the work of windows that ended without saving, and says whether some was restored. */
    public boolean offerRecovery() {
        for (Path left : recovery.leftBehind()) {
            Draft draft;
            try {
                draft = Draft.read(left);
            } catch (IOException damaged) {
                workbench.say("A recovery copy cannot be read: " + Failures.describe(damaged));
                continue;
            }
            String question =
                    "Switchbench ended before the changes to “" + draft.origin().name() + "” were saved.";
            int choice = workbench.dialogs().ask("Restore unsaved work?", question, "Restore", "Discard", "Later");
            if (choice == 0 && mayLeave()) {
                restore(draft, left);
                return true;
            }
            if (choice != 1) {
                return false;
            }
            recovery.delete(left);
        }
        return false;
    }

    /** Where the draft's file still exists, Undo leads back to what that holds. */
    private void restore(Draft draft, Path left) {
        Path file = draft.origin().file();
        String saved = file == null ? null : OutsideChanges.contentOf(file);
        Path runs = Recovery.runsOf(left);
        // The copy that was left stays until this window has one of its own, runs and all.
        int[] steps = {2};
        Runnable replaceCopy = () -> {
            if (--steps[0] == 0 && recovery.flush()) {
                recovery.delete(left);
            }
        };
        load(saved == null ? draft.text() : saved, draft.origin(), Files.isDirectory(runs) ? runs : null, replaceCopy);
        outside.remember(saved);
        document.edit("Restore", text -> draft.text());
        document.markSaved(saved, draft.origin());
        replaceCopy.run();
    }

    /** Writes the recovery copy at once, and says whether that worked. */
    public boolean secure() {
        return recovery.flush();
    }

    /** Drops the recovery copy. Call it only once the user {@link #mayLeave}. */
    public void close() {
        recovery.close();
    }

    /** Stops as a killed process does: the recovery copy stays. */
    void abandon() {
        recovery.release();
    }
}
