package org.switchbench.ui.controls;

import javafx.scene.control.ScrollPane;

/** Sets up scroll panes. */
public final class Scrolling {
    private Scrolling() {}

    /**
     * For a column whose content keeps changing. JavaFX keeps a scroll pane's view as a bitmap, and paints all of that
     * again when one digit changes.
     */
    public static void live(ScrollPane pane) {
        pane.setFitToWidth(true);
        pane.skinProperty().subscribe(() -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    }
}
