package org.switchbench.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.scene.image.WritableImage;

/**
 * Measures the time from starting a new process to its first window, laid out and rendered, with empty settings. It
 * needs no display, but uses one if given {@code -Ddisplay=true}. Its arguments are options for the new process, such as a class-data archive.
 */
public final class FirstWindow {
    private static final int STARTS = 5;

    private FirstWindow() {}

    public static void main(String[] arguments) throws Exception {
        double[] seconds = new double[STARTS];
        double[] processor = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            Path home = Files.createTempDirectory("switchbench");
            long start = System.nanoTime();
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(List.of(arguments));
            command.addAll(List.of(
                    "-Dswitchbench.home=" + home,
                    "-Ddisplay=" + Boolean.getBoolean("display"),
                    "-cp",
                    System.getProperty("java.class.path"),
                    Child.class.getName()));
            Process child = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (child.getInputStream().read() < 0) {
                throw new IllegalStateException("The window did not open");
            }
            seconds[i] = (System.nanoTime() - start) * 1e-9;
            processor[i] = child.info()
                    .totalCpuDuration()
                    .map(used -> used.toMillis() * 1e-3)
                    .orElse(Double.NaN);
            child.destroyForcibly().waitFor();
            DrivenWindow.delete(home);
        }
        Arrays.sort(seconds);
        Arrays.sort(processor);
        System.out.printf(
                Locale.ROOT,
                "first window: median %.2f s, from %.2f to %.2f s; processor time of all threads %.2f s%n",
                seconds[STARTS / 2],
                seconds[0],
                seconds[STARTS - 1],
                processor[STARTS / 2]);
    }

    /** Opens the window as the product does, and writes a line once it has been rendered. */
    public static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            DrivenWindow.chooseToolkit();
            ObservableList<javafx.stage.Window> windows = javafx.stage.Window.getWindows();
            windows.subscribe(() -> Platform.runLater(() -> {
                // A snapshot waits for the renderer.
                windows.get(0).getScene().snapshot(new WritableImage(1, 1));
                System.out.println();
            }));
            org.switchbench.ui.Window.open(null);
        }
    }
}
