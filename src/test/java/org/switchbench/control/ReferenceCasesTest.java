package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** The four small reference cases, against the costs of a closed form and of the published method. */
class ReferenceCasesTest {
    private static ControlSolution solved(String name, String... overrides) {
        Result result = Problems.solve(name, overrides);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        assertThat(result.fesdResidual()).isLessThan(1e-8);
        ControlSolution solution = Problems.control(result);
        assertThat(solution.complementarity()).isLessThan(1e-8);
        assertThat(solution.replayError()).isLessThanOrEqualTo(0.01);
        return solution;
    }

    @ParameterizedTest
    @CsvSource({"cart-pole, 678.57", "voice-coil, 0.86", "sliding-mode, 5.599"})
    void theCostIsThePublishedMethods(String name, double published) {
        assertThat(solved(name).objective()).isCloseTo(published, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stages=2",
                "reformulation=stewart",
                "cross_complementarity=sparse",
                "scheme=gauss-legendre",
                "homotopy=penalty"
            })
    void theTurboCarNeedsFortyThirdsOfASecond(String setting) {
        ControlSolution solution = solved("turbo-car", setting);
        assertThat(solution.objective()).isCloseTo(40.0 / 3, within(1e-6));
        assertThat(solution.times()[10]).isEqualTo(solution.objective());
        assertThat(solution.nodes()[10]).containsExactly(new double[] {200, 0}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reformulation=stewart", "lifting=2"})
    void everyFormOfAUnionGivesOneOptimum(String setting) {
        assertThat(solved("three-gates", setting).objective()).isCloseTo(2, within(1e-7));
    }

    /** At rest the current is u/R (1 − exp(−R t/L)), and the slide breaks away when 12 times that is 2.1. */
    @ParameterizedTest
    @ValueSource(ints = {20, 30, 45})
    void theVoiceCoilSticksUntilItsForceOvercomesFriction(int intervals) {
        Result result = Problems.solve("voice-coil", "intervals=" + intervals);
        double volts = Problems.control(result).controls()[0][0];
        assertThat(result.switches().get(0).kind()).isEqualTo(Switch.Kind.LEAVE_SLIDING);
        assertThat(result.switches().get(0).time())
                .isCloseTo(-1e-3 * Math.log(1 - 2 * 2.1 / 12 / volts), withinPercentage(0.1));
    }

    @Test
    void timeSteppingKeepsItsElementsEqual() {
        Result result = Problems.solve("relay-regulator", "fesd=false", "intervals=10", "refine=false");
        Trajectory trajectory = result.trajectory();
        assertThat(trajectory.elements()).isEqualTo(20);
        for (int e = 0; e <= 20; e++) {
            assertThat(trajectory.time(e)).isCloseTo(0.1 * e, within(1e-12));
        }
        assertThat(result.fesdResidual()).isLessThan(1e-8);
        assertThat(Problems.control(result).objective()).isCloseTo(0.2956, withinPercentage(1));
    }
}
