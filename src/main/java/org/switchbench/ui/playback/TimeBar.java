package org.switchbench.ui.playback;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import javafx.animation.AnimationTimer;
import javafx.beans.InvalidationListener;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.figure.Ticks;
import org.switchbench.model.FigureStyle;
import org.switchbench.project.Project;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Cursor;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Workbench;

/** The timeline: play, scrub, step from switch to switch, choose the speed, loop. It also drives the playback. */
public final class TimeBar extends HBox {
    private static final List<Double> SPEEDS = List.of(0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0);
    /** After a stall, playback goes on from where it was. */
    private static final double LONGEST_FRAME = 0.25;

    private final Cursor cursor;
    private final Document document;
    private final Label clock = new Label();

    public TimeBar(Workbench workbench, Command previousSwitch, Command nextSwitch) {
        cursor = workbench.cursor();
        document = workbench.document();
        getStyleClass().add("time-bar");
        disableProperty().bind(cursor.endProperty().lessThanOrEqualTo(0));
        Scrubber scrubber = new Scrubber(workbench);
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        clock.setId("clock");
        // A label in a holder of fixed size lays out only itself when its text changes, not the whole window.
        clock.setManaged(false);
        Pane clockHolder = new Pane(clock);
        clockHolder.getStyleClass().add("clock");
        clockHolder.layoutBoundsProperty().subscribe(bounds -> clock.resize(bounds.getWidth(), bounds.getHeight()));
        getChildren()
                .addAll(
                        previousSwitch.button(Material2MZ.SKIP_PREVIOUS),
                        playButton(),
                        nextSwitch.button(Material2MZ.SKIP_NEXT),
                        scrubber,
                        clockHolder,
                        speedButton(),
                        Buttons.toggle(Material2MZ.REPEAT, "Loop", cursor.loopProperty()),
                        new DriveBar(workbench.solves()));
        Showing.whileShown(
                this, this::showTime, document.projectProperty(), cursor.timeProperty(), cursor.endProperty());
        AnimationTimer player = new Player();
        InvalidationListener startOrStop = observable -> {
            if (cursor.playing() && Showing.of(this).get()) {
                player.start();
            } else {
                player.stop();
            }
        };
        cursor.playingProperty().addListener(startOrStop);
        Showing.of(this).addListener(startOrStop);
    }

    /** In the unit of the plots' axis, if they have one. */
    private void showTime() {
        Project project = document.project();
        FigureStyle.TimeAxis axis =
                project == null ? null : project.model().view().style().time();
        clock.setText("t = "
                + (axis == null || axis.unit().isBlank()
                        ? reading(cursor.time(), cursor.end())
                        : reading(axis.scale() * cursor.time(), axis.scale() * cursor.end()) + " " + axis.unit()));
    }

    /** A time to five digits of the whole span, with trailing zeros, so that it does not jitter while it runs. */
    static String reading(double time, double end) {
        if (end > 0 && (end < 1e-3 || end >= 1e7)) {
            return String.format(Locale.ROOT, "%.3e", time);
        }
        int decimals = end > 0 ? Math.max(0, 4 - (int) Math.floor(Math.log10(end))) : 0;
        return BigDecimal.valueOf(time)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private Button playButton() {
        FontIcon play = new FontIcon(Material2MZ.PLAY_ARROW);
        FontIcon pause = new FontIcon(Material2MZ.PAUSE);
        Button button = Buttons.describe(new Button(), "Play or pause  (Space)");
        button.setId("play");
        button.getStyleClass().addAll(Styles.BUTTON_CIRCLE, Styles.ACCENT);
        button.graphicProperty().bind(cursor.playingProperty().map(playing -> playing ? pause : play));
        button.setOnAction(event -> cursor.playingProperty().set(!cursor.playing()));
        return button;
    }

    private MenuButton speedButton() {
        MenuButton button = Buttons.describe(
                new MenuButton(), "Speed. 1× is real time for a run of 1 to 12 s; others are fitted into that span.");
        button.setId("speed");
        button.getStyleClass().add(Styles.FLAT);
        button.setPopupSide(Side.TOP);
        button.textProperty().bind(cursor.speedProperty().map(speed -> factor(speed.doubleValue())));
        for (double speed : SPEEDS) {
            button.getItems()
                    .add(new Command(factor(speed), () -> cursor.speedProperty().set(speed)).menuItem());
        }
        return button;
    }

    private static String factor(double speed) {
        return Ticks.format(speed, 2) + "×";
    }

    private final class Player extends AnimationTimer {
        private long last;

        @Override
        public void start() {
            last = System.nanoTime();
            super.start();
        }

        @Override
        public void handle(long pulse) {
            long now = System.nanoTime();
            // Playback waits for a drag, whose picture needs the time.
            if (!(document.dragging() && document.pace().followed())) {
                cursor.advance(Math.min(LONGEST_FRAME, (now - last) * 1e-9));
            }
            last = now;
        }
    }
}
