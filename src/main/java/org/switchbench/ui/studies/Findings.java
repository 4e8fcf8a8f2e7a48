package org.switchbench.ui.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.export.PageSize;
import org.switchbench.export.Pictures;
import org.switchbench.export.StudyExport;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Theme;
import org.switchbench.figure.study.StudyCharts;
import org.switchbench.study.Study;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.files.Outputs;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Workbench;

/** What a study found: its charts, its summary, and the ways to take them out. */
final class Findings extends VBox {
    private static final PageSize EXPORT_SIZE = PageSize.of(180, 100, PageSize.Unit.MM);
    private static final List<Dialogs.FileType> PICTURES = List.of(
            new Dialogs.FileType("PDF", "pdf"), new Dialogs.FileType("SVG", "svg"), new Dialogs.FileType("PNG", "png"));
    private static final List<Dialogs.FileType> DATA =
            List.of(new Dialogs.FileType("CSV", "csv"), new Dialogs.FileType("JSON", "json"));

    @FunctionalInterface
    private interface Writer {
        void write(Path file) throws IOException;
    }

    private final Workbench workbench;
    private final FigureView view;
    private final Label title = new Label();
    private final TextArea summary = Buttons.describe(new TextArea(), "Findings");
    private final Study study;
    private String chart = "";

    Findings(Workbench workbench, Study study) {
        this.workbench = workbench;
        this.study = study;
        view = new FigureView(workbench);
        view.setId("study-chart");
        view.setAccessibleText(study.title());
        getStyleClass().add("study-findings");
        title.setText(study.title());
        title.getStyleClass().add("heading");
        summary.setId("study-summary");
        summary.setText(String.join("\n", study.summary()));
        summary.setEditable(false);
        summary.setWrapText(true);
        setVgrow(view, Priority.ALWAYS);
        Button picture = new Command("Picture…", () -> export(chart + ".pdf", PICTURES, pictureWriter()))
                .labelledButton(Material2MZ.SAVE_ALT);
        picture.setId("study-picture");
        Button data = new Command("Data…", () -> export("study.csv", DATA, file -> StudyExport.write(file, study)))
                .labelledButton(Material2MZ.SAVE_ALT);
        data.setId("study-data");
        getChildren().addAll(new HBox(title, Buttons.spacer(), charts(), picture, data), view, summary);
    }

    private Node charts() {
        HBox tabs = new HBox();
        ToggleGroup group = new ToggleGroup();
        StudyCharts.of(study, workbench.appearance().theme()).forEach((name, figure) -> {
            RadioButton tab = new RadioButton(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
            tab.setToggleGroup(group);
            tab.selectedProperty().subscribe(selected -> {
                if (selected) {
                    chart = name;
                    view.setFigure(figure);
                }
            });
            tab.setSelected(tabs.getChildren().isEmpty());
            tabs.getChildren().add(tab);
        });
        tabs.getStyleClass().add("charts");
        tabs.setVisible(tabs.getChildren().size() > 1);
        return tabs;
    }

    private Writer pictureWriter() {
        Figure figure =
                Objects.requireNonNull(StudyCharts.of(study, Theme.PRINT).get(chart));
        return file -> Pictures.write(file, figure, EXPORT_SIZE);
    }

    private void export(String name, List<Dialogs.FileType> types, Writer writer) {
        String suggestion = workbench.document().name() + "-" + name;
        Outputs.choose(workbench, "Export", suggestion, types)
                .ifPresent(file -> workbench
                        .jobs()
                        .start(
                                "Export",
                                monitor -> write(writer, file),
                                written -> workbench.say("Exported " + written.getFileName())));
    }

    private static Path write(Writer writer, Path file) {
        try {
            writer.write(file);
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
