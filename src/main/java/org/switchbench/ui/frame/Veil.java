package org.switchbench.ui.frame;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.switchbench.ui.state.Workbench;

/** Dims a pane whose picture no longer matches the text. It waits a moment, so quick solves and typing do not flicker. */
final class Veil extends StackPane {
    private static final Duration DELAY = Duration.millis(400);

    Veil(Workbench workbench, ObservableValue<Boolean> outdated) {
        getStyleClass().add("veil");
        // The sources of a binding hold it only weakly.
        setUserData(outdated);
        Label tag = new Label();
        tag.getStyleClass().add("tag");
        tag.textProperty()
                .bind(workbench.document().brokenProperty().map(broken -> broken ? "Last good picture" : "Stale"));
        tag.visibleProperty().bind(workbench.document().projectProperty().isNotNull());
        Region shade = new Region();
        shade.getStyleClass().add("shade");
        getChildren().addAll(shade, tag);
        setVisible(false);
        PauseTransition pause = new PauseTransition(DELAY);
        pause.setOnFinished(event -> setVisible(true));
        outdated.subscribe(now -> {
            pause.stop();
            setVisible(false);
            if (now) {
                pause.playFromStart();
            }
        });
    }
}
