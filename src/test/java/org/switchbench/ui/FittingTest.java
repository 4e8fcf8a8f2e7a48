package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.switchbench.figure.plot.Stacks;
import org.switchbench.fit.RingDown;
import org.switchbench.model.Analysis;
import org.switchbench.ui.state.Run;

class FittingTest extends WindowTest {
    private double[] parameters() {
        return fx(() -> workbench.document().project().system().parameterValues());
    }

    @Test
    void fromACsvFileToAppliedValuesAndAKeptRun() throws IOException {
        Path project = Files.writeString(folder.resolve("rig.toml"), RingDown.MODEL);
        Path data = Files.writeString(folder.resolve("rig.csv"), RingDown.csv(141));
        run(() -> frame.opener().open(project));
        settle();
        run(() -> frame.opener().open(data));
        settle();
        run(() -> lookup("#export-measured").<String>queryComboBox().setValue("x"));
        clickOn("#export-confirm");
        settle();
        for (String box : List.of("parameters-k", "parameters-f", "states-x")) {
            clickOn("#" + box + "-fit");
            settle();
        }
        clickOn(".top-bar #fit");
        settle();

        assertThat(fx(() -> lookup("#status").queryLabeled().getText())).isEqualTo("Fitted 3 unknowns to 141 points.");
        assertThat(fx(() -> Stacks.defaults(workbench.solves().run().drawable())))
                .containsExactly(List.of("x"), List.of("residual_1"));
        Map<String, Double> found = fx(() -> workbench.solves().run().result().unknowns());
        assertThat(parameters()).containsExactly(2.5, 0.1);

        clickOn("#apply-unknowns");
        settle();
        assertThat(parameters()).containsExactly(new double[] {9, 0.4}, within(0.01));
        assertThat(fx(() -> workbench.solves().run().result().trajectory().state(0, 0)))
                .isCloseTo(1, within(0.01));

        assertThat(fx(() -> workbench
                        .solves()
                        .lastRunsProperty()
                        .get()
                        .get(0)
                        .answers(workbench.document().project())))
                .as("the fit is not stale")
                .isTrue();

        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(parameters()).containsExactly(2.5, 0.1);

        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        run(() -> frame.opener().open(project));
        settle();
        Run kept = fx(() -> workbench.solves().lastRunsProperty().get().get(0));
        assertThat(kept.analysis()).isEqualTo(Analysis.FIT);
        assertThat(kept.result().unknowns()).isEqualTo(found);
        assertThat(kept.answers(fx(workbench.document()::project))).isTrue();
    }
}
