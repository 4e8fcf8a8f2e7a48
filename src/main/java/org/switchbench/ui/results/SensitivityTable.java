package org.switchbench.ui.results;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The sensitivities of the shown run. It takes no room when there are none. */
public final class SensitivityTable extends VBox {
    /** More belong in an exported file. */
    private static final int MOST = 200;

    public SensitivityTable(Workbench workbench) {
        Figures figures = new Figures();
        Label heading = new Label("Sensitivities");
        heading.getStyleClass().add("heading");
        getStyleClass().add("report-section");
        getChildren().addAll(heading, figures);
        managedProperty().bind(visibleProperty());
        visibleProperty()
                .bind(workbench
                        .solves()
                        .runProperty()
                        .map(run -> run.result().sensitivity() != null)
                        .orElse(false));
        Showing.whileShown(
                this,
                () -> {
                    Run run = workbench.solves().run();
                    figures.show(run == null ? List.of() : Report.sensitivities(run, MOST));
                },
                workbench.solves().runProperty());
    }
}
