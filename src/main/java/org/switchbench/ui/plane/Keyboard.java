package org.switchbench.ui.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.View.Point;
import org.switchbench.plane.edit.Grip;

/** The keyboard's route to every gesture: the arrow keys move a crosshair, and Enter is its button. */
final class Keyboard {
    static final double ZOOM = 1.25;

    /** Pixels for each stroke of an arrow key: plain, with Shift, and when panning. */
    private static final double STEP = 10;

    private static final double FINE_STEP = 2;
    private static final double PAN_STEP = 40;

    private final PlaneState state;
    private final Pointer pointer;
    private final Preview preview;
    private final Runnable fit;
    private @Nullable Point2D crosshair;
    private int visited = -1;

    Keyboard(Node surface, PlaneState state, Pointer pointer, Preview preview, Runnable fit) {
        this.state = state;
        this.pointer = pointer;
        this.preview = preview;
        this.fit = fit;
        surface.setOnKeyPressed(event -> state.withShown(shown -> {
            if (!event.isAltDown()
                    && (event.getCode().isArrowKey()
                            ? arrow(shown, event)
                            : !event.isShortcutDown() && key(shown, event))) {
                event.consume();
            }
        }));
        // By the character, since these signs are on different keys in every country.
        surface.setOnKeyTyped(event -> {
            if (!pointer.pressed()
                    && !event.isShortcutDown()
                    && List.of("+", "=", "-").contains(event.getCharacter())) {
                state.zoom(event.getCharacter().equals("-") ? ZOOM : 1 / ZOOM);
            }
        });
        surface.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> preview.crosshair(null));
        surface.focusedProperty().addListener((observable, old, focused) -> {
            if (!focused && pointer.pressed() && crosshair != null) {
                pointer.escape();
            }
            preview.crosshair(null);
        });
    }

    private boolean key(Shown shown, KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> enter(place(shown), event.isShiftDown());
            case ESCAPE -> {
                return pointer.escape();
            }
            case DELETE, BACK_SPACE -> {
                if (!pointer.pressed() && !pointer.takeBack()) {
                    state.deleteSelection();
                }
            }
            default -> {
                return pointer.pressed() || command(shown, event);
            }
        }
        return true;
    }

    private boolean command(Shown shown, KeyEvent event) {
        switch (event.getCode()) {
            case N -> next(shown, event.isShiftDown() ? -1 : 1);
            case F -> fit.run();
            case HOME -> state.framing.set(null);
            default -> {
                Optional<Tool> chosen = Arrays.stream(Tool.values())
                        .filter(tool -> tool.key == event.getCode())
                        .findFirst();
                chosen.ifPresent(state.tool::set);
                return chosen.isPresent();
            }
        }
        return true;
    }

    private Point2D place(Shown shown) {
        return crosshair != null && shown.frame().contains(shown.point(crosshair))
                ? crosshair
                : shown.pixel(shown.frame().at(0.5, 0.5));
    }

    private void enter(Point2D at, boolean shift) {
        moveTo(at, shift);
        boolean releasing = pointer.pressed() || state.tool.get().clicks();
        if (!pointer.pressed()) {
            pointer.press(at, shift, state.tool.get());
        }
        if (releasing) {
            pointer.release(at, shift);
        }
        preview.hold(pointer.pressed());
    }

    private boolean arrow(Shown shown, KeyEvent event) {
        KeyCode code = event.getCode();
        Point2D way = new Point2D(
                code == KeyCode.LEFT ? -1 : code == KeyCode.RIGHT ? 1 : 0,
                code == KeyCode.UP ? -1 : code == KeyCode.DOWN ? 1 : 0);
        if (!event.isShortcutDown()) {
            Point2D to = place(shown).add(way.multiply(event.isShiftDown() ? FINE_STEP : STEP));
            moveTo(shown.frame().contains(shown.point(to)) ? to : place(shown), false);
        } else if (pointer.pressed()) {
            return true;
        } else if (event.isShiftDown()) {
            state.zoom(0.5, 0.5, Math.pow(ZOOM, -way.getX()), Math.pow(ZOOM, way.getY()));
        } else {
            Point from = shown.point(Point2D.ZERO);
            Point to = shown.point(way.multiply(PAN_STEP));
            state.pan(state.frame(shown), to.x() - from.x(), to.y() - from.y());
        }
        return true;
    }

    /** Visits the grips, and then a point on each curve, so that those without handles can be reached too. */
    private void next(Shown shown, int direction) {
        List<Point> stops =
                new ArrayList<>(shown.handles().stream().map(Grip::at).toList());
        shown.layout().portrait().stretches().stream()
                .map(stretch -> stretch.points().get(stretch.points().size() / 2))
                .filter(shown.frame()::contains)
                .forEach(stops::add);
        if (!stops.isEmpty()) {
            visited = Math.floorMod(visited + direction, stops.size());
            moveTo(shown.pixel(stops.get(visited)), false);
        }
    }

    private void moveTo(Point2D pixel, boolean shift) {
        crosshair = pixel;
        preview.crosshair(pixel);
        pointer.move(pixel, shift);
    }
}
