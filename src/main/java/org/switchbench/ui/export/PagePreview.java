package org.switchbench.ui.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javafx.scene.layout.StackPane;
import org.switchbench.export.PageSize;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Theme;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.forms.StyleCard;
import org.switchbench.ui.state.Workbench;

/**
 * A figure laid out for its page, and then scaled to fit, so that text and lines have their true proportions. Its words
 * and axes can be clicked, as in the panes.
 */
final class PagePreview extends StackPane {
    private static final double MARGIN = 14;

    private final Workbench workbench;
    private final FigureView view;
    private Placed placed = new Placed(0, 0, 1, List.of());

    private record Placed(double left, double top, double zoom, List<Hotspot> hotspots) {}

    PagePreview(Workbench workbench) {
        this.workbench = workbench;
        view = new FigureView(workbench);
        view.setId("export-page");
        view.setAccessibleText("Preview of the file");
        getChildren().add(view);
        getStyleClass().add("export-page");
        StyleCard.install(
                workbench,
                view,
                (x, y) -> Hotspot.at(
                        placed.hotspots,
                        (x / view.scale() - placed.left) / placed.zoom,
                        (y / view.scale() - placed.top) / placed.zoom));
    }

    void show(Figure figure, PageSize size) {
        Theme window = workbench.appearance().theme();
        view.setPainter(
                (target, width, height) -> {
                    double zoom = Math.min(
                            (width - 2 * MARGIN) / size.figureWidth(), (height - 2 * MARGIN) / size.figureHeight());
                    if (!(zoom > 0)) {
                        return new Placed(0, 0, 1, List.of());
                    }
                    Graphics2D graphics = Figure.smooth(target);
                    double left = Math.floor((width - zoom * size.figureWidth()) / 2);
                    double top = Math.floor((height - zoom * size.figureHeight()) / 2);
                    Rectangle2D page = new Rectangle2D.Double(
                            left, top, Math.floor(zoom * size.figureWidth()), Math.floor(zoom * size.figureHeight()));
                    graphics.setColor(window.axis());
                    graphics.fill(new Rectangle2D.Double(left - 1, top - 1, page.getWidth() + 2, page.getHeight() + 2));
                    graphics.clip(page);
                    graphics.translate(left, top);
                    graphics.scale(zoom, zoom);
                    figure.draw(graphics, size.figureWidth(), size.figureHeight());
                    graphics.dispose();
                    return new Placed(left, top, zoom, figure.hotspots(size.figureWidth(), size.figureHeight()));
                },
                drawn -> placed = drawn);
    }
}
