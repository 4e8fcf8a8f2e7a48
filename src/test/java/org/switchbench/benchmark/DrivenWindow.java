package org.switchbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.switchbench.ui.WindowTest;

/** The real window for a program that drives it. It needs no display, but uses one if given {@code -Ddisplay=true}. */
abstract class DrivenWindow extends WindowTest {
    abstract void drive() throws Exception;

    /** Must come before JavaFX is first used. */
    static void chooseToolkit() {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", "false");
        if (!Boolean.getBoolean("display")) {
            System.setProperty("testfx.robot", "glass");
            System.setProperty("testfx.headless", "true");
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
            System.setProperty("prism.order", "sw");
            System.setProperty("headless.geometry", "1920x1200-32");
        }
    }

    final void launch() throws Exception {
        folder = Files.createTempDirectory("switchbench");
        try {
            openWindow();
            drive();
        } finally {
            run(frame::close);
            Platform.exit();
            delete(folder);
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** Opens a sample as the gallery does, waits until it plays, and stops it at a share of its span. */
    final void openSample(String name, double share) {
        run(() -> frame.opener().open(name));
        await(workbench.cursor()::playing);
        run(() -> workbench.cursor().pauseAt(share * workbench.cursor().end()));
        settle();
    }

    final void resize(int width, int height) {
        run(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> frame.getWidth() == width && frame.getHeight() == height);
    }
}
