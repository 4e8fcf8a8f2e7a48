package org.switchbench.ui;

import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Starts the window. This class must not extend {@code Application}, or JavaFX would refuse the class path. */
public final class Window {
    private Window() {}

    /** Opens the window on a file, a sample or the gallery, and returns when it has been closed. */
    public static void open(@Nullable String fileOrSample) {
        // Figures use Java2D on images only; a second toolkit on the screen would fight with JavaFX.
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", System.getProperty("prism.lcdtext", "false"));
        // JavaFX warns on every start from the class path, which is how the one jar is meant to run.
        Launch.TOOLKIT_LOG.setLevel(java.util.logging.Level.SEVERE);
        Application.launch(Launch.class, fileOrSample == null ? new String[0] : new String[] {fileOrSample});
    }
}
