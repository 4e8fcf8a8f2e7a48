package org.switchbench.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.export.store.Work;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.Charts;
import org.switchbench.figure.study.StudyCharts;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.ChartView;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.export.ExportMenu;
import org.switchbench.ui.state.Workbench;

/** What a study found: its charts, its summary, and the way out. A click on a sweep's point takes its value into the model. */
final class Findings extends VBox {
    private final Workbench workbench;
    private final Study study;
    private final ChartView view = new ChartView();
    private final Label note = new Label();
    private String chart = "";

    Findings(Workbench workbench, Work.KeptStudy kept) {
        this.workbench = workbench;
        study = kept.study();
        view.setId("study-chart");
        view.setAccessibleText(study.title());
        getStyleClass().add("study-findings");
        Label title = new Label(study.title());
        title.getStyleClass().add("heading");
        title.setMnemonicParsing(false);
        Label stale = Buttons.describe(new Label("stale"), "The model has changed since this study.");
        stale.getStyleClass().add("tag");
        Project project = workbench.document().project();
        stale.setVisible(project != null && !kept.isOf(project));
        note.setId("study-note");
        note.setMnemonicParsing(false);
        note.getStyleClass().add(Styles.TEXT_MUTED);
        TextArea summary = Buttons.describe(new TextArea(String.join("\n", study.summary())), "Findings");
        summary.setId("study-summary");
        summary.setEditable(false);
        summary.setWrapText(true);
        setVgrow(view, Priority.ALWAYS);
        Button export = new Command(
                        "Export…",
                        () -> ExportMenu.open(workbench, chart, Objects.requireNonNull(view.charts()), study))
                .labelledButton(Material2MZ.SAVE_ALT);
        export.setId("study-export");
        getChildren().addAll(new HBox(title, stale, Buttons.spacer(), tabs(), export), view, note, summary);
    }

    private Node tabs() {
        SegmentedButton tabs = new SegmentedButton();
        tabs.getStyleClass().add("kinds");
        StudyCharts.charts(study, workbench.appearance().theme()).forEach((name, charts) -> {
            boolean first = tabs.getButtons().isEmpty();
            ToggleButton tab = new ToggleButton(Wording.capitalised(name));
            tabs.getButtons().add(tab);
            Runnable choose = () -> {
                tab.setSelected(true);
                show(name, charts, first);
            };
            tab.setOnAction(event -> choose.run());
            if (first) {
                choose.run();
            }
        });
        tabs.setVisible(tabs.getButtons().size() > 1);
        return tabs;
    }

    /** A sweep's first chart is the one along what it varies. */
    private void show(String name, Charts charts, boolean first) {
        chart = name;
        view.show(charts);
        view.setOnPoint(null);
        note.setText("Drag or turn the wheel to zoom, and double-click to see all.");
        if (first && study instanceof Sweep sweep) {
            note.setText(note.getText() + " Click a point to take its "
                    + sweep.plan().name() + " into the model.");
            view.setOnPoint(point -> take(sweep.plan().name(), point.x(), charts));
        }
    }

    private void take(String name, double value, Charts charts) {
        Project project = workbench.document().project();
        try {
            KeyPath key = Sweep.key(Objects.requireNonNull(project).model(), name);
            workbench.document().edit("set " + name, text -> TomlEditor.set(text, key, value));
            charts.plots().get(0).mark(value);
            note.setText("The model now has " + name + " = " + Ticks.format(value, 10) + ". Undo takes that back.");
        } catch (ModelException gone) {
            note.setText("The model no longer has " + name + ".");
        }
    }
}
