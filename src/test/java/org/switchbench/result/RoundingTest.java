package org.switchbench.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchbench.figure.Runs;

class RoundingTest {
    private static final Trajectory RUN =
            Runs.simulated("states.x = 0\nsimulation.horizon = 60").result().trajectory();

    private static final Rounding ROUNDING = Rounding.along(RUN, t ->
            new double[] {t < 20 ? Math.cos(t) : 0.3 - 0.2 - 0.1, Math.exp(-t), Math.exp(t), 1e-15 * Math.sin(t)});

    @Test
    void whatIsLeftOfAMotionThatStopsIsZero() {
        assertThat(ROUNDING.read(0, 0.3 - 0.2 - 0.1)).isEqualTo(0);
        assertThat(ROUNDING.read(0, 1e-10)).isEqualTo(1e-10);
    }

    @Test
    void whatDiesAwayOrGrowsOrHasSmallUnitsKeepsItsValue() {
        assertThat(ROUNDING.read(1, Math.exp(-60))).isEqualTo(Math.exp(-60));
        assertThat(ROUNDING.read(2, 1)).isEqualTo(1);
        assertThat(ROUNDING.read(3, 1e-16)).isEqualTo(1e-16);
    }

    @Test
    void aSensitivityIsZeroOnlyIfItIsRoundingInItsRowAndItsColumn() {
        Sensitivity sensitivity = new Sensitivity(
                List.of("x", "v"), List.of("x", "v", "modulus"), new double[][] {{1, 0.5, 2e-14}, {3e-17, 0.2, 1e-14}});

        assertThat(sensitivity.forReading()).isDeepEqualTo(new double[][] {{1, 0.5, 2e-14}, {0, 0.2, 1e-14}});
    }
}
