package org.switchbench.ui.playback;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.state.Driving;
import org.switchbench.ui.state.Solves;

/** The switches that let the optimum drive the model. They are there while there is an optimum that plays. */
final class DriveBar extends HBox {
    DriveBar(Solves solves) {
        super(12);
        Driving driving = solves.driving();
        CheckBox drive = Buttons.describe(
                new CheckBox("Drive"),
                "Drive the model with the optimum. Then move a slider, or drag a body in the Scene to push it.");
        drive.setId("drive");
        drive.selectedProperty().bindBidirectional(driving.onProperty());
        CheckBox feedback = Buttons.describe(
                new CheckBox("Feedback"), "Correct the optimum's controls from the state, so that the motion recovers");
        feedback.setId("feedback");
        feedback.selectedProperty().bindBidirectional(driving.feedbackProperty());
        feedback.disableProperty()
                .bind(driving.onProperty().not().or(driving.chosenProperty().isNotEqualTo(Driving.BEST)));
        feedback.managedProperty().bind(feedback.visibleProperty());
        feedback.visibleProperty()
                .bind(solves.optimumProperty()
                        .map(optimum -> !optimum.project().model().controls().isEmpty())
                        .orElse(false));
        getChildren().addAll(drive, feedback);
        setAlignment(Pos.CENTER);
        setPadding(new Insets(0, 4, 0, 10));
        setMinWidth(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        visibleProperty().bind(driving.possibleProperty());
        disableProperty().bind(solves.optimisingProperty());
    }
}
