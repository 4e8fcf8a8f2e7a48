package org.switchbench.ui.lesson;

import java.util.Map;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.switchbench.model.KeyPath;
import org.switchbench.project.ProjectException;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Document;

/** The fields in which a step's title and text are typed, below the page that shows them typeset. */
final class StepEditor extends VBox {
    private final Document document;
    private final Lesson lesson;
    private final TextField title = new TextField();
    private final TextArea text = new TextArea();
    private boolean filling;

    StepEditor(Document document, Lesson lesson) {
        this.document = document;
        this.lesson = lesson;
        getStyleClass().add("step-editor");
        text.setWrapText(true);
        text.setPrefRowCount(7);
        connect(title, "title", "Title");
        connect(text, "text", "Text, with LaTeX between dollar signs");
        getChildren().addAll(title, text);
        managedProperty().bind(visibleProperty());
        Showing.whileShown(this, this::fill, document.textProperty(), lesson.indexProperty());
    }

    private void connect(TextInputControl field, String key, String prompt) {
        field.setId("step-" + key);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.textProperty().addListener((observable, old, typed) -> {
            if (!filling) {
                document.type("change the step's " + key, source -> TomlEditor.set(source, key(key), typed));
            }
        });
    }

    private KeyPath key(String name) {
        return KeyPath.of("lesson", lesson.indexProperty().get(), name);
    }

    private void fill() {
        filling = true;
        try {
            Map.of("title", title, "text", text).forEach((key, field) -> {
                String written = TomlEditor.raw(document.text(), key(key));
                if (!written.equals(field.getText())) {
                    field.setText(written);
                }
            });
            setDisable(false);
        } catch (ProjectException unreadable) {
            setDisable(true);
        } finally {
            filling = false;
        }
    }

    void focusTitle() {
        title.requestFocus();
        title.selectAll();
    }
}
