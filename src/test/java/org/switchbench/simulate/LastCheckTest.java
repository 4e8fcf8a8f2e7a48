package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.verify.LastCheck;

/** Faults are seeded into sound results, which keep their FESD residual, so that only the inclusion can show them. */
class LastCheckTest {
    private static Result judge(String model, String settings, Result result, Trajectory trajectory) {
        SwitchedSystem system = Runs.system(model, settings).driven();
        return new LastCheck(system).judge(result, trajectory, Request.of(system), null, element -> false);
    }

    /** What a solver would hand in that had solved another model, against this one. */
    private static Result mistaken(String model, String wanted, String solved, String settings) {
        Result result = Runs.solved(model.replace(wanted, solved), settings);
        return judge(model, settings, result, result.trajectory());
    }

    private static final String BLOCK = """
            states = { x = 0, v = 1 }
            dynamics = { x = "v", v = "0.5*sin(t) - 0.2*x - 1.0*sign(v - 0.1)" }
            simulation = { horizon = 8 }
            """;

    @Test
    void aRateThatIsOffByAThousandthIsFound() {
        Result result = mistaken(BLOCK, "x = \"v\"", "x = \"1.001*v\"", "");
        assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(result.message()).contains("at t = ", "x has strayed", "tolerance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stages=3", "stages=4", "stages=5", ""})
    void aSwitchInTheWrongPlaceIsFound(String settings) {
        Result result = mistaken(BLOCK, "v - 0.1", "v - 0.101", settings);
        assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(result.message()).contains("'v - 0.1' is 0.001, but was taken as zero");
    }

    @Test
    void aMissedSwitchIsFound() {
        assertThat(mistaken(BLOCK, "v - 0.1", "v + 100", "").message()).contains("was taken as positive");
    }

    @Test
    void aWrongForceWhileSlidingIsFound() {
        assertThat(mistaken(BLOCK, "0.5*sin(t)", "0.5*sin(t) + 0.05*t^8/8^8", "")
                        .message())
                .contains("v has strayed");
    }

    @Test
    void aRootThatWasLeftOutIsFound() {
        String chamber =
                "states = { p = 2e7 }\ndynamics = { p = \"1e5*(1.0*sign(2e7 - p)*sqrt(abs(2e7 - p)) + 1000*t)\" }";
        assertThat(mistaken(chamber, "1.0*", "1e-9*", "horizon=1").status()).isEqualTo(Status.UNVERIFIED);
    }

    @Test
    void aBodyThatPassesThroughTheFloorIsFound() {
        String ball = """
                states = { z = 1, v = 0 }
                mechanics = { coordinates = { z = "v" }, kinetic_energy = "v^2/2", potential_energy = "10*z", contacts = [{ gap = "z + 0" }] }
                """;
        assertThat(mistaken(ball, "z + 0", "z + 0.01", "horizon=1").message()).contains("the gap of 'contact'");
    }

    @Test
    void aMissedFiringAWrongNewValueAndAWrongUnknownAreFound() {
        String model = """
     states = { x = 0, n = 0 }
     algebraic = { w = "w^3 + 1.0*w == 2 + x" }
     dynamics = { x = "w" }
     events = [{ when = "x > 3 and n > -1", set = { x = "x - 2" } }, { every = 1.5, set = { n = "n + 1" } }]
     """;
        assertThat(mistaken(model, "x > 3 and n > -1", "x > 3 and n > -1 and n < -1", "")
                        .message())
                .contains("'event 1' should have fired");
        assertThat(mistaken(model, "every = 1.5", "every = 1.5001", "").message())
                .contains("at t = 1.5, 'event 2' should have fired");
        assertThat(mistaken(model, "x - 2", "x - 2.01", "").message()).contains("'event 1' leaves x off by -0.01");
        assertThat(mistaken(model, "1.0*w", "1.1*w", "").message()).contains("equation for 'w'");
    }

    @Test
    void aGridKeepsItsStatusAndGetsANote() {
        Result result = mistaken(BLOCK, "x = \"v\"", "x = \"1.2*v\"", "steps=100");
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.notes()).anyMatch(note -> note.contains("does not satisfy the model"));
    }

    @Test
    void aLargeResidualAloneIsEnough() {
        Result sound = Runs.solved(BLOCK, "");
        Result result = new Result(Status.SOLVED, "", List.of(), sound.trajectory(), List.of(), 0, 0, 0.01, null, null);
        assertThat(judge(BLOCK, "", result, sound.trajectory()).status()).isEqualTo(Status.UNVERIFIED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oscillator", "irma", "stick-slip", "three-blocks", "bouncing-ball", "thrown-block"})
    void aJumpOfOnePerCentAtAnyPlaceIsFound(String name) {
        Result result = Runs.solved(Runs.reference(name), "steps=auto");
        Trajectory sound = result.trajectory();
        assertThat(judge(Runs.reference(name), "steps=auto", result, kicked(sound, 0, 0, 0))
                        .status())
                .isEqualTo(Status.SOLVED);
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            int state = random.nextInt(sound.stateNames().size());
            double size = IntStream.rangeClosed(0, sound.elements())
                    .mapToDouble(b -> Math.abs(sound.state(b, state)))
                    .max()
                    .orElseThrow();
            Trajectory faulty = kicked(sound, random.nextInt(sound.elements()), state, 0.01 * size);
            assertThat(judge(Runs.reference(name), "steps=auto", result, faulty).status())
                    .as("trial %d", trial)
                    .isEqualTo(Status.UNVERIFIED);
        }
    }

    /** A state is moved from the end of an element on. */
    private static Trajectory kicked(Trajectory sound, int from, int state, double kick) {
        int stages = sound.stages();
        int width = sound.stateNames().size();
        Trajectory.Builder builder = Trajectory.startingAt(
                sound.stateNames(),
                IntStream.range(0, stages).mapToDouble(sound::node).toArray(),
                0,
                sound.state(0));
        for (int e = 0; e < sound.elements(); e++) {
            int switches = sound.mode(e).sides().size();
            int pairs = switches + 2 * sound.mode(e).contacts().size();
            double[] states = new double[stages * width];
            double[] algebraics = new double[stages * pairs];
            for (int k = 0; k < states.length; k++) {
                states[k] = sound.stageState(e, k / width, k % width) + (e > from && k % width == state ? kick : 0);
            }
            for (int k = 0; k < algebraics.length; k++) {
                int force = k % pairs - switches;
                algebraics[k] = force < 0
                        ? sound.stageAlpha(e, k / pairs, k % pairs)
                        : sound.stageForce(e, k / pairs, force / 2, force % 2 == 1);
            }
            double[] end = sound.state(e + 1);
            end[state] += e >= from ? kick : 0;
            builder.add(sound.time(e + 1), sound.numericalTime(e + 1), sound.mode(e), states, end, algebraics);
        }
        return builder.build();
    }
}
