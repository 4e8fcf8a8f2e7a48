package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

class WarmStartTest {
    private static final Result EARLIER = Problems.solve("turbo-car");

    private static Result resumed(String name, String... overrides) {
        Result result = Optimizer.optimize(Problems.load(name, overrides), EARLIER, Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result;
    }

    @Test
    void aSmallEditNeedsFewerIterations() {
        Result result = resumed("turbo-car", "states.q.initial=-2");
        Result cold = Problems.solve("turbo-car", "states.q.initial=-2");
        // The extra 2 m take a tenth of a second at the least.
        assertThat(Problems.control(result).objective())
                .isBetween(40.0 / 3 + 0.1, Problems.control(cold).objective() + 1e-6);
        assertThat(result.iterations()).isLessThan(cold.iterations());
    }

    @Test
    void theGridMayChange() {
        Result result = resumed("turbo-car", "intervals=20", "stages=3", "scheme=gauss-legendre");
        assertThat(Problems.control(result).objective()).isCloseTo(40.0 / 3, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"least-fuel, 1", "three-gates, 2", "breakaway, 2"})
    void soMayStatesAndSwitchingFunctions(String other, double optimum) {
        assertThat(Problems.control(resumed(other)).objective()).isCloseTo(optimum, within(1e-6));
    }
}
