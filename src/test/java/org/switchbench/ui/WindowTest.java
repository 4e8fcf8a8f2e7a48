package org.switchbench.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.ui.frame.Frame;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.ScriptedDialogs;
import org.switchbench.ui.state.Settings;
import org.switchbench.ui.state.Solvers;
import org.switchbench.ui.state.Threads;
import org.switchbench.ui.state.Workbench;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A fresh window for each test, with real threads and solvers, scripted dialogs and settings in a temporary folder. */
public abstract class WindowTest extends FxRobot {
    /** Long, because it only matters when a test has failed already. */
    private static final long PATIENCE_SECONDS = 90;

    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected Workbench workbench;
    protected Frame frame;
    protected Stage stage;

    @TempDir
    protected Path folder;

    @BeforeEach
    protected void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        run(() -> {
            stage = new Stage(StageStyle.UNDECORATED);
            dialogs.owner = stage;
            Threads threads = new Threads(Platform::runLater, Threads.daemonPool());
            workbench = new Workbench(threads, dialogs, new Settings(folder.resolve("settings")), solvers());
            frame = new Frame(workbench, stage);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1280);
            stage.setHeight(800);
            stage.show();
        });
        targetWindow(stage);
    }

    @AfterEach
    protected void closeWindow() throws Throwable {
        release(new KeyCode[0]).release(new MouseButton[0]);
        run(() -> {
            frame.close();
            List.copyOf(javafx.stage.Window.getWindows()).forEach(javafx.stage.Window::hide);
        });
        await(workbench.threads()::idle);
        WaitForAsyncUtils.checkException();
    }

    protected Solvers solvers() {
        return Solvers.FESD;
    }

    protected void open(String toml) {
        run(() -> workbench.document().open(toml, Origin.unsaved("Test")));
        settle();
    }

    /** Opens with Source and Switches in front, which are quicker to build than the forms and the formulas. */
    protected void openInSource(String toml) {
        run(() -> {
            workbench.show(PaneId.SOURCE);
            workbench.show(PaneId.SWITCHES);
        });
        open(toml);
    }

    protected void show(PaneId pane) {
        run(() -> workbench.show(pane));
        settle();
    }

    /** Waits until the text has been read and solved, and every picture in view is drawn. It stops playback. */
    protected void settle() {
        for (int quiet = 0; quiet < 2; quiet++) {
            WaitForAsyncUtils.waitForFxEvents(1);
            await(() -> {
                workbench.cursor().playingProperty().set(false);
                frame.applyCss();
                frame.layout();
                return workbench.threads().idle();
            });
        }
    }

    /** Waits until a condition, which is asked on the JavaFX thread, holds. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> fx(condition));
        } catch (TimeoutException timeout) {
            throw new AssertionError("The window never reached the expected state", timeout);
        }
    }

    /** Asks on the JavaFX thread. */
    protected static <T> T fx(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        Platform.runLater(task);
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Acts on the JavaFX thread. */
    protected static void run(Runnable action) {
        fx(Executors.callable(action));
    }

    protected void screenshot(Path file) throws IOException {
        settle();
        ImageIO.write(SwingFXUtils.fromFXImage(fx(() -> stage.getScene().snapshot(null)), null), "png", file.toFile());
    }
}
