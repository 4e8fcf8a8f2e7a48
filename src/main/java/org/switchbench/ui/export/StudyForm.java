package org.switchbench.ui.export;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.switchbench.export.StudyExport;
import org.switchbench.study.Study;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Workbench;

/** Every figure of every run of a study, as CSV or JSON. */
final class StudyForm implements Form {
    private final Study study;
    private final TablePreview preview;
    private final ComboBox<String> format;

    StudyForm(Workbench workbench, Choices choices, Study study) {
        this.study = study;
        format = choices.row(
                "Format",
                choices.remembered(
                        choices.choice("format", "The kind of file", List.of("CSV", "JSON"), "CSV", name -> name)));
        preview = new TablePreview(workbench);
        preview.show(() -> StudyExport.preview(study, TablePreview.ROWS));
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {
        return new Plan(
                "-study",
                new Dialogs.FileType(format.getValue(), format.getValue().toLowerCase(Locale.ROOT)),
                "Every run, at full precision. The first rows are shown.",
                (file, monitor) -> StudyExport.write(file, study));
    }
}
