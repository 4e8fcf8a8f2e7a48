package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

class GlobalErrorTest {
    private static final String ORBIT = """
            states = { x = 1, y = 0, vx = 0, vy = 1 }
            dynamics = { x = "vx", y = "vy", vx = "-x/(x^2 + y^2)^1.5", vy = "-y/(x^2 + y^2)^1.5" }
            """;

    private static Result estimated(String model, String settings) {
        SwitchedSystem system = Runs.system(model, settings);
        Simulator simulator = Simulator.of(system);
        Request request = Request.of(system);
        return GlobalError.estimate(simulator, request, simulator.run(request, Monitor.NONE), Monitor.NONE);
    }

    private static double orbitError(Result result, double time) {
        double[] state = result.trajectory().stateAt(time);
        return Math.max(Math.abs(state[0] - Math.cos(time)), Math.abs(state[1] - Math.sin(time)));
    }

    @Test
    void aLongOrbitSaysHowFarItHasDriftedAndSinceWhen() {
        Result result = estimated(ORBIT, "horizon=600 stages=3");
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.estimate().finalError() / orbitError(result, 600)).isBetween(0.9, 1.1);
        assertThat(orbitError(result, result.estimate().trustedUntil())).isBetween(0.5e-5, 2e-5);
        assertThat(result.notes()).singleElement().asString().contains("not to be trusted", "tolerance = 1e-10");
        assertThat(estimated(ORBIT, "horizon=600 tolerance=1e-10 stages=5")
                        .estimate()
                        .finalError())
                .isLessThan(1e-5);
    }

    @Test
    void aShortOneHasNoNote() {
        Result result = estimated(ORBIT, "horizon=6");
        assertThat(result.estimate().finalError() / orbitError(result, 6)).isBetween(0.5, 2.0);
        assertThat(result.estimate().trustedUntil()).isInfinite();
        assertThat(result.notes()).isEmpty();
    }

    @Test
    void chaosIsTrustedForAsLongAsItsLyapunovExponentAllows() {
        Result result = estimated("""
                states = { x = 1, y = 5, z = 20 }
                dynamics = { x = "10*(y - x)", y = "x*(28 - z) - y", z = "x*y - 8/3*z" }
                """, "horizon=60");
        // Errors near 1e-9 grow to 1e-5 at a rate of about 0.9.
        assertThat(result.estimate().trustedUntil()).isBetween(5.0, 20.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("chaotic"));
    }

    @Test
    void timeSteppingIsMeasuredAgainstTheTrueSolution() {
        Result result = estimated(Runs.reference("oscillator"), "fesd=false stages=1 steps=100");
        assertThat(result.estimate().finalError() / ReferenceCasesTest.stateError(result, "oscillator"))
                .isBetween(0.3, 3.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("not to be trusted") && note.contains("fesd = true"));
    }

    @Test
    void impactsAndStatesThatAreOnlyRoundingRaiseNoAlarm() {
        assertThat(estimated(Runs.reference("bouncing-ball"), "steps=auto")
                        .estimate()
                        .trustedUntil())
                .isInfinite();
        Result noise = estimated("""
                states = { x = 1, y = 0 }
                dynamics = { x = "-x", y = "(x + 0.3) - x - 0.3" }
                """, "horizon=3");
        assertThat(noise.estimate().finalError()).isLessThan(1e-7);
    }

    @Test
    void aRunThatFailsHasNoEstimate() {
        assertThat(estimated("states = { x = 1 }\ndynamics = { x = \"x^2\" }", "horizon=2")
                        .estimate())
                .isNull();
    }
}
