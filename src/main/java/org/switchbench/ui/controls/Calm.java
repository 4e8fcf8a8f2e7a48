package org.switchbench.ui.controls;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.switchbench.ui.state.Document;

/**
 * An update that keeps out of a drag's way. It runs when the mouse rests, and in between as often as the plane's
 * picture can spare the time. Outside a drag it runs at once.
 */
public final class Calm implements Runnable {
    private static final Duration REST = Duration.millis(120);
    /** The milliseconds between pictures for each squared millisecond that the plane takes: 10 at 2 ms, 250 at 10. */
    private static final double YIELD = 2.5;

    private static final double LONGEST = 500;
    /** Text costs a layout of its pane, and nobody reads sixty numbers a second. */
    private static final double TEXT_FACTOR = 4;

    private static final double TEXT_SHORTEST = 200;

    private final Document document;
    private final Runnable update;
    private final boolean text;
    private final PauseTransition rest = new PauseTransition(REST);
    private boolean due;
    private long last;

    /** For text and numbers. */
    public Calm(Document document, Runnable update) {
        this(document, update, true);
    }

    private Calm(Document document, Runnable update, boolean text) {
        this.document = document;
        this.update = update;
        this.text = text;
        rest.setOnFinished(event -> flush());
        document.draggingProperty().addListener((observable, old, dragging) -> {
            last = System.nanoTime();
            flush();
        });
    }

    public static Calm ofPicture(Document document, Runnable update) {
        return new Calm(document, update, false);
    }

    @Override
    public void run() {
        due = true;
        if (document.dragging() && (System.nanoTime() - last) / 1e6 < period()) {
            rest.playFromStart();
        } else {
            flush();
        }
    }

    private double period() {
        double pictures = Math.min(LONGEST, YIELD * Math.pow(document.pace().millis(), 2));
        return text ? Math.max(TEXT_SHORTEST, TEXT_FACTOR * pictures) : pictures;
    }

    private void flush() {
        rest.stop();
        if (due) {
            due = false;
            last = System.nanoTime();
            update.run();
        }
    }
}
