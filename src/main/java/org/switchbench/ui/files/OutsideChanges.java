package org.switchbench.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchbench.project.ProjectFiles;
import org.switchbench.project.SignalFiles;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.Workbench;

/** Notices when another program changes or removes the document's file, or that of a signal. */
final class OutsideChanges {
    private final Workbench workbench;
    private final Document document;
    /** What the file held when it was last read or written; null if it was missing. */
    private @Nullable String known;

    private Object stamp = "";
    private boolean asking;

    OutsideChanges(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
    }

    void remember(@Nullable String content) {
        known = content;
        stamp = "";
    }

    /** Whether writing to the document's file would destroy something that this window has never seen. */
    boolean wouldOverwrite(Path file) {
        String now = contentOf(file);
        return now != null && !now.equals(known);
    }

    /** Costs one look at the file's date and size, unless they have changed. */
    void check() {
        document.followSignalFiles()
                .ifPresent(signal -> workbench.say(signal.getFileName() + " was changed outside, and is read again."));
        Path file = document.file();
        if (file == null || asking || document.dragging()) {
            return;
        }
        Object seen = SignalFiles.stamp(file);
        if (seen.equals(stamp)) {
            return;
        }
        stamp = seen;
        String now = contentOf(file);
        if (Objects.equals(now, known)) {
            return;
        }
        known = now;
        if (now == null) {
            workbench.say(file.getFileName() + " is gone or unreadable. Save writes it again.");
        } else if (now.equals(document.text()) || !document.dirty() || agreesToReload(file)) {
            document.edit("Reload", text -> now);
            workbench.say("Reloaded " + file.getFileName() + ", which was changed outside. Undo takes that back.");
        }
        document.markSaved(now, Origin.of(file));
    }

    private boolean agreesToReload(Path file) {
        asking = true;
        try {
            String question = "You have unsaved changes here too. If you reload, Undo brings them back.";
            return workbench.dialogs().ask(file.getFileName() + " was changed outside", question, "Keep mine", "Reload")
                    == 1;
        } finally {
            asking = false;
        }
    }

    static @Nullable String contentOf(Path file) {
        try {
            return ProjectFiles.read(file);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
