package org.switchbench.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.export.store.Work;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.Charts;
import org.switchbench.figure.study.BranchCharts;
import org.switchbench.figure.study.StudyCharts;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.ChartView;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.export.ExportMenu;
import org.switchbench.ui.state.Workbench;

/** What a study found: its charts, its summary, and the way out. A click on a point takes its value into the model, and shows its orbit if it has one. */
final class Findings extends VBox {
    private static final String BOTH = "sweep and branch";

    private final Workbench workbench;
    private final Work.KeptStudy kept;
    private final Study study;
    private final ChartView view = new ChartView();
    private final OrbitInset inset;
    private final Label note = new Label();
    private String chart = "";

    /** The branch in the chart that has a sweep too. */
    private Work.@Nullable KeptStudy overlaid;

    Findings(Workbench workbench, Work.KeptStudy kept, StudyRunner runner) {
        this.kept = kept;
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
        TextArea summary = Buttons.describe(new TextArea(String.join("\n", findings())), "Findings");
        summary.setId("study-summary");
        summary.setEditable(false);
        summary.setWrapText(true);
        inset = new OrbitInset(workbench);
        HBox pictures = new HBox(view, inset);
        HBox.setHgrow(view, Priority.ALWAYS);
        setVgrow(pictures, Priority.ALWAYS);
        Button export = new Command(
                        "Export…",
                        () -> ExportMenu.open(workbench, chart, Objects.requireNonNull(view.charts()), study))
                .labelledButton(Material2MZ.SAVE_ALT);
        export.setId("study-export");
        HBox foot = new HBox(note, Buttons.spacer());
        getChildren().addAll(new HBox(title, stale, Buttons.spacer(), tabs(), export), pictures, foot, summary);
        if (study instanceof BranchStudy branch && branch.canDouble()) {
            Button doubled = new Command(
                            "Follow the doubled orbit",
                            () -> runner.start(
                                    Planner.BRANCH, of -> monitor -> branch.doubled(of, monitor), kept.project()))
                    .disabledWhen(runner.job.isNotNull())
                    .labelledButton(Material2AL.CALL_SPLIT);
            doubled.setId("study-doubled");
            doubled.setMinWidth(USE_PREF_SIZE);
            foot.getChildren().add(doubled);
        }
    }

    private List<String> findings() {
        if (!(study instanceof BranchStudy branch)) {
            return study.summary();
        }
        return Lists.join(
                Lists.map(
                        branch.branch().bifurcations(),
                        one -> one.kind().label() + ": " + one.kind().keyword() + " at "
                                + branch.plan().name() + " = " + Ticks.format(one.value(), 7) + "; " + one.detail()
                                + "."),
                study.summary());
    }

    /** A branch is laid over the latest sweep of the same model that shows the same thing, and the other way round. */
    private Map<String, Charts> charts() {
        Theme theme = workbench.appearance().theme();
        Map<String, Charts> charts = new LinkedHashMap<>(StudyCharts.charts(study, theme));
        for (Work.KeptStudy other : workbench.solves().shelf().studies()) {
            Study ground = study instanceof Sweep ? study : other.study();
            Work.KeptStudy over = study instanceof Sweep ? other : kept;
            if (over.study() instanceof BranchStudy branch
                    && ground instanceof Sweep sweep
                    && branch.suits(sweep)
                    && over.isOf((over == kept ? other : kept).project())) {
                charts.put(
                        BOTH,
                        Objects.requireNonNull(
                                BranchCharts.of(branch, sweep, theme).get("branch")));
                overlaid = over;
            }
        }
        return charts;
    }

    private Node tabs() {
        SegmentedButton tabs = new SegmentedButton();
        tabs.getStyleClass().add("kinds");
        charts().forEach((name, charts) -> {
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
        Work.KeptStudy source = name.equals(BOTH) && overlaid != null ? overlaid : kept;
        if (source.study() instanceof BranchStudy branch) {
            note.setText("Click a point to see its orbit. Drag to zoom, and double-click to see all.");
            String own = name.equals(BOTH) ? "branch" : name;
            view.setOnPoint(point -> {
                take(branch.plan().name(), point.x(), charts);
                int orbit = BranchCharts.orbitAt(branch, own, point.x(), point.y());
                workbench.document().whenRead(project -> {
                    if (orbit >= 0
                            && source.isOf(project)
                            && BranchStudy.Plan.of(project, branch.plan().name())
                                            .from()
                                    == point.x()) {
                        workbench.solves().showOrbit(branch.branch().points().get(orbit));
                    } else {
                        note.setText("That orbit is not one of the model as it now stands.");
                        return;
                    }
                    inset.setVisible(true);
                });
            });
        } else if (first && study instanceof Sweep sweep) {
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
