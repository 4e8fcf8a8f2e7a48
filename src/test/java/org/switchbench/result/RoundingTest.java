package org.switchbench.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.switchbench.figure.Runs;
import org.switchbench.project.Project;
import org.switchbench.ui.state.Solvers;

class RoundingTest {
    private static final Trajectory RUN =
            Runs.simulated("states.x = 0\nsimulation.horizon = 60").result().trajectory();

    private static final Rounding ROUNDING = Rounding.along(RUN, t ->
            new double[] {t < 20 ? Math.cos(t) : 0.3 - 0.2 - 0.1, Math.exp(-t), Math.exp(t), 1e-15 * Math.sin(t)});

    @Test
    void whatIsLeftOfAMotionThatStopsIsZero() {
        assertThat(ROUNDING.read(0, 30, 0.3 - 0.2 - 0.1)).isEqualTo(0);
        assertThat(ROUNDING.read(0, 30, 1e-10)).isEqualTo(1e-10);
    }

    @Test
    void aGapThatDriftsInContactIsStillZeroWhereItOpens() {
        Rounding gap = Rounding.along(RUN, t -> new double[] {Math.max(1e-10, Math.cos(t))});
        assertThat(gap.read(0, 1.5 * Math.PI, 2e-16)).isEqualTo(0);
    }

    @Test
    void whatDiesAwayOrGrowsOrHasSmallUnitsKeepsItsValue() {
        assertThat(ROUNDING.read(1, 60, Math.exp(-60))).isEqualTo(Math.exp(-60));
        assertThat(ROUNDING.read(2, 0, 1)).isEqualTo(1);
        assertThat(ROUNDING.read(3, 0.1, 1e-16)).isEqualTo(1e-16);
    }

    @Test
    void aBlockThatSticksHasNoSensitiveSpeedWhileASmallRateStays() {
        Project project = Project.read("""
                parameters = { k = 9, f = 0.4, modulus = 2e14 }
                states = { x = 1, v = 0, w = 0 }
                dynamics = { x = "v", v = "-k*x - f*sign(v)", w = "modulus/2e14" }
                simulation.horizon = 14
                """, null);
        double[][] read =
                Rounding.sensitivities(project.model(), Solvers.FESD.simulate(project.system(), true, Monitor.NONE));

        assertThat(read[1]).containsOnly(0);
        // Each of the eleven half swings turns a change of the start round.
        assertThat(read[0][0]).isCloseTo(-1, within(1e-6));
        assertThat(read[2][5]).isCloseTo(14 / 2e14, within(1e-20));
    }
}
