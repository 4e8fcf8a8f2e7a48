package org.switchbench.ui.controls;

import javafx.animation.PauseTransition;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Some window managers on Linux drop the first size that a resizable window asks for, and show it at its least size.
 * So the least size is the wanted one until the window has appeared.
 */
public final class FirstSize {
    private static final Duration SETTLING = Duration.seconds(1.5);

    private FirstSize() {}

    /** Holds a stage at no less than a size for a moment, and at no less than its least size after that. */
    public static void hold(Stage stage, double width, double height, double leastWidth, double leastHeight) {
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(event -> {
            stage.setWidth(Math.max(width, stage.getWidth()));
            stage.setHeight(Math.max(height, stage.getHeight()));
            stage.setMinWidth(Math.min(leastWidth, width));
            stage.setMinHeight(Math.min(leastHeight, height));
        });
        settling.play();
    }

    /** Those window managers drop the first place too, so it is asked for once more when the window is there. */
    public static void centre(Stage stage, Stage over, double width, double height) {
        PauseTransition appearing = new PauseTransition(SETTLING.divide(5));
        appearing.setOnFinished(event -> {
            stage.setX(over.getX() + Math.max(0, over.getWidth() - width) / 2);
            stage.setY(over.getY() + Math.max(0, over.getHeight() - height) / 2);
        });
        appearing.play();
    }
}
