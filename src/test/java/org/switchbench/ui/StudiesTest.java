package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.switchbench.figure.plot.ChartPlot;
import org.switchbench.orbit.Models;
import org.switchbench.result.Cycle;
import org.switchbench.ui.controls.ChartView;
import org.switchbench.ui.state.Workbenches;
import org.switchbench.ui.studies.StudiesDialog;

class StudiesTest extends WindowTest {
    private void fill(String id, String text) {
        run(() -> lookup(id).queryTextInputControl().setText(text));
    }

    /** From x = −1 at rate a the switch is at 1/a, so x(2) = 2 − 1/a. */
    @Test
    void aSweepRunsInTheBackgroundAndExportsItsFigures() throws IOException {
        openInSource(Workbenches.CROSSING);
        push(KeyCode.SHORTCUT, KeyCode.T);
        await(() -> lookup("Parameter sweep").tryQuery().isPresent());
        clickOn("Parameter sweep");
        fill("#study-from", "a/b");
        clickOn("#study-run");
        assertThat(fx(() -> lookup("#study-refusal").queryLabeled().getText())).startsWith("From: unknown name 'b'");

        fill("#study-from", "a/2");
        fill("#study-to", "4");
        fill("#study-runs", "2");
        clickOn("#study-run");
        settle();
        dialogs.files.addAll(List.of(folder.resolve("sweep.svg"), folder.resolve("sweep.csv")));
        for (String kind : List.of("Chart", "Table")) {
            run(lookup("#study-export").queryButton()::fire);
            settle();
            run(lookup(kind).queryAs(ToggleButton.class)::fire);
            run(lookup("#export-confirm").queryButton()::fire);
            settle();
        }

        List<Double> finals = Files.readAllLines(folder.resolve("sweep.csv")).stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[1]))
                .toList();
        assertThat(finals).hasSize(2);
        assertThat(finals.get(0)).isEqualTo(1.5, within(1e-9));
        assertThat(finals.get(1)).isEqualTo(1.75, within(1e-9));
        assertThat(folder.resolve("sweep.svg")).content().contains("<svg");
    }

    @Test
    void aClickOnABranchShowsItsOrbit() {
        openInSource(Models.LOGISTIC);
        clickOn("#find-cycle");
        settle();
        assertThat(fx(() -> lookup("#multipliers").queryAs(ChartView.class).charts()))
                .isNotNull();
        run(() -> StudiesDialog.forBranch(workbench).show());
        settle();
        fill("#study-to", "3.3");
        clickOn("#study-run");
        settle();
        run(lookup("#study-doubled").queryButton()::fire);
        settle();
        ChartView view = lookup("#study-chart").queryAs(ChartView.class);
        ChartPlot plot = fx(() -> view.charts().plots().get(0));
        ChartPlot.Point top = fx(() -> IntStream.range(0, (int) view.getHeight())
                .mapToObj(y -> plot.pointAt(view.getWidth() - 60, y))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow());
        clickOn(fx(() -> view.localToScreen(top.pixel().getX(), top.pixel().getY())));
        settle();
        double r = top.x();
        Cycle cycle = fx(() -> workbench.solves().run().result().cycle());
        assertThat(cycle.period()).isEqualTo(2, within(1e-9));
        assertThat(cycle.deciding()).anyMatch(one -> Math.abs(one.re() - (4 + 2 * r - r * r)) < 1e-6);
    }

    @Test
    void aClickOnAChartedMeasureTakesItsValueAndTheDialogRemembers() {
        openInSource(Workbenches.CROSSING + "[measures]\nzero = { kind = \"first\", of = \"x\", target = 0 }\n");
        push(KeyCode.SHORTCUT, KeyCode.T);
        await(() -> lookup("Parameter sweep").tryQuery().isPresent());
        clickOn("Parameter sweep");
        fill("#study-from", "1");
        fill("#study-to", "3");
        fill("#study-runs", "3");
        clickOn("#study-run");
        settle();
        ChartView view = lookup("#study-chart").queryAs(ChartView.class);
        ChartPlot plot = fx(() -> view.charts().plots().get(0));
        assertThat(plot.chart().series().get(0).y()).containsExactly(new double[] {1, 0.5, 1.0 / 3}, within(1e-9));

        ChartPlot.Point middle = fx(() -> IntStream.range(0, (int) view.getHeight())
                .mapToObj(y -> plot.pointAt(view.getWidth() / 2 + 18, y))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow());
        clickOn(fx(
                () -> view.localToScreen(middle.pixel().getX(), middle.pixel().getY())));
        settle();
        assertThat(fx(() -> workbench.document().project().system().parameterValues()))
                .containsExactly(2);

        run(lookup("Close").queryButton()::fire);
        run(() -> new StudiesDialog(workbench).show());
        settle();
        assertThat(fx(() -> lookup("#study-to").queryTextInputControl().getText()))
                .isEqualTo("3");
        assertThat(lookup("#study-chart").tryQuery()).isPresent();
    }
}
