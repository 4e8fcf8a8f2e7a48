package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

class PropertiesTest {
    /** With the ratio of the accelerations at 1 to 3, the best switch of the control is a boundary of four intervals. */
    @Property(tries = 8, seed = "20")
    void aBlockWithFrictionTakesTheTimeOfItsClosedForm(@ForAll @DoubleRange(min = 0.1, max = 20) double distance) {
        Result result = Problems.solve("friction-sprint", "intervals=4", "states.x=" + (1 - distance));
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(Problems.control(result).objective()).isCloseTo(Math.sqrt(8 * distance / 3), within(1e-6));
    }

    /** The least of (x − a)² + w |x| is at a shrunk towards zero by w/2, however the kink is written. */
    @Property(tries = 12, seed = "21")
    void kinksInTheCostGiveSoftThresholds(
            @ForAll @DoubleRange(min = -2, max = 2) double aim,
            @ForAll @DoubleRange(min = 0.1, max = 3) double weight) {
        double best = Math.signum(aim) * Math.max(0, Math.abs(aim) - weight / 2);
        for (String kink : List.of("abs(x)", "(max(x, 0) - min(x, 0))", "x*sign(x)")) {
            Result result = Problems.solve(
                    "saturation",
                    "intervals=1",
                    "dynamics.x=u",
                    "running_cost=0",
                    "terminal_cost=(x - (" + aim + "))^2 + " + weight + "*" + kink);
            assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
            assertThat(result.trajectory().finalState()[0]).as(kink).isCloseTo(best, within(1e-4));
        }
    }
}
