package org.switchbench.ui.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.expr.Printer;
import org.switchbench.model.Model;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Stretch;
import org.switchbench.plane.edit.Grip;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Result;
import org.switchbench.result.Switch;
import org.switchbench.ui.WindowTest;
import org.switchbench.ui.state.PaneId;
import org.testfx.robot.Motion;

/** The plane, used with the mouse and the keyboard as a person would. */
class PlaneWindowTest extends WindowTest {
    private PlaneProbe plane;

    private void findPlane() {
        show(PaneId.PLANE);
        plane = fx(() -> new PlaneProbe(frame));
    }

    private void startFromNew() {
        run(() -> frame.opener().newProject());
        settle();
        findPlane();
    }

    private void pointAt(double x, double y) {
        moveTo(fx(() -> plane.screen(new Point(x, y))), Motion.DIRECT);
    }

    /** Presses at the first pair of coordinates, and lets go at the last. */
    private void stroke(double... path) {
        pointAt(path[0], path[1]);
        press(MouseButton.PRIMARY);
        for (int k = 2; k < path.length; k += 2) {
            pointAt(path[k], path[k + 1]);
        }
        release(MouseButton.PRIMARY);
        settle();
    }

    private void keys(KeyCode key, int times) {
        type(key, times);
        settle();
    }

    private String text() {
        return fx(() -> workbench.document().text());
    }

    private Project project() {
        return fx(() -> workbench.document().project());
    }

    private Result result() {
        return fx(() -> workbench.solves().run().result());
    }

    private String hint() {
        return fx(() -> ((Label) frame.lookup("#plane-hint")).getText());
    }

    @Test
    void aStudentDrawsALineAndDragsATrajectoryThatSlidesAlongIt() {
        startFromNew();
        assertThat(hint()).contains("draw a line");
        stroke(-4, -2, 4, 2);
        assertThat(project().model().switches().get("line").text()).isEqualTo("y - 0.5*x");
        assertThat(hint()).contains("give each side a field");

        stroke(-1, 2, 0, 1);
        stroke(2, -2, 2, -1);
        assertThat(hint()).contains("Drag the ringed point");
        stroke(-3, 2, -4, 1);

        // ψ̇ is −1.5 above and 1 below, so θ₁ = 0.4 and the sliding velocity is 0.4·(1, −1) + 0.6·(0, 1).
        double[] start = project().system().initialState();
        assertThat(start).containsExactly(new double[] {-4, 1}, within(0.05));
        Result result = result();
        assertThat(result.switches()).singleElement().satisfies(entry -> {
            assertThat(entry.kind()).isEqualTo(Switch.Kind.ENTER_SLIDING);
            assertThat(entry.time()).isCloseTo((start[1] - 0.5 * start[0]) / 1.5, within(1e-8));
        });
        double[] before = result.trajectory().stateAt(9);
        double[] after = result.trajectory().stateAt(10);
        assertThat(new double[] {after[0] - before[0], after[1] - before[1]})
                .containsExactly(new double[] {0.4, 0.2}, within(1e-8));
        assertThat(fx(() -> plane.portrait().stretches()))
                .extracting(Stretch::kind)
                .containsExactly(Stretch.Kind.ATTRACTING);

        pointAt(3, -2);
        assertThat(fx(() -> workbench.hoveredRegion())).isEqualTo(1);
    }

    @Test
    void joiningSixOfEightCellsGivesTheMonopedsTheta() {
        startFromNew();
        stroke(0, -2, 0, 2);
        clickOn("#tool-threshold");
        stroke(3, 0);
        clickOn("#tool-circle");
        stroke(0, 0, 2, 0);
        assertThat(project().model().regions()).hasSize(8);

        clickOn("#tool-paint");
        stroke(0.7, -2.5, 0.7, -0.7, 0.7, 0.7, 0.7, 2.5, -0.7, 2.5, -0.7, 0.7);

        List<String> thetas = project().system().regions().stream()
                .map(region -> Printer.plain().print(region.theta()))
                .toList();
        assertThat(thetas)
                .containsExactlyInAnyOrder("α₁ + (1 − α₁)α₂", "(1 − α₁)(1 − α₂)α₃", "(1 − α₁)(1 − α₂)(1 − α₃)");
        assertThat(project().system().regions())
                .extracting(FilippovSystem.Part::theta)
                .containsExactlyInAnyOrderElementsOf(
                        Project.read(Samples.find("monoped").orElseThrow().text(), null)
                                .system()
                                .timeFrozen()
                                .regions()
                                .stream()
                                .map(FilippovSystem.Part::theta)
                                .toList());

        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(project().model().regions()).hasSize(8);
    }

