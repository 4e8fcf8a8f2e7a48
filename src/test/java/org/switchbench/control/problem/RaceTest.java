package org.switchbench.control.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.switchbench.result.Monitor;

class RaceTest {
    private final Watch watch = new Watch(Monitor.NONE, Double.POSITIVE_INFINITY);

    private static int untilStopped(Lane lane) {
        while (lane.stopped() == null) {
            Thread.onSpinWait();
        }
        return -1;
    }

    @Test
    void theFirstGoodResultEndsTheRace() {
        List<Function<Lane, Integer>> strategies = List.of(lane -> 1, lane -> 2, RaceTest::untilStopped, lane -> 4);
        assertThat(Race.run(watch, strategies, result -> result % 2 == 0)).containsExactly(1, 2);
    }

    @Test
    void aFaultStopsTheOthersAndReachesTheCaller() {
        List<Function<Lane, Integer>> strategies = List.of(
                lane -> {
                    throw new IllegalStateException("broken");
                },
                RaceTest::untilStopped);
        assertThatThrownBy(() -> Race.run(watch, strategies, result -> false)).hasMessage("broken");
    }
}
