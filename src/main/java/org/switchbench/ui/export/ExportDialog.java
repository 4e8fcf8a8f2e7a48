package org.switchbench.ui.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javafx.event.ActionEvent;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.files.Outputs;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Workbench;

/** Shows a form beside its preview, asks where to save, and hands the writing to a background job. */
final class ExportDialog extends PreviewDialog {
    private final Form form;

    /** The caution, if not empty, says why what is exported may not be what the user takes it for. */
    ExportDialog(Workbench workbench, String title, Form form, String caution) {
        super(workbench, title, "Export…", form.choices(), form.preview());
        this.form = form;
        this.caution.setText(caution);
        confirm.addEventFilter(ActionEvent.ACTION, this::export);
        form.choices().setOnChange(this::update);
        update();
    }

    private void update() {
        try {
            tell(form.update().summary(), "");
        } catch (IllegalArgumentException refused) {
            tell("", Failures.describe(refused));
        }
        form.preview().setOpacity(confirm.isDisable() ? 0.35 : 1);
    }

    /** Backing out of the file chooser leaves the dialog open, with its choices. */
    private void export(ActionEvent event) {
        Plan plan = form.update();
        String name = workbench.document().name().replaceFirst("\\.toml$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        Outputs.choose(
                        workbench,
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
