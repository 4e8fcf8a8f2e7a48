package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.KeyPath;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Solvers;

/** The work of an afternoon, through the window: it is kept, measured, labelled and published. */
class KeptRunsTest extends WindowTest {
    /** Moving a unit mass by d in one second with least ∫u² on two intervals takes u = ±4d and costs 16d². */
    private static final String MOVE = """
            [parameters]
            d = { value = 1, min = 0, max = 3 }
            [states]
            q = 0
            v = 0
            [controls]
            u = { min = -50, max = 50 }
            [dynamics]
            q = "v"
            v = "u"
            [optimal_control]
            horizon = 1
            intervals = 2
            running_cost = "u^2"
            terminal_constraints = ["q == d", "v == 0"]
            [measures]
            top = { kind = "max", of = "v" }
            [view]
            plots = [["q"], ["v"]]
            """;

    private final AtomicInteger solves = new AtomicInteger();

    @Override
    protected Solvers solvers() {
        return new Solvers() {
            @Override
            public Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor) {
                solves.incrementAndGet();
                return FESD.simulate(system, sensitivities, monitor);
            }

            @Override
            public Result optimize(SwitchedSystem system, Result warmStart, Monitor monitor) {
                solves.incrementAndGet();
                return FESD.optimize(system, warmStart, monitor);
            }
        };
    }

    private void set(String parameter, double value) {
        run(() -> workbench
                .document()
                .edit("Set", text -> TomlEditor.set(text, KeyPath.of("parameters", parameter), value)));
        settle();
    }

    private Path optimiseTwiceAndPin() throws IOException {
        Path file = Files.writeString(folder.resolve("move.toml"), MOVE);
        run(() -> frame.opener().open(file));
        settle();
        clickOn("#optimise");
        settle();
        push(KeyCode.SHORTCUT, KeyCode.K);
        set("d", 2);
        clickOn("#optimise");
        settle();
        show(PaneId.RUNS);
        return file;
    }

    private List<String> table(String id) {
        return fx(() -> lookup("#" + id).queryAs(GridPane.class).getChildren().stream()
                .map(cell -> ((Labeled) cell).getText())
                .toList());
    }

    private double[] numbers() {
        return fx(() -> workbench.solves().shelf().lineup().all().stream()
                .flatMapToDouble(run -> DoubleStream.concat(
                        DoubleStream.of(run.result().control().objective()),
                        Arrays.stream(run.result().trajectory().stateAt(0.3))))
                .toArray());
    }

    private void assertIsBackWithoutSolving(double[] before) {
        show(PaneId.RUNS);
        assertThat(solves).hasValue(0);
        assertThat(numbers())
                .containsExactly(before)
                .containsExactly(new double[] {64, 0.36, 2.4, 16, 0.18, 1.2}, within(1e-5));
        assertThat(table("measures")).containsExactly("", "d = 2", "d = 1", "top", "4", "2");
        assertThat(table("differences")).containsExactly("", "d = 2", "d = 1", "d", "2", "1");
        assertThat(fx(workbench.solves()::stale)).isFalse();
        assertThat(fx(() -> List.copyOf(workbench.solves().convergence()))).isNotEmpty();
    }

    @Test
    void whatIsSavedIsThereAfterARestart() throws Throwable {
        Path file = optimiseTwiceAndPin();
        double[] before = numbers();
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        closeWindow();

        solves.set(0);
        openWindow();
        run(() -> frame.opener().open(file));
        settle();
        assertIsBackWithoutSolving(before);
        assertThat(fx(stage::getTitle)).startsWith("move");
    }

    /** A kill leaves the files as they are and frees the lock, and so does a copy of the folder. */
    @Test
    void whatIsNotSavedIsThereAfterAKill() throws Throwable {
        optimiseTwiceAndPin();
        double[] before = numbers();
        Path settings = workbench.settings().folder();
        Path killed = Files.createDirectories(folder.resolve("killed"));
        try (Stream<Path> files = Files.walk(settings)) {
            for (Path file : files.toList()) {
                Files.copy(file, killed.resolve(folder.relativize(file)));
            }
        }
        closeWindow();
        assertThat(settings.resolve("recovery")).isEmptyDirectory();

        solves.set(0);
        folder = killed;
        openWindow();
        dialogs.answers.add("Restore");
        assertThat(fx(frame.storage()::offerRecovery)).isTrue();
        settle();
        assertIsBackWithoutSolving(before);
        assertThat(fx(stage::getTitle)).startsWith("• move");
    }

    @Test
    void aRenamedRunAndAnEditedLabelReachTheExportedPdf() throws IOException {
        optimiseTwiceAndPin();
        clickOn("#run-1-name").push(KeyCode.SHORTCUT, KeyCode.A).write("gentle").push(KeyCode.ENTER);
        settle();
        Node plots = lookup("#plots").query();
        clickOn(fx(() -> plots.localToScreen(12, 0.3 * plots.getLayoutBounds().getHeight())));
        await(() -> lookup("#view-axes-q-label").tryQuery().isPresent());
        run(() -> lookup("#view-axes-q-label").queryTextInputControl().setText("stroke $x_1$ of the ram"));
        push(KeyCode.ESCAPE);
        settle();

        push(KeyCode.SHORTCUT, KeyCode.E);
        await(() -> lookup("#export-confirm").tryQuery().isPresent());
        dialogs.files.add(folder.resolve("move.pdf"));
        run(lookup("#export-confirm").queryButton()::fire);
        settle();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("move.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", ""))
                    .contains("gentle", "d=2", "stroke", "oftheram")
                    .doesNotContain("$", "d=1");
        }
    }

    @Test
    void aRunsValuesAreRestoredAndDeletingItAsks() throws IOException {
        optimiseTwiceAndPin();
        solves.set(0);
        choose("#run-1-menu", "Restore its values");
        assertThat(fx(() -> workbench.document().text())).isEqualTo(MOVE);
        assertThat(numbers()[0]).isCloseTo(16, within(1e-5));
        assertThat(solves).hasValue(0);

        choose("#run-1-menu", "Delete…");
        assertThat(dialogs.questions).containsExactly("Delete the run “d = 2”?");
        assertThat(fx(() -> workbench.solves().overlays().size())).isEqualTo(2);
        dialogs.answers.add("Delete");
        choose("#run-1-menu", "Delete…");
        assertThat(fx(() -> workbench.solves().overlays().size())).isEqualTo(1);
    }

    private void choose(String menu, String item) {
        run(() -> {
            MenuButton button = lookup(menu).queryAs(MenuButton.class);
            button.show();
            button.getItems().stream()
                    .filter(one -> item.equals(one.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
            button.hide();
        });
        settle();
    }
}
