package org.switchbench.ui;

import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.switchbench.ui.controls.FirstSize;
import org.switchbench.ui.state.Settings;

/** Remembers the window's size and place, and keeps it within the screens that are there now. */
final class Placement {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;

    /** Of a small screen, a window that is not maximised takes this share, which leaves room for its borders. */
    private static final double SHARE = 0.9;

    private Placement() {}

    static void restore(Stage stage, Settings settings) {
        double x = settings.number("window.x", Double.NaN);
        double y = settings.number("window.y", Double.NaN);
        Optional<Screen> known = Screen.getScreens().stream()
                .filter(screen -> screen.getBounds().contains(x, y))
                .findFirst();
        Rectangle2D room = known.orElse(Screen.getPrimary()).getVisualBounds();
        double width = Math.min(
                room.getWidth(),
                Math.max(LEAST_WIDTH, settings.number("window.width", Math.min(WIDTH, SHARE * room.getWidth()))));
        double height = Math.min(
                room.getHeight(),
                Math.max(LEAST_HEIGHT, settings.number("window.height", Math.min(HEIGHT, SHARE * room.getHeight()))));

        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(
                known.isPresent()
                        ? Math.min(x, room.getMaxX() - width)
                        : room.getMinX() + (room.getWidth() - width) / 2);
        stage.setY(
                known.isPresent()
                        ? Math.min(y, room.getMaxY() - height)
                        : room.getMinY() + (room.getHeight() - height) / 2);
        boolean smallScreen = room.getWidth() <= WIDTH || room.getHeight() <= HEIGHT;
        FirstSize.hold(stage, width, height, LEAST_WIDTH, LEAST_HEIGHT);
        stage.setOnShown(event -> Platform.runLater(() -> stage.setMaximized(
                Boolean.parseBoolean(settings.text("window.maximised", Boolean.toString(smallScreen))))));
        stage.setOnHiding(event -> {
            if (stage.isFullScreen()) {
                return;
            }
            settings.put("window.maximised", stage.isMaximized());
            if (!stage.isMaximized()) {
                settings.put("window.x", stage.getX());
                settings.put("window.y", stage.getY());
                settings.put("window.width", stage.getWidth());
                settings.put("window.height", stage.getHeight());
            }
        });
    }
}
