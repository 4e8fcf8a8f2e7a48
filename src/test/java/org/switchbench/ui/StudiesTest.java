package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.switchbench.ui.state.Workbenches;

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
        dialogs.files.addAll(List.of(folder.resolve("sweep.csv"), folder.resolve("sweep.svg")));
        run(lookup("#study-data").queryButton()::fire);
        run(lookup("#study-picture").queryButton()::fire);
        settle();

        List<Double> finals = Files.readAllLines(folder.resolve("sweep.csv")).stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[1]))
                .toList();
        assertThat(finals).hasSize(2);
        assertThat(finals.get(0)).isEqualTo(1.5, within(1e-9));
        assertThat(finals.get(1)).isEqualTo(1.75, within(1e-9));
        assertThat(folder.resolve("sweep.svg")).content().contains("<svg");
    }
}
