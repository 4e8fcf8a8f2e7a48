package org.switchbench.ui.export;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.switchbench.export.ModelLatex;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectFiles;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** The model's equations as a LaTeX document, to a file or to the clipboard. */
final class LatexForm implements Form {
    /** A text area lays out all of its text at once, and slows down beyond this. */
    private static final int MOST_CHARACTERS = 40_000;

    private final Project project;
    private final TextArea preview = new TextArea();

    LatexForm(Workbench workbench, Choices choices, Project project) {
        this.project = project;
        preview.setId("export-text");
        preview.setEditable(false);
        preview.setAccessibleText("Preview of the file");
        preview.getStyleClass().add("export-text");
        new Newest(workbench.threads())
                .submit(
                        () -> ModelLatex.document(project),
                        text -> preview.setText(
                                text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "\n…" : text));
        Button copy = Buttons.describe(new Button("Copy to the clipboard"), "Copy the whole document");
        copy.setId("export-copy");
        Newest copies = new Newest(workbench.threads());
        copy.setOnAction(event -> copies.submit(() -> ModelLatex.document(project), text -> {
            ClipboardContent content = new ClipboardContent();
            content.putString(text);
            Clipboard.getSystemClipboard().setContent(content);
            copy.setText("Copied");
        }));
        choices.add(copy, 0, 0, 2, 1);
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {

        return new Plan(
                "",
                new FileType("LaTeX document", "tex"),
                "A whole document that needs only amsmath: the model as written, its sign matrix and θ, and the complementarity system.",
                (file, monitor) -> ProjectFiles.save(file, ModelLatex.document(project)));
    }
}
