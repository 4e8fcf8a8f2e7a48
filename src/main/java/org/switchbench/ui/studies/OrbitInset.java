package org.switchbench.ui.studies;

import javafx.scene.layout.StackPane;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The run in front, in the plane. The dialog covers the panes, so this is where a click on a branch shows at once. */
final class OrbitInset extends StackPane {
    private static final double WIDTH = 270;

    OrbitInset(Workbench workbench) {
        FigureView view = new FigureView(workbench);
        view.setAccessibleText("The orbit in the plane");
        getChildren().add(view);
        setId("study-orbit");
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        setVisible(false);
        managedProperty().bind(visibleProperty());
        Showing.whileShown(
                this,
                () -> {
                    Run run = workbench.solves().run();
                    Theme theme = workbench.appearance().theme();
                    view.setFigure(
                            run == null
                                    ? null
                                    : (graphics, width, height) -> PlaneFigure.of(run.drawable(), theme)
                                            .draw(graphics, width, height));
                },
                workbench.solves().runProperty());
    }
}
