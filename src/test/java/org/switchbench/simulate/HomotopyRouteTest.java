package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.homotopy.HomotopyRoute;

class HomotopyRouteTest {
    private static SwitchedSystem load(String name, String... overrides) throws IOException {
        try (InputStream in = HomotopyRouteTest.class.getResourceAsStream("/cases/simulation/" + name + ".toml")) {
            String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
            return Project.read(text, null)
                    .with(Stream.of(overrides)
                            .map(override -> "simulation." + override)
                            .toList())
                    .system();
        }
    }

    private static Result simulate(String name, String overrides) throws IOException {
        Result result = Simulator.simulate(load(name, overrides.split(" ")), Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result;
    }

    private static void assertAgreement(Result found, Result expected, double tolerance) {
        assertThat(found.trajectory().finalState())
                .containsExactly(expected.trajectory().finalState(), within(tolerance));
        assertThat(found.switches()).zipSatisfy(expected.switches(), (one, other) -> {
            assertThat(one.name()).isEqualTo(other.name());
            assertThat(one.kind()).isEqualTo(other.kind());
            assertThat(one.time()).isCloseTo(other.time(), within(tolerance));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "crossing, steps=3",
        "entering-sliding, steps=3 scheme=gauss-legendre",
        "leaving-sliding, steps=7",
        "oscillator, steps=13 elements=2",
        "oscillator, steps=13 elements=2 reformulation=stewart",
        "union-of-regions, steps=7 lifting=2",
        "crossing, steps=7 fesd=false stages=1"
    })
    void itSolvesTheEquationsThatTheActiveSetRouteSolves(String name, String overrides) throws IOException {
        Result byHomotopy = simulate(name, overrides + " solver=homotopy");
        assertThat(byHomotopy.message()).contains("homotopy");
        assertThat(byHomotopy.fesdResidual()).isLessThan(1e-8);
        assertAgreement(byHomotopy, simulate(name, overrides), 1e-7);
    }

    @Test
    void itControlsItsError() throws IOException {
        assertAgreement(
                simulate("oscillator", "steps=auto tolerance=1e-6 stages=2 solver=homotopy"),
                simulate("oscillator", "steps=auto tolerance=1e-11"),
                1e-4);
    }

    @Test
    void withoutEquilibrationTheStepsAreUneven() throws IOException {
        Trajectory found = simulate("crossing", "steps=1 elements=5 solver=homotopy step_equilibration=false")
                .trajectory();
        long lengths = IntStream.range(0, found.elements())
                .mapToLong(e -> Math.round(1e3 * (found.time(e + 1) - found.time(e))))
                .distinct()
                .count();
        assertThat(lengths).isGreaterThan(2);
    }

    @Test
    void itGoesOnFromWhereAnotherRouteStopped() throws IOException {
        SwitchedSystem system = load("oscillator", "steps=13");
        Request request = Request.of(system);
        Simulator simulator = Simulator.of(system);
        Trajectory soFar =
                simulator.run(request.withElementLimit(5), Monitor.NONE).trajectory();
        assertThat(soFar.endTime()).isBetween(0.1, 0.9);
        Result rest = new HomotopyRoute(system, request, soFar, Monitor.NONE).run((trajectory, free) -> 0);
        assertAgreement(rest, simulator.run(request, Monitor.NONE), 1e-5);
    }

    /** Sliding needs α² = t, whose root has no slope at the start. It ends at t = 1, and then x = (t − 1)²/2. */
    @Test
    void itTakesOverWhereTheActiveSetRouteFindsNoMode() {
        String text = """
                [states]
                x = 0
                [dynamics]
                x = "t - step(x)^2"
                [simulation]
                horizon = 2
                steps = 5
                """;
        Result result = Simulator.simulate(Project.read(text, null).system(), Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        assertThat(result.notes()).anyMatch(note -> note.contains("the homotopy took over"));
        assertThat(result.trajectory().finalState()[0]).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void contactsGoToTheActiveSetRouteWithANote() throws IOException {
        assertThat(simulate("bouncing-ball", "solver=homotopy").notes()).anyMatch(note -> note.contains("active-set"));
    }
}
