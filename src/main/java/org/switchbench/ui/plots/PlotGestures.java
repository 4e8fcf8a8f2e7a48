package org.switchbench.ui.plots;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Scale;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.model.View;
import org.switchbench.result.Switch;
import org.switchbench.ui.forms.StyleCard;
import org.switchbench.ui.state.Workbench;

/** What the mouse and the keys do in the plots. */
final class PlotGestures {
    private static final double WHEEL_ZOOM = 0.005;
    private static final double KEY_ZOOM = 1.5;
    private static final double KEY_PAN = 0.15;

    private final Workbench workbench;
    private final PlotsPane pane;
    private final Cursors cursors;
    private final PlotHint hint;

    private boolean holdingSecond;
    private double lastX;

    PlotGestures(Workbench workbench, PlotsPane pane, Cursors cursors, PlotHint hint) {
        this.workbench = workbench;
        this.pane = pane;
        this.cursors = cursors;
        this.hint = hint;
    }

    void install() {
        StyleCard.install(workbench, pane, (x, y) -> {
            Optional<Hotspot> spot = Optional.ofNullable(pane.drawn())
                    .flatMap(layout -> Hotspot.at(layout.hotspots(), x / scale(), y / scale()));
            spot.ifPresent(found -> hint.dismiss());
            return spot;
        });
        pane.setOnMousePressed(this::pressed);
        pane.setOnMouseDragged(this::dragged);
        pane.setOnMouseMoved(event -> {
            pane.setCursor(cursors.secondAt(event.getX()) ? javafx.scene.Cursor.H_RESIZE : null);
            hint.follow(pane.drawn(), event.getX(), event.getY(), scale());
        });
        pane.setOnMouseExited(event -> hint.dismiss());
        // A drag with the same button pans, so the menu waits for the release.
        pane.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                openMenu(event.getX(), event.getY());
            }
        });
        pane.setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger()) {
                openMenu(cursorX(), 0);
            }
        });
        pane.setOnScroll(this::scrolled);
        pane.setOnZoom(event -> zoom(event.getX(), 1 / event.getZoomFactor()));
        pane.setOnKeyPressed(this::keyPressed);
    }

    private double scale() {
        return workbench.appearance().scale();
    }

    private double cursorX() {
        return cursors.first.isVisible() ? cursors.first.getTranslateX() : pane.getWidth() / 2;
    }

    /** The plot at a height, or the nearest. */
    private int plotAt(PlotLayout layout, double y) {
        int plot = 0;
        while (plot + 1 < layout.plots().size()
                && y / scale() > layout.plots().get(plot).viewport().area().getMaxY()) {
            plot++;
        }
        return plot;
    }

    private void openMenu(double x, double y) {
        PlotLayout layout = pane.drawn();
        if (layout != null) {
            hint.dismiss();
            PlotMenu menu = new PlotMenu(workbench, pane, layout, plotAt(layout, y), cursors, timeAt(layout, x));
            javafx.geometry.Point2D at = pane.localToScreen(x, y);
            menu.show(pane.getScene().getWindow(), at.getX(), at.getY());
        }
    }

    private void pressed(MouseEvent event) {
        pane.requestFocus();
        lastX = event.getX();
        holdingSecond = cursors.secondAt(event.getX());
        if (event.getClickCount() == 2 && event.isPrimaryButtonDown()) {
            setRange(null);
        } else if (event.isPrimaryButtonDown()) {
            dragged(event);
        }
    }

    /** A plain drag moves a cursor; any other drag pans. */
    private void dragged(MouseEvent event) {
        hint.dismiss();
        PlotLayout layout = pane.drawn();
        if (layout == null || !event.isPrimaryButtonDown() || event.isShiftDown()) {
            panBy(lastX - event.getX());
        } else if (holdingSecond) {
            cursors.placeSecond(timeAt(layout, event.getX()));
        } else {
            workbench.cursor().pauseAt(timeAt(layout, event.getX()));
        }
        lastX = event.getX();
    }

    /** It snaps to a switch that is near. */
    private double timeAt(PlotLayout layout, double x) {
        List<Switch> near = layout.switchesAt(x / scale());
        return near.isEmpty() ? layout.time(x / scale()) : near.get(0).time();
    }

    /** Over a vertical axis, or with Ctrl, the wheel zooms that axis. */
    private void scrolled(ScrollEvent event) {
        hint.dismiss();
        PlotLayout layout = pane.drawn();
        double factor = Math.exp(-WHEEL_ZOOM * event.getDeltaY());
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            panBy(-event.getDeltaX());
        } else if (layout != null
                && (event.isShortcutDown()
                        || event.getX() / scale() < layout.area().getMinX())) {
            if (factor != 1) {
                AxisLimits.zoom(
                        workbench.document(), layout, plotAt(layout, event.getY()), event.getY() / scale(), factor);
            }
        } else {
            zoom(event.getX(), factor);
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoom(cursorX(), 1 / KEY_ZOOM);
            case MINUS, SUBTRACT -> zoom(cursorX(), KEY_ZOOM);
            case DIGIT0, NUMPAD0 -> setRange(null);
            case LEFT -> panBy(-KEY_PAN * pane.getWidth());
            case RIGHT -> panBy(KEY_PAN * pane.getWidth());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void zoom(double x, double factor) {
        move((layout, range) -> {
            double share =
                    (x / scale() - layout.area().getMinX()) / layout.area().getWidth();
            double place = range.min() + Math.max(0, Math.min(1, share)) * (range.max() - range.min());
            return Zoom.about(range, layout.timeScale().places(layout.extent()), place, factor);
        });
    }

    private void panBy(double pixels) {
        move((layout, range) -> Zoom.shifted(
                range,
                layout.timeScale().places(layout.extent()),
                pixels / scale() / layout.area().getWidth()));
    }

    /** Changes the places of the range that was asked for last; the picture may lag behind it. */
    private void move(BiFunction<PlotLayout, View.Range, View.@Nullable Range> change) {
        PlotLayout layout = pane.drawn();
        if (layout != null) {
            Scale time = layout.timeScale();
            View.Range next = change.apply(
                    layout,
                    time.places(
                            Objects.requireNonNullElse(workbench.plotChoice().range(), layout.extent())));
            setRange(next == null ? null : time.values(next));
        }
    }

    private void setRange(View.@Nullable Range range) {
        workbench.plotChoiceProperty().set(workbench.plotChoice().withRange(range));
    }
}
