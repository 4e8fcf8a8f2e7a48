package org.switchbench.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Ticks;
import org.switchbench.model.Analysis;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Survey;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.state.Driving;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** The other optima that the search has found, each with a button that plays it. */
final class OtherOptima extends VBox {
    private final Workbench workbench;
    private final FlowPane buttons = new FlowPane(6, 6);
    private List<Survey.Optimum> listed = List.of();

    OtherOptima(Workbench workbench) {
        this.workbench = workbench;
        Solves solves = workbench.solves();
        Label heading = new Label("Other optima, by cost");
        heading.getStyleClass().add("heading");
        getStyleClass().add("report-section");
        getChildren().addAll(heading, buttons);
        managedProperty().bind(visibleProperty());
        solves.runProperty().subscribe(run -> update());
        solves.optimisingProperty().subscribe(now -> update());
        solves.driving().chosenProperty().subscribe(chosen -> update());
    }

    private void update() {
        Solves solves = workbench.solves();
        List<Survey.Optimum> others = others(solves.optimumProperty().get());
        setVisible(!others.isEmpty()
                && !solves.optimising()
                && solves.driving().possibleProperty().get()
                && (solves.shown() == Analysis.OPTIMUM || solves.shown() == Analysis.PLAYBACK));
        if (!others.equals(listed)) {
            listed = others;
            buttons.getChildren().setAll(Lists.tabulate(others.size(), this::button));
        }
        for (int i = 0; i < others.size(); i++) {
            ((ToggleButton) buttons.getChildren().get(i))
                    .setSelected(i == solves.driving().chosenProperty().get());
        }
    }

    private static List<Survey.Optimum> others(@Nullable Run optimum) {
        ControlSolution solution = optimum == null ? null : optimum.result().control();
        return solution == null || solution.survey() == null
                ? List.of()
                : solution.survey().others();
    }

    private ToggleButton button(int index) {
        Driving driving = workbench.solves().driving();
        String cost = Ticks.format(listed.get(index).objective(), 5);
        ToggleButton button = Buttons.describe(
                new ToggleButton(cost), "Open the optimum of cost " + cost + " as a run; press again for the best");
        button.setId("other-optimum-" + (index + 1));
        button.getStyleClass().add(Styles.SMALL);
        button.setOnAction(event -> {
            if (button.isSelected()) {
                driving.open(index);
            } else {
                driving.onProperty().set(false);
            }
            workbench.cursor().seek(0);
            workbench.cursor().playingProperty().set(true);
        });
        return button;
    }
}
