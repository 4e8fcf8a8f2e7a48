package org.switchbench.ui.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.state.Workbench;

/** Shows a form beside its preview, asks where to save, and hands the writing to a background job. */
final class ExportDialog extends Dialog<ButtonType> {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private final Workbench workbench;
    private final Form form;
    private final Label summary = note("export-summary", "");
    private final Label problem = note("export-problem", "");
    private final Node confirm;

    /** The caution, if not empty, says why what is exported may not be what the user takes it for. */
    ExportDialog(Workbench workbench, String title, Form form, String caution) {
        this.workbench = workbench;
        this.form = form;
        workbench.cursor().playingProperty().set(false);
        setTitle(title);
        setResizable(true);
        workbench.dialogs().adopt(this);
        VBox side = new VBox(8, form.choices(), summary, problem, note("export-caution", caution));
        side.getStyleClass().add("export-side");
        HBox content = new HBox(side, form.preview());
        content.getStyleClass().add("export-content");
        HBox.setHgrow(form.preview(), Priority.ALWAYS);
        getDialogPane().setContent(content);
        getDialogPane().getStyleClass().add("export");
        getDialogPane()
                .getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("/org/switchbench/ui/export.css"))
                        .toExternalForm());
        getDialogPane().getButtonTypes().addAll(EXPORT, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        confirm = getDialogPane().lookupButton(EXPORT);
        confirm.setId("export-confirm");
        confirm.addEventFilter(ActionEvent.ACTION, this::export);
        form.choices().setOnChange(this::update);
        update();
    }

    private static Label note(String id, String text) {
        Label label = new Label(text);
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    private void update() {
        try {
            summary.setText(form.update().summary());
            problem.setText("");
        } catch (IllegalArgumentException refused) {
            summary.setText("");
            problem.setText(refused.getMessage());
        }
        confirm.setDisable(problem.isVisible());
        form.preview().setOpacity(problem.isVisible() ? 0.35 : 1);
    }

    /** Backing out of the file chooser leaves the dialog open, with its choices. */
    private void export(ActionEvent event) {
        Plan plan = form.update();
        String name = workbench.document().name().replaceFirst("\\.toml$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        workbench
                .dialogs()
                .chooseSave(
                        getTitle(),
                        name + plan.suffix() + "." + plan.type().extensions().get(0),
                        List.of(plan.type()))
                .ifPresentOrElse(file -> start(plan, file), event::consume);
    }

    private void start(Plan plan, Path file) {
        workbench
                .jobs()
                .start(
                        "Exporting " + file.getFileName(),
                        monitor -> {
                            try {
                                plan.writing().write(file, monitor);
                                return file;
                            } catch (IOException failure) {
                                throw new UncheckedIOException(failure);
                            }
                        },
                        written -> workbench.say("Exported " + written));
    }
}
