package org.switchbench.ui.export;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.switchbench.export.ModelLatex;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectFiles;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** The model's equations as a LaTeX document, to a file or to the clipboard. */
final class LatexForm implements Form {
    private final Choices choices = new Choices();
    private final Project project;
    private final TextPreview preview;

    LatexForm(Workbench workbench, Project project) {
        this.project = project;
        preview = new TextPreview(workbench);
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
    public Choices choices() {
        return choices;
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {
        preview.show(() -> ModelLatex.document(project));
        return new Plan(
                "",
                new FileType("LaTeX document", "tex"),
                "A whole document that needs only amsmath: the model as written, its sign matrix and θ, and the complementarity system.",
                (file, monitor) -> ProjectFiles.save(file, ModelLatex.document(project)));
    }
}
