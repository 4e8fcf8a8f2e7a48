package org.switchbench.control.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.control.Problems;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Watch;
import org.switchbench.expr.Lists;
import org.switchbench.result.Monitor;

class RoundsTest {
    private static final ControlProblem DEAD_ZONE = ControlProblem.of(Problems.read("""
            states = { x = 0 }
            controls = { u = { min = -3, max = 3 } }
            dynamics = { x = "max(u - 1, 0) + min(u + 1, 0)" }
            optimal_control = { horizon = 1, intervals = 2, running_cost = "u^2", terminal_cost = "9*(x - 1)^2" }
            """));

    /** The costs of four rounds, stalled from the third on, and then the iterations. */
    private static List<Double> search(int cores) {
        Watch watch = new Watch(Monitor.NONE, Double.POSITIVE_INFINITY);
        Starts starts = new Starts(DEAD_ZONE, null, Monitor.NONE);
        Rounds rounds = new Rounds(starts, watch, 200_000, cores);
        List<Starts.End> ends = new ArrayList<>(List.of(starts.from(Plan.of(DEAD_ZONE, null), 0, watch.lane())));
        for (int round = 0; round < 4; round++) {
            ends.addAll(rounds.run(round, ends, round > 1));
        }
        return Lists.join(Lists.map(ends, Starts.End::cost), List.of((double) watch.iterations()));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 32})
    void workDoneAheadOnMoreCoresChangesNothing(int cores) {
        assertThat(search(cores)).hasSize(18).isEqualTo(search(1));
    }
}
