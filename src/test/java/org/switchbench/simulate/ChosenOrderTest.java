package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

class ChosenOrderTest {
    /** x = cos t. */
    private static final String CIRCLE = """
            states = { x = 1, v = 0 }
            dynamics = { x = "v", v = "-x" }
            switches = { level = "x - 0.5" }
            simulation = { horizon = 30 }
            """;

    @ParameterizedTest
    @CsvSource({"'', 5", "stages=auto, 5", "stages=3, 3", "stages=2 tolerance=1e-4, 2", "steps=100, 3", "fesd=false, 3"
    })
    void errorControlChoosesUnlessTheFileDoes(String settings, int stages) {
        assertThat(Runs.solved(CIRCLE, settings).trajectory().stages()).isEqualTo(stages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-3", "1e-5", "1e-8", "1e-10", "1e-12"})
    void theChoiceIsAsAccurateBetweenTheBoundariesAsThreeStages(String tolerance) {
        Trajectory chosen = Runs.solved(CIRCLE, "tolerance=" + tolerance).trajectory();
        Trajectory three =
                Runs.solved(CIRCLE, "stages=3 tolerance=" + tolerance).trajectory();
        assertThat(denseError(chosen)).isLessThanOrEqualTo(denseError(three));
        assertThat(chosen.elements()).isLessThan(three.elements() / 2);
    }

    private static double denseError(Trajectory trajectory) {
        double worst = 0;
        for (double time = 0; time < 30; time += 0.00137) {
            worst = Math.max(worst, Math.abs(trajectory.stateAt(time)[0] - Math.cos(time)));
        }
        return worst;
    }

    /** The first tank starts at a level so high that short elements lose its rise in rounding. */
    @ParameterizedTest
    @ValueSource(strings = {"stages=3", "stages=4", "stages=5"})
    void motionBelowARoundingDoesNotStallARoot(String settings) {
        RoughModel model = new RoughModel(10139);
        Result result = Runs.solved(model.text, settings);
        assertThat(result.trajectory().elements()).isLessThan(10_000);
        assertThat(model.error(result, 1e-4)).isLessThan(1e-4);
    }

    @Test
    void aBlowUpIsStillAFailure() {
        Result result = Runs.run("states = { x = 1 }\ndynamics = { x = \"x^2\" }", "horizon=2");
        assertThat(result.message()).contains("blows up", "at t = 1");
    }
}
