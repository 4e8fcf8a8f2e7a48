package org.switchbench.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Dialog;

/** Everything that stops to ask the user. Tests answer from a script. */
public interface Dialogs {
    /** A filter of a file chooser. Extensions are written without their dot. */
    record FileType(String description, List<String> extensions) {
        public FileType(String description, String... extensions) {
            this(description, List.of(extensions));
        }
    }

    Optional<Path> chooseOpen(String title, List<FileType> types);

    /** The path has one of the extensions, and the user has agreed to replace a file that is there. */
    Optional<Path> chooseSave(String title, String suggestedName, List<FileType> types);

    void error(String title, String message);

    /** The index of the choice made, or -1 if the question was dismissed. The first choice is the default. */
    int ask(String title, String message, String... choices);

    /** Gives a dialog the window as its owner, and the window's styles. */
    void adopt(Dialog<?> dialog);
}
