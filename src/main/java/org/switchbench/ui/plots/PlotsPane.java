package org.switchbench.ui.plots;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.figure.plot.Plots;
import org.switchbench.model.View;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The stacked plots. The cursor is a line on a layer of its own, so playback redraws no curve. */
public final class PlotsPane extends Region implements ToolSource {
    private static final double WHEEL_ZOOM = 0.005;
    private static final double KEY_ZOOM = 1.5;
    private static final double KEY_PAN = 0.15;

    private final Workbench workbench;
    private final FigureView view;
    private final Line cursor = new Line();
    private final PlotHint hint;
    private final List<Node> tools;
    /** Of the picture on screen. */
    private @Nullable PlotLayout layout;

    private double lastX;

    public PlotsPane(Workbench workbench) {
        this.workbench = workbench;
        view = new FigureView(workbench);
        hint = new PlotHint(workbench);
        tools = PlotTools.of(workbench);
        setId("plots");
        getStyleClass().add("plots");
        setAccessibleText("Plots. Plus and minus zoom, the arrow keys pan, and zero shows all.");
        setFocusTraversable(true);
        setPickOnBounds(true);
        cursor.getStyleClass().add("cursor-line");
        cursor.setManaged(false);
        getChildren().addAll(view, cursor, hint);
        IntegerProperty overlayChanges = new SimpleIntegerProperty();
        workbench.solves().overlays().subscribe(() -> overlayChanges.set(overlayChanges.get() + 1));
        Showing.whileShown(
                this,
                Calm.ofPicture(workbench.document(), this::draw),
                workbench.solves().runProperty(),
                workbench.appearance().themeProperty(),
                workbench.plotChoiceProperty(),
                workbench.hoveredRegionProperty(),
                overlayChanges);
        Showing.whileShown(this, this::placeCursor, workbench.cursor().timeProperty());
        setOnMousePressed(this::pressed);
        setOnMouseDragged(this::dragged);
        setOnMouseMoved(event -> hint.follow(layout, event.getX(), event.getY(), view.scale()));
        setOnMouseExited(event -> hint.dismiss());
        setOnScroll(this::scrolled);
        setOnZoom(event -> zoom(event.getX(), 1 / event.getZoomFactor()));
        setOnKeyPressed(this::keyPressed);
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    private void draw() {
        Run run = workbench.solves().run();
        if (run == null) {
            view.setFigure(null);
            shown(null);
            return;
        }
        PlotChoice choice = workbench.plotChoice();
        Plots plots = Plots.of(run.drawable(), workbench.appearance().theme())
                .stacks(workbench.document().dragging() ? stacksOnScreen() : choice.stacks())
                .pinned(workbench.solves().overlays().stream()
                        .map(Run::drawable)
                        .toList())
                .range(choice.range())
                .elements(choice.elements())
                .numericalTime(choice.numericalTime())
                .highlight(workbench.hoveredRegion());
        view.setPainter(plots::paint, this::shown);
    }

    /** The automatic choice depends on the values, and must not jump about during a drag. */
    private List<List<String>> stacksOnScreen() {
        return layout == null
                ? workbench.plotChoice().stacks()
                : layout.plots().stream()
                        .map(plot ->
                                plot.quantities().stream().map(Series::name).toList())
                        .toList();
    }

    private void shown(@Nullable PlotLayout drawn) {
        layout = drawn;
        placeCursor();
    }

    private void placeCursor() {
        if (layout == null) {
            cursor.setVisible(false);
            return;
        }
        Rectangle2D area = layout.area();
        double x = layout.pixel(workbench.cursor().time());
        cursor.setVisible(x >= area.getMinX() - 1 && x <= area.getMaxX() + 1);
        cursor.setTranslateX(x * view.scale());
        cursor.setStartY(area.getMinY() * view.scale());
        cursor.setEndY(area.getMaxY() * view.scale());
    }

    private void pressed(MouseEvent event) {
        requestFocus();
        lastX = event.getX();
        if (event.getClickCount() == 2) {
            setRange(null);
        } else {
            dragged(event);
        }
    }

    /** A plain drag moves the cursor, which snaps to a switch that is near; any other drag pans. */
    private void dragged(MouseEvent event) {
        hint.dismiss();
        if (layout != null && event.isPrimaryButtonDown() && !event.isShiftDown()) {
            double x = event.getX() / view.scale();
            List<Switch> near = layout.switchesAt(x);
            workbench
                    .cursor()
                    .pauseAt(near.isEmpty() ? layout.time(x) : near.get(0).time());
        } else {
            panBy(lastX - event.getX());
        }
        lastX = event.getX();
    }

    private void scrolled(ScrollEvent event) {
        hint.dismiss();
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            panBy(-event.getDeltaX());
        } else {
            zoom(event.getX(), Math.exp(-WHEEL_ZOOM * event.getDeltaY()));
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        double x = cursor.isVisible() ? cursor.getTranslateX() : getWidth() / 2;
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoom(x, 1 / KEY_ZOOM);
            case MINUS, SUBTRACT -> zoom(x, KEY_ZOOM);
            case DIGIT0, NUMPAD0 -> setRange(null);
            case LEFT -> panBy(-KEY_PAN * getWidth());
            case RIGHT -> panBy(KEY_PAN * getWidth());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void zoom(double x, double factor) {
        if (layout != null) {
            View.Range range = range(layout);
            double share =
                    (x / view.scale() - layout.area().getMinX()) / layout.area().getWidth();
            double place = range.min() + Math.max(0, Math.min(1, share)) * (range.max() - range.min());
            setRange(Zoom.about(range, layout.extent(), place, factor));
        }
    }

    private void panBy(double pixels) {
        if (layout != null) {
            setRange(Zoom.shifted(
                    range(layout),
                    layout.extent(),
                    pixels / view.scale() / layout.area().getWidth()));
        }
    }

    /** The range that was asked for last; the picture may lag behind it. */
    private View.Range range(PlotLayout drawn) {
        return Objects.requireNonNullElse(workbench.plotChoice().range(), drawn.extent());
    }

    private void setRange(View.@Nullable Range range) {
        workbench.plotChoiceProperty().set(workbench.plotChoice().withRange(range));
    }

    @Override
    protected void layoutChildren() {
        view.resizeRelocate(0, 0, getWidth(), getHeight());
    }
}
