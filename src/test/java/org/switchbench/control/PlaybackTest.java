package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.control.verify.Player;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.export.ResultJson;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** An answer is solved only if it plays from the start, and says which way. */
class PlaybackTest {
    /** The least ∫(x² + u²) for ẋ = a x + u is (a + √(a² + 1)) x₀² on a long horizon. Errors grow by exp(a t). */
    private static final String UNSTABLE = """
            parameters = { a = 4 }
            states = { x = 1 }
            controls = { u = {} }
            dynamics = { x = "a*x + u" }
            optimal_control = { horizon = 2.5, intervals = 50, stages = 2, elements = 1, running_cost = "x^2 + u^2" }
            """;

    private static final double RICCATI = 4 + Math.sqrt(17);

    /** The exact motion under held controls. */
    private static double[] exact(ControlSolution solution, double a) {
        double growth = Math.exp(a * solution.times()[1]);
        double[] nodes = new double[solution.times().length];
        nodes[0] = 1;
        for (int k = 1; k < nodes.length; k++) {
            nodes[k] = growth * nodes[k - 1] + (growth - 1) / a * solution.controls()[k - 1][0];
        }
        return nodes;
    }

    @Test
    void aMildlyUnstableOptimumIsPolishedUntilItPlays() {
        Result result = Optimizer.optimize(Problems.read(UNSTABLE), null, Monitor.NONE);
        ControlSolution solution = Problems.solved(result);
        assertThat(result.notes()).anyMatch(note -> note.contains("polished"));
        assertThat(solution.playback().feedback()).isFalse();
        assertThat(solution.feedback()).isNull();
        assertThat(solution.objective()).isCloseTo(RICCATI, withinPercentage(1));
        double[] nodes = exact(solution, 4);
        for (int k = 0; k < nodes.length; k++) {
            assertThat(solution.nodes()[k][0]).isCloseTo(nodes[k], within(1e-3));
        }
    }

    @Test
    void aVeryUnstableOptimumPlaysWithFeedbackAlsoOnAnotherModel(@TempDir Path folder) throws IOException {
        Project project = Project.read(UNSTABLE, null)
                .with(List.of("optimal_control.horizon=7", "optimal_control.intervals=140"));
        Result result = Optimizer.optimize(project.system(), null, Monitor.NONE);
        assertThat(Problems.solved(result).playback().feedback()).isTrue();
        assertThat(result.message()).contains("with feedback");

        Path file = folder.resolve("optimum.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            ResultJson.write(out, project, result);
        }
        Result saved = ResultJson.read(file).result();
        assertThat(saved.control().playback()).isEqualTo(result.control().playback());
        assertThat(saved.control().feedback().gains())
                .isDeepEqualTo(result.control().feedback().gains());

        SwitchedSystem heavier = Problems.read(UNSTABLE, "parameters.a=4.2");
        assertThat(Player.play(heavier, saved, true, Monitor.NONE).trajectory().finalState()[0])
                .isCloseTo(0, within(1e-3));
        double endless = exact(saved.control(), 4.2)[140];
        assertThat(Player.play(heavier, saved, false, Monitor.NONE).trajectory().finalState()[0])
                .isCloseTo(endless, withinPercentage(0.01));
    }

    @Test
    void whatPlaysNeitherWayIsNotSolved() {
        // Each interval damps the swing a little, which adds up, and no control reaches it.
        Result result = Optimizer.optimize(Problems.read("""
                states = { x = 1, v = 0, s = 1 }
                controls = { u = {} }
                dynamics = { x = "v", v = "-x", s = "u" }
                [optimal_control]
                horizon = 28
                intervals = 40
                stages = 2
                elements = 1
                refine = false
                running_cost = "s^2 + u^2"
                """), null, Monitor.NONE);
        assertThat(Problems.control(result).replayError()).isLessThan(0.01);
        assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(result.message()).contains("played from the start");
    }

    @Test
    void playingNamesWhatTheModelLacks() {
        Result optimum = Optimizer.optimize(Problems.read(UNSTABLE, "horizon=0.5", "intervals=5"), null, Monitor.NONE);
        assertThatThrownBy(() -> Player.play(
                        Problems.read(UNSTABLE.replace("u = {}", "u = {}, w = {}")), optimum, true, Monitor.NONE))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("control 'w'");
    }

    @Test
    void feedbackOnRequestTakesUpAnotherStart() {
        SwitchedSystem system =
                Problems.read(UNSTABLE, "horizon=1", "intervals=20", "terminal_constraints=[\"x == 0\"]");
        Result optimum = Player.withFeedback(system, Optimizer.optimize(system, null, Monitor.NONE), Monitor.NONE);
        assertThat(Problems.solved(optimum).playback().feedback()).isFalse();
        Result moved = Player.play(Problems.read(UNSTABLE, "states.x=1.2"), optimum, true, Monitor.NONE);
        assertThat(moved.trajectory().finalState()[0]).isCloseTo(0, within(1e-3));
    }

    /** Held to 1 m/s, a block covers at most 2 m in 2 s. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-9", "1e6"})
    void withContactsTheUnitsOfAConstraintDoNotMatter(String unit) {
        Result result = Optimizer.optimize(
                Problems.read("""
                states = { x = 0, z = 0, vx = 0, vz = 0 }
                controls = { u = { min = -10, max = 10 } }
                [mechanics]
                coordinates = { x = "vx", z = "vz" }
                kinetic_energy = "(vx^2 + vz^2)/2"
                potential_energy = "9.81*z"
                forces = { x = "u" }
                contacts = [{ gap = "z", tangent = "x", friction = 0.1 }]
                [optimal_control]
                horizon = 2
                intervals = 10
                effort = 0
                terminal_cost = "-x"
                """, "constraints=[\"" + unit + "*vx <= " + unit + "\"]"), null, Monitor.NONE);
        assertThat(Problems.solved(result).objective()).isCloseTo(-1.9, within(1e-4));
    }
}
