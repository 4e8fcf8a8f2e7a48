package org.switchbench.ui.export;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.verify.HeldLaw;
import org.switchbench.export.LawExport;
import org.switchbench.expr.Notation;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** An optimum's controls and gains at a sample period. The preview says how the law plays when it is held that long. */
final class LawForm implements Form {
    private final Run optimum;
    private final TablePreview table;
    private final Label verdict = new Label();
    private final VBox preview;
    private final Newest designs;
    private final ComboBox<String> format;
    private final TextField period;

    /** The period of the preview; a design for another is given up. */
    private volatile double previewed = Double.NaN;

    private record Designed(@Nullable HeldLaw law, String verdict) {}

    LawForm(Workbench workbench, Choices choices, Run optimum) {
        this.optimum = optimum;
        table = new TablePreview(workbench);
        designs = new Newest(workbench.threads());
        verdict.setId("law-verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(Label.USE_PREF_SIZE);
        VBox.setVgrow(table, Priority.ALWAYS);
        preview = new VBox(8, verdict, table);
        format = choices.remembered(choices.row(
                "Format", choices.choice("format", "The kind of file", List.of("CSV", "MAT"), "CSV", name -> name)));
        ControlSolution solution = optimum.result().control();
        period = choices.row(
                "Period",
                choices.field(
                        "period",
                        "How long the rig holds each control, in the model's own unit",
                        solution == null ? "" : Notation.number(HeldLaw.ownPeriod(solution), 12)));
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {
        double step = Choices.number(period, "sample period");
        if (step <= 0) {
            throw new IllegalArgumentException("The sample period must be a positive number.");
        }
        HeldLaw.check(optimum.result(), step);
        if (step != previewed) {
            previewed = step;
            verdict.setText("Designing the law and playing it…");
            designs.submit(() -> design(step), this::show);
        }
        return new Plan(
                "-law",
                new FileType(format.getValue(), format.getValue().toLowerCase(Locale.ROOT)),
                "At each row's time, read the state x and hold u = controls − gains·(x − states), clipped to its bounds.",
                (file, monitor) -> LawExport.write(file, optimum.project().model(), law(step, monitor)));
    }

    private HeldLaw law(double step, Monitor monitor) {
        return HeldLaw.of(optimum.project().system(), optimum.result(), step, monitor);
    }

    private Designed design(double step) {
        try {
            HeldLaw law = law(step, new Monitor() {
                @Override
                public boolean cancelled() {
                    return step != previewed;
                }
            });
            return new Designed(law, law.verdict());
        } catch (IllegalArgumentException | CancellationException refused) {
            return new Designed(null, step == previewed ? Failures.describe(refused) : "");
        }
    }

    private void show(Designed designed) {
        HeldLaw law = designed.law;
        verdict.setText(designed.verdict);
        table.show(() -> law == null ? "t" : LawExport.preview(optimum.project().model(), law, TablePreview.ROWS));
    }
}
