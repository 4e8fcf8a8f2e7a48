package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;

class SensitivityTest {
    private static Sensitivity of(String model, String settings) {
        SwitchedSystem system = Runs.system(model, settings);
        Result result = Simulator.of(system).run(Request.of(system).withSensitivity(true), Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result.sensitivity();
    }

    private static double entry(Sensitivity sensitivity, String state, String input) {
        return sensitivity
                .values()[sensitivity.states().indexOf(state)][
                sensitivity.inputs().indexOf(input)];
    }

    @Test
    void aCrossingScalesByTheRatioOfSpeedsWhichTimeSteppingMisses() {
        assertThat(entry(of(Runs.reference("crossing"), ""), "x", "x")).isCloseTo(1.0 / 3, within(1e-13));
        assertThat(entry(of(Runs.reference("crossing"), "fesd=false elements=1"), "x", "x"))
                .isCloseTo(1, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"radau-iia, 2, 3", "radau-iia, 3, 5", "gauss-legendre, 2, 4"})
    void convergesOnTheOscillatorWithTheOrderOfTheMethod(String scheme, int stages, int order) {
        // x = r e^T (cos φ, sin φ) with φ = ω (T + 2 ln r) for a start at (r, 0).
        double radius = Math.exp(Math.PI / 2 - 1);
        double turn = Math.PI / 2 - 2;
        double angle = 2 * Math.PI * turn;
        double byStart = Math.E * radius * (Math.cos(angle) - 4 * Math.PI * Math.sin(angle));
        double byOmega = -radius * Math.sin(angle) * turn;
        double[] errors = IntStream.of(23, 184)
                .mapToDouble(steps -> {
                    Sensitivity found = of(
                            Runs.reference("oscillator"), "scheme=" + scheme + " stages=" + stages + " steps=" + steps);
                    return Math.hypot(entry(found, "x1", "x1") - byStart, entry(found, "x1", "omega") - byOmega);
                })
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(8)).isCloseTo(order, within(0.15 * order));
    }

    @Test
    void aThrownBlockStopsWhereItsClosedFormSays() {
        // x = v t₁ + (v − μ g t₁)² / (2 μ g) with t₁ = √(2z/g); so ∂x/∂t₁ = μ g t₁ = 2.
        Sensitivity found = of(Runs.reference("thrown-block"), "");
        assertThat(entry(found, "x", "vx")).isCloseTo(1, within(1e-12));
        assertThat(entry(found, "x", "z")).isCloseTo(0.5, within(1e-12));
        assertThat(entry(found, "x", "g")).isCloseTo(-0.25, within(1e-12));
        assertThat(entry(found, "x", "m")).isCloseTo(0, within(1e-12));
        assertThat(entry(found, "z", "z")).isCloseTo(0, within(1e-12));
    }

    @Test
    void errorControlFollowsTheSensitivityOfAStateAtRest() {
        String model = """
                states = { x = 0, v = 0 }
                dynamics = { x = "v", v = "-x" }
                simulation = { horizon = 50 }
                """;
        assertThat(entry(of(model, ""), "x", "x")).isCloseTo(Math.cos(50), within(1e-7));
    }

    @Test
    void aParameterMovesWhatIsWrittenInTermsOfIt() {
        String model = """
                parameters = { b = "2*a", a = 3 }
                states = { x = "a^2" }
                dynamics = { x = "b" }
                simulation = { horizon = 1 }
                """;
        assertThat(entry(of(model, ""), "x", "a")).isCloseTo(8, within(1e-12));
        assertThat(entry(of(model, ""), "x", "b")).isCloseTo(1, within(1e-12));
    }

    static Stream<String> models() {
        String bar = """
                parameters = { e = 0.4, mu = 0.3, g = 10 }
                states = { x = 0, z = 1.2, a = 0.9, vx = 1, vz = 0, w = 0.3 }
                simulation = { horizon = 0.7 }
                [mechanics]
                coordinates = { x = "vx", z = "vz", a = "w" }
                kinetic_energy = "(vx^2 + vz^2 + w^2/3)/2"
                potential_energy = "g*z"
                contacts = [{ gap = "z - sin(a) - 0.1*t", tangent = "x - cos(a)", friction = "mu", restitution = "e" }]
                """;
        String together = """
                states = { x = -3, y = 2, z = 0 }
                dynamics = { x = "2 - sign(x)", y = "-3 + sign(y)", z = "x*y" }
                simulation = { horizon = 2 }
                """;
        return Stream.concat(
                Stream.of(
                                "stick-slip",
                                "three-blocks",
                                "union-of-regions",
                                "bouncing-ball",
                                "corner-spiral",
                                "leaving-sliding")
                        .map(Runs::reference),
                Stream.of(
                        bar,
                        bar.replace(", restitution = \"e\"", ""),
                        together,
                        Runs.reference("bouncing-ball").replace("horizon = 2", "horizon = 1.3")));
    }

    @ParameterizedTest
    @MethodSource("models")
    void agreesWithCentralDifferences(String model) {
        SwitchedSystem system = Runs.system(model, "steps=auto tolerance=1e-12 stages=4");
        Simulator simulator = Simulator.of(system);
        Request request = Request.of(system);
        double[][] found = simulator
                .run(request.withSensitivity(true), Monitor.NONE)
                .sensitivity()
                .values();
        double step = 1e-6;
        for (int j = 0; j < found[0].length; j++) {
            double[] above = simulator
                    .run(moved(request, j, step), Monitor.NONE)
                    .trajectory()
                    .finalState();
            double[] below = simulator
                    .run(moved(request, j, -step), Monitor.NONE)
                    .trajectory()
                    .finalState();
            for (int i = 0; i < found.length; i++) {
                assertThat(found[i][j])
                        .as("state %d, input %d", i, j)
                        .isCloseTo((above[i] - below[i]) / (2 * step), within(1e-4));
            }
        }
    }

    private static Request moved(Request request, int input, double step) {
        double[] state = request.state().clone();
        double[] parameters = request.parameters().clone();
        if (input < state.length) {
            state[input] += step;
        } else {
            parameters[input - state.length] += step;
        }
        return request.startingAt(0, state).withParameters(parameters);
    }
}
