package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Unknowns, waypoints, start() and der(), and all that simulates under control; against closed forms. */
class DesignTest {
    private static final String MASS = """
            states = { x = 0, v = 0 }
            controls = { u = { min = -30, max = 30 } }
            dynamics = { x = "v", v = "u" }
            optimal_control = { horizon = 1, intervals = 4, running_cost = "u^2", effort = 0 }
            """;

    private static Result solve(String text, String... overrides) {
        Result result = Optimizer.optimize(Problems.read(text, overrides), null, Monitor.NONE);
        Problems.solved(result);
        return result;
    }

    /** For ẋ = −k x the cost ∫(x² + r k² x²) tends to (1 + r k²) / 2k, which is least at k = 1 / √r. */
    @Test
    void aGainIsTunedWithNoControls() {
        Result result = solve("""
                parameters = { k = { value = 0.7, min = 0.1, max = 9 }, twice = "2*k" }
                states = { x = 1 }
                dynamics = { x = "-twice/2*x" }
                optimal_control = { horizon = 12, intervals = 1, unknowns = ["k"], running_cost = "x^2 + 0.25*der(x)^2" }
                """);
        assertThat(result.unknowns().get("k")).isCloseTo(2, within(1e-3));
        assertThat(result.control().objective()).isCloseTo(0.5, within(1e-7));
    }

    /** A ball that lands at the speed v leaves at 0.8 v + 1, so it is periodic at v = 5 and flies for 1. */
    @Test
    void aPeriodicMotionIsFoundThroughAReset() {
        Result result = solve("""
                states = { z = { initial = 1, min = -1, max = 3 }, v = 0 }
                dynamics = { z = "v", v = -10 }
                events = [{ when = "z <= 0", set = { v = "1 - 0.8*v" } }]
                [optimal_control]
                horizon = { min = 0.7, max = 1.3, guess = 0.9 }
                intervals = 2
                effort = 0
                unknowns = ["z"]
                terminal_constraints = ["z == start(z)", "v == 0"]
                """);
        assertThat(result.unknowns().get("z")).isCloseTo(1.25, within(1e-6));
        assertThat(result.trajectory().endTime()).isCloseTo(1, within(1e-6));
    }

    /** Only u₁ and u₂ reach x(0.375) = u₁ / 16 + u₂ / 128, so the least ∫u² is 0.1² / (4 (1/16² + 1/128²)). */
    @ParameterizedTest
    @ValueSource(strings = {"time = 0.375", "share = 0.375"})
    void aWaypointHoldsInsideAnInterval(String when) {
        Result result = solve(MASS, "waypoints=[{ " + when + ", constraints = [\"x == 0.1\"] }]");
        assertThat(result.control().objective()).isCloseTo(0.01 / (4 * (1.0 / 256 + 1.0 / 16384)), within(1e-6));
    }

    /** Two held controls move a mass by 1 in the time ½ for at least 3 / T³ over 1 − 1 / 4N². */
    @Test
    void aWaypointAtANodeHoldsOnTheGrid() {
        Result result = solve(MASS, "waypoints=[{ time = 0.5, constraints = [\"x == 1\"] }]");
        assertThat(result.control().objective()).isCloseTo(24 / (1 - 1.0 / 16), within(1e-6));
    }

    /** Each model reaches x = 1 in the time 1 with the least ∫u² at a constant u. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            algebraic = { w = { equation = "w + w^3 == 4*u", guess = 0 } }  | w                           | 0.25
            signals = { gain = { times = [-9, 9], values = [2, 2] } }       | gain(x)*u                   | 0.25
            definitions = { on = "hysteresis(t, 0.2, 0.5)" }                | u + on                      | 0.25
            events = [{ at = [0.4], set = { x = "x + 0.5" } }]              | u                           | 0.25
            definitions = { n = "floor(2*t)" }                              | u + n                       | 0.25
            """)
    void whatSimulatesAlsoOptimises(String table, String rate, double cost) {
        Result result = solve(table + "\ndynamics = { x = \"" + rate + "\" }\n" + """
                states = { x = 0 }
                controls = { u = { min = -2, max = 2, value = 0.1 } }
                optimal_control = { horizon = 1, intervals = 3, running_cost = "u^2", terminal_constraints = ["x == 1"], effort = 0 }
                """);
        assertThat(result.control().objective()).isCloseTo(cost, within(1e-6));
    }

    /** With |v̇| ≤ 2 from rest, x(1) is at most 1. */
    @Test
    void aRateOfAnyStateMayBeBounded() {
        Result result = solve(MASS, "running_cost=0", "terminal_cost=-x", "constraints=[\"der(v) <= 2\"]");
        assertThat(result.control().objective()).isCloseTo(-1, within(1e-6));
    }

    @Test
    void aSurfaceMayVanishAtTheOptimum() {
        String text = """
                parameters = { k = { value = 1, min = 0, max = 2 } }
                states = { x = 1 }
                dynamics = { x = "1 + max(k*x, 0)" }
                optimal_control = { horizon = 1, intervals = 1, unknowns = ["k"], terminal_cost = "x", effort = 0 }
                """;
        Result result = solve(text);
        assertThat(result.control().objective()).isCloseTo(2, within(1e-7));
        assertThat(result.trajectory().mode(0).sides())
                .hasSameSizeAs(Problems.read(text).at(result.unknowns()).switches());
    }

    @Test
    void aCostWithNoMinimumFails() {
        Result result = Optimizer.optimize(
                Problems.read(MASS, "states.x={ initial = 1 }", "unknowns=[\"x\"]", "terminal_cost=x"),
                null,
                Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("no minimum");
    }

    @Test
    void aWaypointOutOfReachIsInfeasible() {
        Result result = Optimizer.optimize(
                Problems.read(MASS, "waypoints=[{ time = 0.5, constraints = [\"x == 5\"] }]"), null, Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("'x == 5' is violated by 1.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            waypoints=[{ time = 2, constraints = ["x == 1"] }]     | after the horizon
            waypoints=[{ constraints = ["x == 1"] }]               | either a 'time' or a 'share'
            waypoints=[{ time = 1, constraints = ["y == 1"] }]     | 'y'
            running_cost=start(x)                                  | start() is available only
            terminal_cost=start(u)                                 | states and parameters
            terminal_cost=der(u)                                   | 'u' is not one
            unknowns=["w"]                                         | not a parameter or a state
            events=[{ when = "x > 1", stop = true }]               | does not handle 'stop'
            """)
    void badInputIsRefusedByName(String setting, String cause) {
        assertThatThrownBy(() -> {
                    SwitchedSystem system = setting.startsWith("events")
                            ? Problems.read(setting + "\n" + MASS)
                            : Problems.read(MASS, setting);
                    Optimizer.optimize(system, null, Monitor.NONE);
                })
                .hasMessageContaining(cause);
    }
}
