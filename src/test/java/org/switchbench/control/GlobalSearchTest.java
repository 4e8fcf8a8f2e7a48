package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.switchbench.control.verify.Player;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Survey;

class GlobalSearchTest {
    /** Inside the dead zone nothing moves, so doing nothing is a local optimum. With u = 1 + w throughout, the cost is (1 + w)² + 9 (w − 1)²: 3.6 at w = 0.8. */
    private static final String DEAD_ZONE = """
            states = { x = 0 }
            controls = { u = { min = -3, max = 3 } }
            dynamics = { x = "max(u - 1, 0) + min(u + 1, 0)" }
            optimal_control = { horizon = 1, intervals = 1, running_cost = "u^2", terminal_cost = "9*(x - 1)^2" }
            """;

    /** A mass that is struck at the speed v, elastically and by an equal one, then coasts. */
    private static final String STRIKE = """
            states = { a = 0, b = 1, va = 0, vb = 0 }
            controls = { u = { min = -6, max = 6 } }
            [mechanics]
            coordinates = { a = "va", b = "vb" }
            kinetic_energy = "(va^2 + vb^2)/2"
            forces = { a = "u" }
            contacts = [{ gap = "b - a", restitution = 1 }]
            [optimal_control]
            horizon = 1.2
            intervals = 1
            running_cost = "u^2"
            terminal_cost = "100*(vb - 2)^2"
            """;

    private static Result solve(String text, String... overrides) {
        return Optimizer.optimize(Problems.read(text, overrides), null, Monitor.NONE);
    }

    @Test
    void samplingLeavesADeadZoneAndListsTheOptimumInIt() {
        Result result = solve(DEAD_ZONE);
        ControlSolution solution = Problems.solved(result);
        assertThat(solution.objective()).isCloseTo(3.6, within(1e-6));
        Survey survey = solution.survey();
        assertThat(survey.reached()).isBetween(2, survey.starts());
        assertThat(survey.others().get(0).objective()).isCloseTo(9, within(1e-6));
        Result other = Player.other(Problems.read(DEAD_ZONE), result, 0, Monitor.NONE);
        assertThat(other.control().objective()).isCloseTo(9, within(1e-6));
    }

    /** It strikes at √(2u), so the cost is 1.2 u² + 100 (√(2u) − 2)², least where 2.4 u = 200 (2 / √(2u) − 1). */
    @Test
    void aContactThatIsFarOffIsFoundAndEqualCallsAgree() {
        ControlSolution first = Problems.solved(solve(STRIKE));
        double u = first.controls()[0][0];
        assertThat(2.4 * u).isCloseTo(200 * (2 / Math.sqrt(2 * u) - 1), within(1e-2));
        assertThat(Problems.solved(solve(STRIKE)).controls()).isDeepEqualTo(first.controls());
    }

    @Test
    void theGivenControlsAreACandidateEvenWithNoSearch() {
        assertThat(Problems.solved(solve(STRIKE, "effort=0", "controls.u.value=2"))
                        .objective())
                .isLessThanOrEqualTo(1.2 * 4);
    }

    @Test
    void aStopKeepsTheBestAnswerThatHasBeenPlayed() {
        boolean[] seen = new boolean[1];
        Result result = Optimizer.optimize(Problems.read(STRIKE, "effort=50"), null, new Monitor() {
            @Override
            public synchronized boolean cancelled() {
                return seen[0];
            }

            @Override
            public synchronized void iterate(Supplier<Result> current) {
                Result shown = current.get();
                seen[0] |= shown.status() == Status.SOLVED && shown.control().objective() < 5;
            }
        });
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.control().playback().objective()).isLessThan(5);
    }

    /** At most 2 up to x = 1 and at most 1 after it, with |u| ≤ 1.5 from the speed 2: braking takes the whole first metre. */
    @Test
    void aLimitThatDropsWithThePlaceIsMetAtTheSwitch() {
        Result result = solve("""
                states = { x = 0, v = 2 }
                controls = { u = { min = -1.5, max = 1.5 } }
                dynamics = { x = "v", v = "u" }
                [optimal_control]
                horizon = { min = 0.5, max = 4, guess = 2 }
                intervals = 5
                terminal_cost = "t"
                constraints = ["v <= 2.001 - 1.001*step(x - 1)"]
                terminal_constraints = ["x == 2"]
                """);
        assertThat(Problems.solved(result).objective()).isCloseTo(2.0 / 3 + 1, within(1e-4));
    }
}
