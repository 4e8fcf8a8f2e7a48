package org.switchbench.ui;

import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.stage.Stage;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.ui.controls.Logo;
import org.switchbench.ui.frame.Frame;
import org.switchbench.ui.frame.SystemDialogs;
import org.switchbench.ui.plane.Rehearsal;
import org.switchbench.ui.state.Settings;
import org.switchbench.ui.state.Solvers;
import org.switchbench.ui.state.Threads;
import org.switchbench.ui.state.Workbench;

/** Builds the real window: its threads, its place on the screen, and its last line of defence against faults. */
public final class Launch extends Application {
    static final java.util.logging.Logger TOOLKIT_LOG = java.util.logging.Logger.getLogger("javafx");
    private static final System.Logger LOG = System.getLogger(Launch.class.getName());

    private final Settings settings = new Settings(Settings.defaultFolder());

    /** Fonts and icons load on the other core while the theme does on this one. */
    @Override
    public void init() {
        Threads.daemonPool().execute(() -> new Group(new FontIcon(Material2AL.ADD), Logo.view(1)).getLayoutBounds());
    }

    @Override
    public void start(Stage stage) {
        Threads threads = new Threads(Platform::runLater, Threads.daemonPool());
        Workbench workbench = new Workbench(threads, new SystemDialogs(stage, settings), settings, Solvers.FESD);
        Frame frame = new Frame(workbench, stage);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            LOG.log(System.Logger.Level.ERROR, "Unexpected failure", failure);
            Platform.runLater(() -> frame.survive(failure));
        });
        Placement.restore(stage, settings);
        stage.show();
        afterFirstFrame(() -> {
            threads.background().execute(WarmUp::run);
            if (!frame.storage().offerRecovery()) {
                getParameters().getRaw().forEach(frame.opener()::open);
            }
            Threads.daemonPool().execute(Rehearsal.beside(workbench));
        });
    }

    /** A frame has been rendered by the time that the pulse after next begins. */
    private static void afterFirstFrame(Runnable action) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 3) {
                    stop();
                    Platform.runLater(action);
                }
            }
        }.start();
    }

    @Override
    public void stop() {
        settings.save();
    }
}
