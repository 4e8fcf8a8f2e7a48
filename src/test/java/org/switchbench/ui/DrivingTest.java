package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Analysis;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Survey;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Solvers;

/** An optimum in the user's hands: it drives the model, takes pushes, and has rivals. */
class DrivingTest extends WindowTest {
    /** With the force u, the block ends at x = 1/m, at rest. */
    private static final String BLOCK = """
            [parameters]
            m = 1
            [states]
            x = 0
            v = 0
            [controls]
            u = { min = -20, max = 20 }
            [dynamics]
            x = "v"
            v = "u/m"
            [optimal_control]
            horizon = 4
            intervals = 4
            running_cost = "u^2"
            terminal_constraints = ["x == 1", "v == 0"]
            [[scene]]
            shape = "box"
            at = ["x", 0]
            size = [3, 1]
            """;

    private final CountDownLatch released = new CountDownLatch(1);
    private volatile boolean searching;

    /** The real optimum, with a rival that pushes at 1 throughout. A search announces it and then goes on until released. */
    @Override
    protected Solvers solvers() {
        return new Solvers() {
            @Override
            public Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor) {
                return FESD.simulate(system, sensitivities, monitor);
            }

            @Override
            public Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor) {
                Result found = FESD.optimize(system, warmStart, searching ? Monitor.NONE : monitor);
                ControlSolution best = found.control();
                Survey survey = new Survey(
                        7, 3, List.of(new Survey.Optimum(4, 4, new double[][] {{1}, {1}, {1}, {1}}, Map.of())));
                Result result = new Result(
                                found.status(),
                                found.message(),
                                found.notes(),
                                found.trajectory(),
                                found.switches(),
                                1,
                                1,
                                0,
                                null,
                                best.checked(best.replayError(), best.playback(), null, survey))
                        .withUnknowns(found.unknowns());
                if (searching) {
                    monitor.report(new Progress("Searching widely", 0.1, 0, best.objective(), Double.NaN, Double.NaN));
                    monitor.iterate(() -> result);
                    try {
                        released.await();
                    } catch (InterruptedException interrupted) {
                        Thread.currentThread().interrupt();
                    }
                    return result.withStatus(Status.CANCELLED, "Cancelled.");
                }
                return result;
            }
        };
    }

    private void optimise(String toml) {
        openInSource(toml);
        press("#optimise");
    }

    private void press(String id) {
        clickOn(id);
        settle();
    }

    private Result shown() {
        return fx(workbench.solves()::run).result();
    }

    private double[] end() {
        return shown().trajectory().finalState();
    }

    @Test
    void feedbackMakesUpForAnotherMassAndForAPush() throws IOException {
        optimise(BLOCK);
        push(KeyCode.SHORTCUT, KeyCode.J);
        settle();
        run(() -> workbench.document().edit("mass", text -> text.replace("m = 1", "m = 2")));
        settle();
        assertThat(fx(workbench.solves()::stale)).isFalse();
        assertThat(end()).containsExactly(new double[] {1, 0}, within(0.03));
        press("#feedback");
        assertThat(end()).containsExactly(new double[] {0.5, 0}, within(1e-6));

        show(PaneId.SCENE);
        run(() -> workbench.cursor().pauseAt(1.5));
        settle();
        moveTo("#scene").press(MouseButton.PRIMARY).moveBy(80, 0).release(MouseButton.PRIMARY);
        await(() -> workbench.solves().run().result().switches().size() == 1);
        settle();
        double gained = end()[1];
        assertThat(gained).isPositive();
        assertThat(end()[0]).isCloseTo(0.5 + 2.5 * gained, within(1e-6));
        assertThat(fx(workbench.solves()::stale)).isFalse();
        assertThat(fx(workbench.document()::text)).doesNotContain("events");
        press("#feedback");
        assertThat(end()).containsExactly(new double[] {1, 0}, within(0.03));

        Path law = folder.resolve("law.csv");
        run(() -> ((MenuBar) frame.lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> "export-law".equals(item.getId()))
                        .findFirst()
                        .orElseThrow()
                        .fire());
        settle();
        run(() -> lookup("#export-period").queryTextInputControl().setText("0.25"));
        settle();
        assertThat(fx(() -> lookup("#law-verdict").queryLabeled().getText()))
                .startsWith("Held for 0.25 at a time, the law plays");
        assertThat(fx(() -> lookup("#export-table").queryTableView().getItems().size()))
                .isEqualTo(16);
        dialogs.files.add(law);
        press("#export-confirm");
        assertThat(Files.readAllLines(law)).hasSize(17);

        run(() -> workbench.solves().simulate());
        settle();
        assertThat(end()).containsExactly(0, 0);
        assertThat(fx(workbench.solves().driving().onProperty()::get)).isFalse();
    }

    @Test
    void cancelKeepsTheBestAnswerWhichPlaysAndListsItsRivals() {
        searching = true;
        try {
            openInSource(BLOCK);
            clickOn("#optimise");
            await(() -> lookup("#run-kind").queryLabeled().getText().equals("best so far"));
            clickOn("#cancel");
            assertThat(shown().status()).isEqualTo(Status.CANCELLED);
            assertThat(fx(workbench.solves().driving().possibleProperty()::get)).isTrue();
        } finally {
            released.countDown();
        }
        settle();
        press("#drive");
        assertThat(shown().message()).startsWith("Played with feedback");
        assertThat(end()).containsExactly(new double[] {1, 0}, within(1e-4));

        press("#other-optimum-1");
        assertThat(end()).containsExactly(new double[] {8, 4}, within(1e-6));
        run(workbench.solves()::pin);
        press("#other-optimum-1");
        assertThat(fx(workbench.solves()::shown)).isEqualTo(Analysis.OPTIMUM);
        assertThat(fx(() -> workbench.solves().overlays().get(0).analysis())).isEqualTo(Analysis.PLAYBACK);
        assertThat(fx(() -> workbench.solves().work(true).latest())).hasSize(1);
    }

    @Test
    void aDesignWithoutControlsIsAppliedAsOneEdit() {
        String design = """
                [parameters]
                speed = { value = 1, min = 0, max = 9 }
                [states]
                x = 0
                [dynamics]
                x = "speed"
                [optimal_control]
                horizon = 2
                unknowns = ["speed", "x"]
                waypoints = [{ time = 1, constraints = ["x == 4"] }]
                terminal_constraints = ["x - start(x) == 6"]
                effort = 0
                """;
        optimise(design);
        press("#apply-unknowns");
        SwitchedSystem applied = fx(() -> workbench.document().project().system());
        assertThat(applied.parameterValues()[0]).isCloseTo(3, within(1e-6));
        assertThat(applied.initialState()[0]).isCloseTo(1, within(1e-6));
        assertThat(fx(workbench.solves()::stale)).isFalse();
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(fx(workbench.document()::text)).isEqualTo(design);
    }
}
