package org.switchbench.ui.playback;

import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Theme;
import org.switchbench.result.Switch;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Cursor;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The time slider, with a tick at every switch. The mouse snaps to a tick that is near. */
final class Scrubber extends Region {
    private static final double INSET = 9;
    private static final double SNAP = 3;
    private static final double KEY_STEPS = 200;

    private final Workbench workbench;
    private final Cursor cursor;
    private final FigureView track;
    private final Circle thumb = new Circle(6.5);

    Scrubber(Workbench workbench) {
        this.workbench = workbench;
        cursor = workbench.cursor();
        track = new FigureView(workbench);
        setId("scrubber");
        getStyleClass().add("scrubber");
        setAccessibleRole(AccessibleRole.SLIDER);
        setAccessibleText("Time");
        setFocusTraversable(true);
        setPickOnBounds(true);
        thumb.getStyleClass().add("knob");
        thumb.setManaged(false);
        getChildren().addAll(track, thumb);
        Showing.whileShown(
                this,
                Calm.ofPicture(workbench.document(), this::drawTrack),
                workbench.solves().runProperty(),
                workbench.appearance().themeProperty());
        Showing.whileShown(this, this::placeThumb, cursor.timeProperty(), cursor.endProperty());
        setOnMousePressed(this::scrub);
        setOnMouseDragged(this::scrub);
        setOnKeyPressed(this::step);
    }

    private void scrub(MouseEvent event) {
        requestFocus();
        double perPixel = span() / (getWidth() - 2 * INSET);
        double time = cursor.start() + (event.getX() - INSET) * perPixel;
        Run run = workbench.solves().run();
        List<Switch> switches = run == null ? List.of() : run.result().switches();
        cursor.pauseAt(switches.stream()
                .map(Switch::time)
                .filter(at -> Math.abs(at - time) <= SNAP * perPixel)
                .min(Comparator.comparingDouble(at -> Math.abs(at - time)))
                .orElse(time));
    }

    private void step(KeyEvent event) {
        double step = (event.isShiftDown() ? 10 : 1) * span() / KEY_STEPS;
        switch (event.getCode()) {
            case LEFT -> cursor.pauseAt(cursor.time() - step);
            case RIGHT -> cursor.pauseAt(cursor.time() + step);
            case HOME -> cursor.pauseAt(0);
            case END -> cursor.pauseAt(cursor.end());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void drawTrack() {
        Run run = workbench.solves().run();
        Theme theme = workbench.appearance().theme();
        List<Switch> switches = run == null ? List.of() : run.result().switches();
        double start = run == null ? 0 : run.drawable().startTime();
        double span = run == null ? 0 : run.drawable().endTime() - start;
        double inset = INSET / track.scale();
        track.setFigure((graphics, width, height) -> {
            graphics.setColor(Theme.fade(theme.axis(), 0.5));
            graphics.fill(new RoundRectangle2D.Double(inset, height / 2 - 2, width - 2 * inset, 4, 4, 4));
            graphics.setStroke(theme.stroke(1.5));
            double drawn = Double.NEGATIVE_INFINITY;
            for (Switch event : switches) {
                double x = inset + (width - 2 * inset) * (event.time() - start) / span;
                if (run != null && x - drawn >= 1) {
                    graphics.setColor(SwitchStyle.of(event, run.system()).color(theme));
                    graphics.draw(new Line2D.Double(x, height / 2 - 6, x, height / 2 + 6));
                    drawn = x;
                }
            }
        });
    }

    private double span() {
        return cursor.end() - cursor.start();
    }

    private void placeThumb() {
        double share = span() > 0 ? (cursor.time() - cursor.start()) / span() : 0;
        thumb.setTranslateX(INSET + share * (getWidth() - 2 * INSET));
        thumb.setTranslateY(getHeight() / 2);
    }

    @Override
    protected void layoutChildren() {
        track.resizeRelocate(0, 0, getWidth(), getHeight());
        placeThumb();
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case VALUE -> cursor.time();
            case MIN_VALUE -> cursor.start();
            case MAX_VALUE -> cursor.end();
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }
}
