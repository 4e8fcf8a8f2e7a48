package org.switchbench.ui.export;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.switchbench.ui.state.Workbench;

/** Choices beside a preview of what they give, with a line that sums that up or says what is wrong. */
abstract class PreviewDialog extends Dialog<ButtonType> {
    final Workbench workbench;
    final Node confirm;
    private final Label summary = note("export-summary");
    private final Label problem = note("export-problem");
    final Label caution = note("export-caution");
    private final VBox side = new VBox(8);
    private final HBox content = new HBox();

    PreviewDialog(Workbench workbench, String title, String action) {
        this.workbench = workbench;
        workbench.cursor().playingProperty().set(false);
        setTitle(title);
        setResizable(true);
        workbench.dialogs().adopt(this);

        side.getStyleClass().add("export-side");
        content.getStyleClass().add("export-content");
        getDialogPane().setContent(content);
        getDialogPane().getStyleClass().add("export");
        getDialogPane()
                .getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("/org/switchbench/ui/export.css"))
                        .toExternalForm());

        ButtonType proceed = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(proceed, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        confirm = getDialogPane().lookupButton(proceed);
        confirm.setId("export-confirm");
    }

    final void present(Node choices, Node preview) {
        side.getChildren().setAll(choices, summary, problem, caution);
        content.getChildren().setAll(side, preview);
        HBox.setHgrow(preview, Priority.ALWAYS);
    }

    private static Label note(String id) {
        Label label = new Label();
        label.setMnemonicParsing(false);
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    /** Allows the action unless there is a problem. */
    final void tell(String outcome, String obstacle) {
        summary.setText(outcome);
        problem.setText(obstacle);
        confirm.setDisable(problem.isVisible());
        // While there was nothing to confirm the keyboard has gone to Cancel, which would take Enter for itself.
        if (!confirm.isDisable()
                && getDialogPane().getScene().getFocusOwner() instanceof Button button
                && button.isCancelButton()) {
            confirm.requestFocus();
        }
    }
}
