package org.switchbench.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.switchbench.orbit.Models.orbit;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Cycle;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

class OrbitSearchTest {
    private static final String VAN_DER_POL = """
            parameters = { m = 1 }
            states = { x = 2, v = 0 }
            dynamics = { x = "v", v = "m*(1 - x^2)*v - x" }
            simulation = { horizon = 7 }
            """;

    /** By shooting with SciPy's DOP853, and Liouville's formula. */
    private static final double VAN_DER_POL_PERIOD = 6.663286859323121;

    private static final double VAN_DER_POL_MULTIPLIER = 8.59695063603946e-4;

    /** Of a block on a belt of speed 0.2, by event-driven DOP853. */
    private static final double BELT_PERIOD = 9.651020477892239;

    /** The multipliers that are given are the real ones that are not trivial. */
    private static Cycle assertCycle(Result result, double period, double... multipliers) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        Cycle cycle = Objects.requireNonNull(result.cycle());
        Trajectory path = result.trajectory();
        assertThat(cycle.period()).isCloseTo(period, withinPercentage(1e-6));
        assertThat(path.endTime() - path.time(0)).isCloseTo(period, withinPercentage(1e-6));
        assertThat(cycle.multipliers()).hasSameSizeAs(path.stateNames());
        assertThat(cycle.deciding()).hasSize(multipliers.length);
        for (int k = 0; k < multipliers.length; k++) {
            Cycle.Multiplier found = cycle.deciding().get(k);
            assertThat(Math.hypot(found.re() - multipliers[k], found.im()))
                    .as(cycle.toString())
                    .isLessThan(1e-6 * Math.max(1, Math.abs(multipliers[k])));
        }
        return cycle;
    }

    @Test
    void aSmoothCycleCloses() {
        Result result = orbit(VAN_DER_POL);
        assertThat(assertCycle(result, VAN_DER_POL_PERIOD, VAN_DER_POL_MULTIPLIER)
                        .stable())
                .isTrue();
        assertThat(result.trajectory().finalState())
                .containsExactly(result.trajectory().state(0), within(1e-8));
        assertThat(result.fesdResidual()).isLessThan(1e-10);
    }

    @Test
    void reversingTimeInvertsTheMultiplier() {
        Result result = orbit(VAN_DER_POL, "parameters.m=-1");
        assertThat(assertCycle(result, VAN_DER_POL_PERIOD, 1 / VAN_DER_POL_MULTIPLIER)
                        .stable())
                .isFalse();
    }

    @Test
    void aRepellingOrbitIsFoundFromWellInside() {
        assertCycle(
                orbit(VAN_DER_POL, "parameters.m=-1", "states.x=1.6"), VAN_DER_POL_PERIOD, 1 / VAN_DER_POL_MULTIPLIER);
    }

    /** A circle of r² = s has the multiplier exp(2π · 2s (1 − 2s)). */
    @Test
    void theTimeChoosesBetweenTwoOrbits() {
        SwitchedSystem system = Models.project(
                        Models.BAUTIN, "parameters.m=-0.1", "states.x=0.338", "simulation.horizon=80")
                .system();
        DoubleUnaryOperator multiplier = s -> Math.exp(4 * Math.PI * s * (1 - 2 * s));
        assertCycle(
                OrbitSearch.find(system, 1, Monitor.NONE),
                2 * Math.PI,
                multiplier.applyAsDouble(0.5 - Math.sqrt(0.15)));
        assertCycle(
                OrbitSearch.find(system, 80, Monitor.NONE),
                2 * Math.PI,
                multiplier.applyAsDouble(0.5 + Math.sqrt(0.15)));
    }

    @Test
    void anUnstableOrbitIsFollowedToTheNextValue() {
        Project before = Models.project(Models.BAUTIN, "parameters.m=-0.1", "states.x=0.338");
        Result unstable = OrbitSearch.find(before.system(), 1, Monitor.NONE);
        Result moved = OrbitSearch.following(
                before.with(List.of("parameters.m=-0.12")).system(), before.system(), unstable, Monitor.NONE);
        double s = 0.5 - Math.sqrt(0.13);
        assertCycle(moved, 2 * Math.PI, Math.exp(4 * Math.PI * s * (1 - 2 * s)));
    }

    @Test
    void thermostatsKeepTheirMemoryAndIgnoreTheirMeters() {
        Random random = new Random(19);
        for (int trial = 0; trial < 10; trial++) {
            double low = random.nextDouble(1, 20);
            double high = low + random.nextDouble(0.01, 5);
            double power = high + random.nextDouble(0.5, 50);
            Result result = orbit("""
                    states = { x = 0, used = 0, cost = 0 }
                    definitions = { on = "1 - hysteresis(x, %s, %s)" }
                    dynamics = { x = "%s*on - x", used = "on", cost = "used" }
                    """.formatted(low, high, power));
            assertCycle(result, Math.log((power - low) / (power - high) * high / low));
            assertThat(result.notes()).anyMatch(note -> note.contains("moves used by"));
        }
    }

    @Test
    void aNeuronMayRememberTheTimeOfItsSpike() {
        Result result = orbit("""
                states = { v = 0, last = -1, count = 0 }
                dynamics = { v = "if(t - last >= 0.3, 2 - v, 0)" }
                events = [{ when = "v >= 1", set = { v = 0, last = "t", count = "count + 1" } }]
                """);
        assertCycle(result, 0.3 + Math.log(2), 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = 0.3, v = 0.2       | x = 'v', v = '-x - F(v - 0.2)'",
                "x = 0, v = 0           | x = 'v', v = '0.2*t - x - F(v)'",
                "s = 0, x = 0, v = 0, k = 1 | s = 0.2, x = 'v', v = 'k*(s - x) - F(v)'"
            })
    void stickSlipIsTheSameInEveryFrame(String states, String dynamics) {
        String rates = dynamics.replaceAll("F\\((.*?)\\)", "sign($1)*(0.5 + 0.5*exp(-10*abs($1)))");
        assertCycle(
                orbit("states = {" + states + "}\ndynamics = {" + rates + "}\nsimulation = { horizon = 40 }"),
                BELT_PERIOD,
                0);
    }

    /** θ̇ = a − sin θ turns in 2π / √(a² − 1). */
    @Test
    void anAngleClosesAfterAWholeTurn() {
        assertCycle(orbit("states = { a = 0 }\ndynamics = { a = '1.25 - sin(a)' }"), 2 * Math.PI / 0.75);
    }

    @Test
    void aForcingIsFoundAndItsOrbitStartsAtZero() {
        Result result = orbit("states = { x = 5 }\ndynamics = { x = 'cos(2*t) + cos(3*t) - x' }");
        assertCycle(result, 2 * Math.PI, Math.exp(-2 * Math.PI));
        assertThat(result.trajectory().time(0)).isZero();
        assertThat(result.trajectory().state(0, 0)).isCloseTo(1 / 5.0 + 1 / 10.0, within(1e-8));
    }

    @Test
    void aStepInTheInputIsWaitedFor() {
        Result result = orbit("states = { x = 0 }\ndynamics = { x = 'step(t - 15) + cos(t) - x' }");
        assertCycle(result, 2 * Math.PI, Math.exp(-2 * Math.PI));
        double start = result.trajectory().time(0);
        assertThat(result.trajectory().state(0, 0))
                .isCloseTo(1 + (Math.cos(start) + Math.sin(start)) / 2, within(1e-8));
    }

    /** The fixed point has the multiplier 2 − r, and the orbit of two steps 4 + 2r − r². */
    @Test
    void theGivenPeriodPicksTheOrbit() {
        assertCycle(orbit(Models.LOGISTIC, "parameters.r=3.2"), 2, 0.16, Math.exp(-2));
        assertCycle(orbit(Models.LOGISTIC, "parameters.r=3.2", "orbit.period=1"), 1, -1.2, Math.exp(-1));
        assertCycle(orbit(Models.LOGISTIC, "parameters.r=3.5", "orbit.period=2"), 2, -1.25, Math.exp(-2));
    }

    /** The run starts on the unstable fixed point, 1 − 1/r. */
    @Test
    void twiceThePeriodGivesTheDoubledOrbitAndNotTheSingleOneTwice() {
        assertCycle(
                orbit(Models.LOGISTIC, "parameters.r=3.2", "states.x=0.6875", "orbit.period=2"), 2, 0.16, Math.exp(-2));
    }

    @Test
    void aFlagIsNotSolvedFor() {
        Result result = orbit("""
                states = { x = 0, q = 1 }
                dynamics = { x = "q - x" }
                events = [{ every = 1, set = { q = "-q" } }]
                orbit = { period = 1 }
                """);
        assertCycle(result, 2, Math.exp(-2));
        assertThat(result.notes()).anyMatch(note -> note.contains("2 times"));
    }

    /** By event-driven shooting. */
    @Test
    void theBuckConverterHasAComplexPair() {
        Cycle.Multiplier first =
                Objects.requireNonNull(orbit(Models.BUCK).cycle()).deciding().get(0);
        assertThat(first.re()).isCloseTo(-0.7527983674482375, within(1e-7));
        assertThat(first.im()).isCloseTo(0.3353945259201098, within(1e-7));
    }

    @Test
    void anOrbitOfAFamilyIsTheOneThatTheMotionIsOn() {
        Result result = orbit("states = { x = 3, v = 0 }\ndynamics = { x = 'v', v = '-sign(x)' }");
        assertThat(assertCycle(result, 4 * Math.sqrt(6), 1).stability()).isEqualTo("neutrally stable");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x - v                                 | comes to rest",
                "-x - 0.001*v                           | dies away",
                "-x - v^3                               | dies away",
                "-x - 0.3*sign(v)                       | comes to rest",
                "0.1*sin(t) - sign(v)                   | comes to rest",
                "-(1 + 0.1*cos(2*t))*x - 0.5*v          | rest",
                "1 - v                                  | but for a drift of x",
                "-x + 0.1*v                             | keeps growing",
                "x^3                                    | the simulation fails",
                "-x - v + sin(t) + sin(sqrt(2)*t)       | no period was found"
            })
    void whatIsNoCycleIsSaidSo(String acceleration, String words) {
        Result result = orbit("states = { x = 1, v = 0 }\ndynamics = { x = 'v', v = '" + acceleration + "' }");
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.cycle()).isNull();
        assertThat(result.message()).contains(words);
    }

    @Test
    void roundingAroundRestIsNoMotion() {
        assertThat(orbit(Samples.find("cart-pole").orElseThrow().text()).message())
                .contains("comes to rest");
    }

    @Test
    void motionOnATorusDoesNotRecur() {
        Result result =
                orbit("states = { x = 1, v = 0, y = 1, w = 0 }\ndynamics = { x = 'v', v = '-x', y = 'w', w = '-2*y' }");
        assertThat(result.message()).contains("does not recur");
    }

    @Test
    void aPeriodThatTheForcingLacksIsRefused() {
        assertThat(orbit(Models.BUCK, "orbit.period=1.5*T").message()).contains("no multiple", "0.0004");
    }

    @Test
    @Timeout(10)
    void theEigenvaluesOfZeroAreFound() {
        assertThat(Matrices.eigenvalues(new double[3][3])).hasSize(3).allMatch(one -> one.size() == 0);
    }
}
