package org.switchbench.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import org.switchbench.result.Monitor;
import org.switchbench.ui.state.Dialogs.FileType;

/** One kind of export. It adds its rows to the dialog's choices, and has a preview and a file that come of them. */
interface Form {
    /** Writes the file, in the background. It holds no reference to any control. */
    @FunctionalInterface
    interface Writing {
        void write(Path file, Monitor monitor) throws IOException;
    }

    /**
     * An export that is ready to run.
     *
     * @param suffix what the suggested file name has after the project's name
     * @param summary a line on what the file will hold
     */
    record Plan(String suffix, FileType type, String summary, Writing writing) {}

    Node preview();

    /**
     * Reads the choices and brings the preview up to date.
     *
     * @throws IllegalArgumentException with a message for the user, if a choice cannot be met
     */
    Plan update();
}
