package org.switchbench.ui.export;

import java.util.function.Supplier;
import javafx.scene.control.TextArea;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** The beginning of a text file, made in the background. It can be selected and copied. */
final class TextPreview extends TextArea {
    /** A text area lays out all of its text at once, and slows down beyond this. */
    private static final int MOST_CHARACTERS = 40_000;

    private final Newest texts;

    TextPreview(Workbench workbench) {
        texts = new Newest(workbench.threads());
        setId("export-text");
        setEditable(false);
        setAccessibleText("Preview of the file");
        getStyleClass().add("export-text");
    }

    void show(Supplier<String> content) {
        texts.submit(
                content,
                text -> setText(text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "\n…" : text));
    }
}
