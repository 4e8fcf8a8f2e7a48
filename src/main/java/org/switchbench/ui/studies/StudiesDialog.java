package org.switchbench.ui.studies;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.export.store.Work;
import org.switchbench.project.Project;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.state.Job;
import org.switchbench.ui.state.Workbench;

/** Studies of the project: the plan on the left, the findings on the right. Each finished one is kept. */
public final class StudiesDialog extends Dialog<ButtonType> {
    private static final String LAST_KIND = "study.kind";

    private final Workbench workbench;
    private final StudyRunner runner;

    /** It opens with the findings of the last study. */
    public StudiesDialog(Workbench workbench) {
        this(
                workbench,
                workbench.solves().shelf().studies().stream()
                        .reduce((earlier, later) -> later)
                        .orElse(null));
    }

    @API(status = INTERNAL)
    public StudiesDialog(Workbench workbench, Work.@Nullable KeptStudy shown) {
        this.workbench = workbench;
        runner = new StudyRunner(workbench);
        runner.study.set(shown);
        Project project = Objects.requireNonNull(workbench.document().project());
        Label empty = new Label("Choose a study, and run it.");
        empty.getStyleClass().add(Styles.TEXT_MUTED);
        StackPane findings = new StackPane();
        HBox.setHgrow(findings, Priority.ALWAYS);
        runner.study.subscribe(
                study -> findings.getChildren().setAll(study == null ? empty : new Findings(workbench, study, runner)));

        HBox content = new HBox(plan(Planner.all(project, workbench)), findings);
        content.setPrefSize(1120, 580);
        setTitle("Studies");
        setResizable(true);
        getDialogPane().getStyleClass().add("studies");
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        setOnHidden(event -> runner.cancel());
        workbench.dialogs().adopt(this);
    }

    /** With the plan of a branch in front. */
    @API(status = INTERNAL)
    public static StudiesDialog forBranch(Workbench workbench) {
        workbench.settings().put(LAST_KIND, Planner.BRANCH);
        return new StudiesDialog(workbench);
    }

    private Node plan(List<Planner> planners) {
        ObjectProperty<Planner> chosen = new SimpleObjectProperty<>(planners.stream()
                .filter(planner -> planner.title().equals(workbench.settings().text(LAST_KIND, "")))
                .findFirst()
                .orElse(planners.get(0)));
        chosen.addListener((observable, old, now) -> workbench.settings().put(LAST_KIND, now.title()));
        VBox column = new VBox();
        column.getStyleClass().add("study-plan");
        ToggleGroup kinds = new ToggleGroup();
        for (Planner planner : planners) {
            RadioButton kind = new RadioButton(planner.title());
            kind.setToggleGroup(kinds);
            kind.setSelected(planner == chosen.get());
            kind.selectedProperty().subscribe(selected -> chosen.set(selected ? planner : chosen.get()));
            column.getChildren().add(kind);
        }
        Label purpose = paragraph(chosen.map(Planner::purpose), Styles.TEXT_MUTED);
        BorderPane form = new BorderPane();
        form.centerProperty().bind(chosen.map(Planner::form));
        Label refusal = paragraph(runner.refusal, Styles.DANGER);
        refusal.setId("study-refusal");
        column.getChildren().addAll(purpose, form, controls(chosen), refusal);
        return column;
    }

    private Node controls(ObjectProperty<Planner> chosen) {
        Button run = new Command(
                        "Run",
                        () -> workbench
                                .document()
                                .whenRead(project -> runner.start(
                                        chosen.get().title(), chosen.get().work(), project)))
                .disabledWhen(runner.job.isNotNull())
                .labelledButton(Material2MZ.PLAY_ARROW);
        run.setId("study-run");
        run.setDefaultButton(true);
        // Close would have the keyboard, and take Enter for itself.
        setOnShown(event -> Platform.runLater(run::requestFocus));
        ProgressBar bar = Buttons.describe(new ProgressBar(), "Progress");
        bar.progressProperty()
                .bind(runner.job
                        .flatMap(Job::progressProperty)
                        .map(now -> Double.isNaN(now.fraction()) ? ProgressBar.INDETERMINATE_PROGRESS : now.fraction())
                        .orElse(0.0));
        bar.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(bar, Priority.ALWAYS);
        Button cancel = Buttons.icon(Material2AL.CLOSE, "Cancel", runner::cancel);
        bar.visibleProperty().bind(runner.job.isNotNull());
        cancel.visibleProperty().bind(runner.job.isNotNull());
        return new HBox(run, bar, cancel);
    }

    private static Label paragraph(ObservableValue<String> text, String style) {
        Label label = new Label();
        label.textProperty().bind(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
