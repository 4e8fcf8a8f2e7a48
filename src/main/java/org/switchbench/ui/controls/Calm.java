package org.switchbench.ui.controls;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.switchbench.ui.state.Document;

/**
 * An update of text and numbers that keeps out of a drag's way. Each one costs a layout of its pane, which the pictures
 * would have to wait for, and nobody reads sixty numbers a second. Outside a drag it runs at once.
 */
public final class Calm implements Runnable {
    private static final Duration PERIOD = Duration.millis(200);

    private final Document document;
    private final Runnable update;
    private final PauseTransition pause = new PauseTransition(PERIOD);
    private boolean due;

    public Calm(Document document, Runnable update) {
        this.document = document;
        this.update = update;
        pause.setOnFinished(event -> flush());
        document.draggingProperty().addListener((observable, old, dragging) -> flush());
    }

    @Override
    public void run() {
        due = true;
        if (document.dragging()) {
            pause.play();
        } else {
            flush();
        }
    }

    private void flush() {
        pause.stop();
        if (due) {
            due = false;
            update.run();
        }
    }
}
