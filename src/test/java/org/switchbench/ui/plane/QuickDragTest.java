package org.switchbench.ui.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.switchbench.ui.plane.PlaneProbe.fire;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View.Point;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.WindowTest;
import org.switchbench.ui.state.PaneId;

/** A quick hand lets go far beyond the last move that is reported. */
class QuickDragTest extends WindowTest {
    private static final String PROJECT = """
            states = { x = -3, y = 2 }
            switches = { wall = "x - 3" }
            regions = [
              { where = "wall < 0", dynamics = { x = 0, y = -0.1 } },
              { where = "wall > 0", dynamics = { x = 0, y = 0.1 } },
            ]
            view = { x_range = [-5, 5], y_range = [-3, 3] }
            """;

    /** Every such drag from (x, y) ends with this in the text. */
    private record Drag(double x, double y, double toX, double toY, String written) {}

    /** The switch has no default, so a new tool must say what it does. */
    private static List<Drag> drags(Tool tool) {
        return switch (tool) {
            case SELECT -> List.of(new Drag(-3, 2, -1, -1, "x = -1, y = -1"), new Drag(3, 0.4, 1, 0.4, "\"x - 1\""));
            case LINE, FREEHAND -> List.of(new Drag(-2, -1, 2, 1, "\"y - 0.5*x\""));
            case THRESHOLD -> List.of(new Drag(-1, -1, -1, 2, "\"x + 1\""));
            case CIRCLE -> List.of(new Drag(0, 0, 2, 0, "\"x^2 + y^2 - 2^2\""));
            case ELLIPSE -> List.of(new Drag(0, 0, 2, 1, "\"(x/2)^2 + y^2 - 1\""));
            case PARABOLA -> List.of(new Drag(0, 0, 2, 2, "\"y - 0.5*x^2\""));
            case ARROW -> List.of(new Drag(0, -1, 0, 1, "x = 0, y = 2"));
            case PAINT -> List.of(new Drag(1, 0, 4, 0, "\"otherwise\""));
            case START -> List.of(new Drag(0, 0, 2, -1, "x = 2, y = -1"));
            case POLYGON, SPLIT -> List.of();
        };
    }

    @Test
    void everyToolsDragEndsWhereItIsReleased() {
        openInSource(PROJECT);
        show(PaneId.PLANE);
        PlaneProbe plane = fx(() -> new PlaneProbe(frame));
        for (Tool tool : Tool.values()) {
            for (Drag drag : drags(tool)) {
                run(() -> {
                    ((PlanePane) frame.lookup(".plane-pane")).state().tool.set(tool);
                    flick(
                            plane.surface(),
                            plane.screen(new Point(drag.x, drag.y)),
                            plane.screen(new Point(drag.toX, drag.toY)));
                });
                assertThat(fx(workbench.document()::text)).as(tool.title).contains(drag.written);
                run(workbench.document()::undo);
                settle();
                assertThat(fx(workbench.document()::text)).isEqualTo(PROJECT);
            }
        }
    }

    @Test
    void aShapeOfTheSceneMovesWhereItsPlaceIsANumber() {
        String project = """
                states.x = 0
                view = { scene_x_range = [-2, 2], scene_y_range = [-0.001, 0.001] }
                scene = [{ shape = "box", at = ["x", 0], size = [2, 2] }]
                """;
        openInSource(project);
        show(PaneId.SCENE);
        Node scene = lookup("#scene").query();
        run(() -> {
            // The four units across fill the pane but for a margin of 16 pixels on each side.
            double unit = (scene.getLayoutBounds().getWidth() - 32) / 4;
            Point2D middle = scene.localToScreen(
                    scene.getLayoutBounds().getCenterX(),
                    scene.getLayoutBounds().getCenterY());
            flick(scene, middle, middle.add(unit, -unit / 2));
        });

        assertThat(TomlEditor.get(fx(workbench.document()::text), KeyPath.of("scene", 0, "at")))
                .isEqualTo(List.of("x", 0.5));
        run(workbench.document()::undo);
        assertThat(fx(workbench.document()::text)).isEqualTo(project);
    }

    /** The one move that is reported goes sideways and not far, so that nothing can be guessed from it. */
    private static void flick(Node target, Point2D from, Point2D to) {
        fire(target, MouseEvent.MOUSE_PRESSED, from);
        fire(target, MouseEvent.MOUSE_DRAGGED, from.add(4, -2));
        fire(target, MouseEvent.MOUSE_RELEASED, to);
    }
}
