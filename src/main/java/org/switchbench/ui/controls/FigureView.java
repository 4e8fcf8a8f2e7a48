package org.switchbench.ui.controls;

import java.awt.Graphics2D;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Figure;
import org.switchbench.ui.state.Appearance;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/**
 * Shows a Java2D drawing at the screen's own density. It is drawn in the background, straight into the pixels that
 * JavaFX displays; the newest request wins, and nothing is drawn while the node is hidden.
 */
public final class FigureView extends Region {
    /** Draws in the background, and returns what the window needs to know of the picture, such as its axes. */
    @FunctionalInterface
    public interface Painter<T> {
        T paint(Graphics2D graphics, double width, double height);
    }

    private record Size(double width, double height, double density, double scale) {}

    private record Picture(Surface surface, Runnable onShown) {}

    private final ImageView image = new ImageView();
    private final Appearance appearance;
    private final Newest renders;
    private final ObservableValue<Number> density;
    private @Nullable Painter<Runnable> painter;
    private @Nullable Size requested;
    /** The surface to draw on next. */
    private volatile @Nullable Surface spare;
    /** The surface that was on screen before this one, which JavaFX's renderer may still be reading. */
    private @Nullable Surface retiring;

    private @Nullable Surface shown;

    public FigureView(Workbench workbench) {
        appearance = workbench.appearance();
        renders = new Newest(workbench.threads());
        density = sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(javafx.stage.Window::renderScaleXProperty)
                .orElse(1.0);
        image.setManaged(false);
        image.setSmooth(false);
        getChildren().add(image);
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Showing.whileShown(this, this::requestLayout, density, appearance.scaleProperty());
    }

    public void setFigure(@Nullable Figure figure) {
        if (figure == null) {
            painter = null;
            renders.discard();
            image.setImage(null);
            return;
        }
        paintWith((graphics, width, height) -> {
            figure.draw(graphics, width, height);
            return () -> {};
        });
    }

    /** {@code onShown} gets the painter's answer at the moment that its picture appears. */
    public <T> void setPainter(Painter<T> source, Consumer<T> onShown) {
        paintWith((graphics, width, height) -> {
            T answer = source.paint(graphics, width, height);
            return () -> onShown.accept(answer);
        });
    }

    /** The node's pixels per unit of the figure: 1, or more in a presentation. */
    public double scale() {
        return appearance.scale();
    }

    private void paintWith(Painter<Runnable> next) {
        painter = next;
        requested = null;
        render();
    }

    @Override
    protected void layoutChildren() {
        render();
    }

    private void render() {
        Painter<Runnable> current = painter;
        Size size = new Size(getWidth(), getHeight(), density.getValue().doubleValue(), scale());
        if (current == null || size.equals(requested) || size.width() < 1 || size.height() < 1) {
            return;
        }
        if (Showing.of(this).get()) {
            requested = size;
            renders.submit(() -> paint(current, size), picture -> show(picture, size));
        }
    }

    private Picture paint(Painter<Runnable> current, Size size) {
        int width = (int) Math.ceil(size.width() * size.density());
        int height = (int) Math.ceil(size.height() * size.density());
        Surface free = spare;
        Surface surface = free != null && free.measures(width, height) ? free : new Surface(width, height);
        Graphics2D graphics = surface.clearedGraphics();
        try {
            graphics.scale(size.density() * size.scale(), size.density() * size.scale());
            return new Picture(
                    surface, current.paint(graphics, size.width() / size.scale(), size.height() / size.scale()));
        } finally {
            graphics.dispose();
        }
    }

    private void show(Picture picture, Size size) {
        spare = retiring;
        retiring = shown;
        shown = picture.surface();
        Image pixels = picture.surface().publish();
        image.setImage(pixels);
        image.setFitWidth(pixels.getWidth() / size.density());
        image.setFitHeight(pixels.getHeight() / size.density());
        picture.onShown().run();
    }
}
