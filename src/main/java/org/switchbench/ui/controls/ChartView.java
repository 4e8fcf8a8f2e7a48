package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ScrollHandlerFX;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.Chart;
import org.switchbench.figure.plot.ChartPlot;
import org.switchbench.figure.plot.Charts;

/**
 * Charts in JFreeChart-FX's viewers: a drag or the wheel zooms, Alt and a drag pans, a double click shows all, and the
 * point under the mouse tells its values. They paint on the window's thread, so they are for what does not follow a drag.
 */
@API(status = INTERNAL)
public final class ChartView extends Region {
    /** Negative, so that the wheel zooms the same way as in the plots. */
    private static final double WHEEL_ZOOM = -0.15;

    private final List<ChartViewer> viewers = new ArrayList<>();
    private final Hint hint = new Hint();
    private @Nullable Charts charts;
    private @Nullable Consumer<ChartPlot.Point> onPoint;

    public ChartView() {
        getChildren().add(hint);
        setOnScroll(Event::consume);
    }

    public @Nullable Charts charts() {
        return charts;
    }

    /** Hears of a point that is clicked; null if none can be. */
    public void setOnPoint(@Nullable Consumer<ChartPlot.Point> action) {
        onPoint = action;
    }

    public void show(Charts next) {
        charts = next;
        double density = javafx.stage.Screen.getScreens().stream()
                .mapToDouble(javafx.stage.Screen::getOutputScaleX)
                .max()
                .orElse(1);
        next.plots().forEach(plot -> plot.drawAsPixels(density));
        while (viewers.size() > next.parts().size()) {
            getChildren().remove(viewers.remove(viewers.size() - 1));
        }
        while (viewers.size() < next.parts().size()) {
            viewers.add(viewer());
            getChildren().add(0, viewers.get(viewers.size() - 1));
        }
        for (int i = 0; i < viewers.size(); i++) {
            viewers.get(i).setChart(next.parts().get(i));
        }
        requestLayout();
    }

    private ChartViewer viewer() {
        ChartViewer viewer = new ChartViewer();
        viewer.setOnContextMenuRequested(null);
        viewer.setFocusTraversable(false);
        viewer.setZoomFillPaint(javafx.scene.paint.Color.web("#4f8fe0", 0.25));
        viewer.getCanvas().setTooltipEnabled(false);
        ((ScrollHandlerFX) viewer.getCanvas().getMouseHandler("scroll")).setZoomFactor(WHEEL_ZOOM);
        viewer.addEventHandler(MouseEvent.MOUSE_MOVED, event -> tell(viewer, event));
        viewer.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> hint.setVisible(false));
        viewer.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hint.setVisible(false));
        viewer.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                plot(viewer).unzoom();
            } else if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY && onPoint != null) {
                plot(viewer).pointAt(event.getX(), event.getY()).ifPresent(onPoint);
            }
        });
        return viewer;
    }

    private static ChartPlot plot(ChartViewer viewer) {
        return (ChartPlot) viewer.getChart().getPlot();
    }

    private void tell(ChartViewer viewer, MouseEvent event) {
        Chart chart = plot(viewer).chart();
        Optional<ChartPlot.Point> near = plot(viewer).pointAt(event.getX(), event.getY());
        viewer.setCursor(near.isPresent() && onPoint != null ? javafx.scene.Cursor.HAND : null);
        String text = near.map(point -> String.join(
                                "\n",
                                point.series(),
                                Styling.or(
                                                chart.x().title(),
                                                plot(viewers.get(viewers.size() - 1))
                                                        .chart()
                                                        .x()
                                                        .title()) + " = " + Ticks.format(point.x(), 6),
                                chart.y().title() + " = " + Ticks.format(point.y(), 6))
                        .strip())
                .orElse("");
        hint.show(text, viewer.getLayoutX() + event.getX(), viewer.getLayoutY() + event.getY());
    }

    @Override
    protected void layoutChildren() {
        boolean stacked = charts != null && charts.stacked();
        double size = Math.floor((stacked ? getHeight() : getWidth()) / Math.max(1, viewers.size()));
        for (int i = 0; i < viewers.size(); i++) {
            viewers.get(i)
                    .resizeRelocate(
                            stacked ? 0 : i * size,
                            stacked ? i * size : 0,
                            stacked ? getWidth() : size,
                            stacked ? size : getHeight());
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }
}
