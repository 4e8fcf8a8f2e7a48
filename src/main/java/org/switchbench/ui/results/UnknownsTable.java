package org.switchbench.ui.results;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Ticks;
import org.switchbench.result.FitQuality;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** The values that the shown run has found, with the button that writes them into the model. */
final class UnknownsTable extends VBox {
    UnknownsTable(Workbench workbench) {
        Solves solves = workbench.solves();
        Figures values = new Figures();
        values.setId("unknowns");
        Figures correlations = new Figures();
        Label heading = heading("Unknowns");
        Label correlated = heading("Correlations");
        correlated.visibleProperty().bind(correlations.visibleProperty());
        correlated.managedProperty().bind(correlations.visibleProperty());
        Button apply = Buttons.describe(
                new Button("Apply to the model"), "Write these values into the model; Undo takes them back");
        apply.setId("apply-unknowns");
        apply.getStyleClass().addAll(Styles.SMALL, Styles.ACCENT);
        apply.setOnAction(event -> solves.applyUnknowns());
        apply.disableProperty()
                .bind(solves.optimisingProperty().or(workbench.document().brokenProperty()));
        getStyleClass().add("report-section");
        getChildren().addAll(heading, values, apply, correlated, correlations);
        managedProperty().bind(visibleProperty());
        visibleProperty()
                .bind(solves.runProperty()
                        .map(run -> !run.result().unknowns().isEmpty())
                        .orElse(false));
        Showing.whileShown(
                this,
                () -> {
                    Run run = solves.run();
                    values.show(run == null ? List.of() : values(run));
                    correlations.show(run == null ? List.of() : correlations(run));
                },
                solves.runProperty());
    }

    private static Label heading(String text) {
        Label heading = new Label(text);
        heading.getStyleClass().add("heading");
        return heading;
    }

    private static List<String> names(Run run) {
        return run.result().unknowns().keySet().stream()
                .map(name -> run.project().system().stateNames().contains(name) ? name + "(0)" : name)
                .toList();
    }

    private static List<Report.Entry> values(Run run) {
        FitQuality fit = run.result().fit();
        List<String> names = names(run);
        List<Double> values = List.copyOf(run.result().unknowns().values());
        return Lists.tabulate(names.size(), j -> {
            double error = fit == null ? Double.NaN : fit.standardErrors()[j];
            return Double.isNaN(error)
                    ? new Report.Entry(names.get(j), Ticks.format(values.get(j), 6), "The value that was found")
                    : new Report.Entry(
                            names.get(j),
                            Ticks.format(values.get(j), 6) + " ± " + Ticks.format(error, 2),
                            "The value that was found, and its standard error");
        });
    }

    private static List<Report.Entry> correlations(Run run) {
        FitQuality fit = run.result().fit();
        List<String> names = names(run);
        List<Report.Entry> entries = new ArrayList<>();
        for (int i = 0; fit != null && i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                if (!Double.isNaN(fit.correlations()[i][j])) {
                    entries.add(new Report.Entry(
                            names.get(i) + " and " + names.get(j),
                            Ticks.format(fit.correlations()[i][j], 3),
                            "Near ±1, a change of one can be made up for by the other"));
                }
            }
        }
        return entries;
    }
}