    @Test
    void aDragIsUndoneRedoneSavedAndOpenedAgainWithItsHandles() throws IOException {
        Path file = Files.writeString(folder.resolve("drawn.toml"), """
                # Worked out on the train.
                [states]
                x = -3   # far left
                y = 2

                [dynamics]
                x = 1 # a steady drift

                [view]
                x_range = [-5, 5]
                y_range = [-3, 3]
                """);
        run(() -> frame.opener().open(file));
        settle();
        findPlane();
        clickOn("#tool-circle");
        stroke(1, 0, 2, 0);
        String drawn = text();

        stroke(2, 0, 2.5, 0, 3, 0);
        String dragged = text();
        assertThat(dragged).contains("circle = \"(x - 1)^2 + y^2 - 2^2\"");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text()).isEqualTo(drawn);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(text()).isEqualTo(dragged);
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        Model saved = project().model();

        run(() -> frame.opener().newProject());
        run(() -> frame.opener().open(file));
        settle();
        assertThat(Files.readString(file))
                .isEqualTo(dragged)
                .contains("# Worked out on the train.", "x = -3   # far left", "# a steady drift");
        assertThat(project().model()).isEqualTo(saved);
        assertThat(fx(() -> plane.grips(Grip.Kind.HANDLE))).containsExactly(new Point(1, 0), new Point(3, 0));
        stroke(1, 0, 0, -0.5);
        assertThat(text()).contains("circle = \"x^2 + (y + 0.5)^2 - 2^2\"");
    }

    @Test
    void theKeyboardAloneDrawsMovesTypesAndDeletes() {
        startFromNew();
        String blank = text();
        keys(KeyCode.ENTER, 1);
        keys(KeyCode.RIGHT, 5);
        keys(KeyCode.ENTER, 1);
        assertThat(project().model().switches().get("line").text()).isEqualTo("y");

        keys(KeyCode.UP, 4);
        keys(KeyCode.ENTER, 2);
        write("0.5").type(KeyCode.ESCAPE);
        settle();
        assertThat(project().model().regions().get(0).dynamics().get("x").text())
                .isEqualTo("0.5");

        String typed = text();
        type(KeyCode.V, KeyCode.N, KeyCode.ENTER, KeyCode.DOWN, KeyCode.DOWN);
        assertThat(text()).isNotEqualTo(typed);
        keys(KeyCode.ESCAPE, 1);
        assertThat(text()).isEqualTo(typed);

        type(KeyCode.T, KeyCode.DOWN, KeyCode.ENTER);
        settle();
        assertThat(project().model().view().starts()).hasSize(1);
        type(KeyCode.V, KeyCode.ENTER, KeyCode.ENTER, KeyCode.DELETE);
        settle();
        assertThat(text()).isEqualTo(typed);

        type(KeyCode.N, KeyCode.ENTER, KeyCode.ENTER, KeyCode.DELETE);
        settle();
        assertThat(text()).isEqualTo(blank.replace("\"otherwise\"\n", "\"otherwise\"\ndynamics = { x = 0.5 }\n"));
    }

    @Test
    void lookingAroundLeavesTheTextAloneAndASliceFollowsTheCursorOrItsSlider() {
        open(
                "[states]\nx = 0\ny = 0\nz = 0\n[dynamics]\nx = \"z\"\nz = 1\n[view]\nx_range = [-5, 5]\ny_range = [-3, 3]");
        findPlane();
        String opened = text();
        stroke(2, 2, 2, 1);
        assertThat(fx(() -> plane.portrait().frame().y().min())).isCloseTo(-2, within(0.05));
        assertThat(fx(() -> workbench
                        .planeChoiceProperty()
                        .get()
                        .framing()
                        .frame()
                        .y()
                        .min()))
                .isCloseTo(-2, within(0.05));
        keys(KeyCode.F, 1);
        assertThat(fx(() -> plane.portrait().frame().contains(new Point(50, 0))))
                .isTrue();
        assertThat(text()).isEqualTo(opened);

        run(() -> workbench.cursor().seek(4));
        settle();
        assertThat(fx(() -> plane.portrait().slice().value(2))).isCloseTo(4, within(1e-8));
        clickOn("#plane-slice");
        settle();
        clickOn("#slice-z");
        run(() -> workbench.cursor().seek(9));
        settle();
        assertThat(fx(() -> plane.portrait().slice().value(2)))
                .isEqualTo(project().model().view().slice().get("z"))
                .isCloseTo(5, within(0.5));
    }

    /** It calls into JavaFX's toolkit, which another version of JavaFX may have changed. */
    @Test
    void theSoftwareRendererCanBeAskedForAnEarlyPulse() {
        assertThat(fx(() -> new EarlyPulse().request())).isTrue();
    }

    @Test
    void aDrawnLineBecomesAnEventWhoseResetIsDragged() {
        open("[states]\nx = -3\ny = 1\n[dynamics]\nx = 1\n[view]\nx_range = [-5, 5]\ny_range = [-3, 3]\n");
        findPlane();
        clickOn("#tool-threshold");
        stroke(2, -2, 2, 2);
        stroke(2, -1.2);
        clickOn("#plane-make-event");
        settle();
        Point tip = fx(() -> plane.reset().tip());
        stroke(tip.x(), tip.y(), -1, 0, -2, -1);
        // It reaches x = 2 at t = 5 and t = 9, and each time jumps by (−4, −2).
        assertThat(result().trajectory().finalState()).containsExactly(new double[] {-1, -3}, within(1e-8));
    }
}
