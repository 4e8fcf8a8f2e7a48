package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

class PlayingTest {
    /** x″ = 4x + u, in which a deviation grows 200-fold without feedback. */
    private static final String UNSTABLE = """
            [parameters]
            a = 4
            [states]
            x = 1
            v = 0
            [controls]
            u = { min = -20, max = 20 }
            [dynamics]
            x = "v"
            v = "a*x + u"
            [optimal_control]
            horizon = 3
            intervals = 10
            running_cost = "u^2"
            terminal_constraints = ["x == 0", "v == 0"]
            """;

    @TempDir
    static Path folder;

    private static String project;
    private static String saved;

    private static String file(String name) {
        return folder.resolve(name).toString();
    }

    @BeforeAll
    static void optimise() throws IOException {
        project = Files.writeString(folder.resolve("unstable.toml"), UNSTABLE).toString();
        saved = file("saved.json");
        assertThat(Invocation.of("optimize", project, "--feedback", "--out", saved)
                        .code())
                .isZero();
    }

    private static List<double[]> rows(String file) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(file));
        assertThat(lines.get(0)).isEqualTo("t,u,x,v,gain.u.x,gain.u.v");
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** The final state of a rig that holds each row's control, from the closed form x = (x₀ + u/4) cosh 2t + v₀/2 sinh 2t − u/4. */
    private static double[] rig(List<double[]> rows, double start) {
        double x = start;
        double v = 0;
        for (int k = 0; k < rows.size(); k++) {
            double[] row = rows.get(k);
            double h = (k + 1 < rows.size() ? rows.get(k + 1)[0] : 3) - row[0];
            double u = Math.max(-20, Math.min(20, row[1] - row[4] * (x - row[2]) - row[5] * (v - row[3])));
            double lean = x + u / 4;
            x = lean * Math.cosh(2 * h) + v / 2 * Math.sinh(2 * h) - u / 4;
            v = 2 * lean * Math.sinh(2 * h) + v * Math.cosh(2 * h);
        }
        return new double[] {x, v};
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.007, 0.035, 0.3})
    void aLawHeldAtItsPeriodBringsARigToTheGoal(double period) throws IOException {
        Invocation run = Invocation.of("export", saved, "--out", file("run.law.csv"), "--every", "" + period);
        assertThat(run.code()).as(run.err()).isZero();
        List<double[]> rows = rows(file("run.law.csv"));
        assertThat(rows).hasSize((int) Math.ceil(3 / period - 1e-9));
        assertThat(rows.get(7)[0]).isCloseTo(7 * period, within(1e-12));
        assertThat(rig(rows, 1)).containsExactly(new double[] {0, 0}, within(0.003));
        assertThat(rig(rows, 1.1)).as("a deviation of 0.1 shrinks").containsExactly(new double[] {0, 0}, within(0.025));
    }

    /** Held for their own interval, the controls are the optimum's, though rounding puts each sample just before its node. */
    @Test
    void aLawIsJudgedAtNodesThatAreNotItsSamples() {
        Invocation run =
                Invocation.of("optimize", "turbo-car", "--out", file("car.law.csv"), "--every", "1.3333333333");
        assertThat(run.err()).contains("the law plays with an error");
    }

    @Test
    void theMatFileHoldsTheSameLaw() throws IOException {
        Invocation.of("export", saved, "--out", file("a.law.csv"), "--out", file("a.law.mat"), "--every", "0.1");
        double[] row = rows(file("a.law.csv")).get(4);
        try (MatFile mat = Mat5.readFromFile(file("a.law.mat"))) {
            assertThat(new double[] {
                        mat.getMatrix("t").getDouble(4),
                                mat.getMatrix("controls").getDouble(4, 0),
                        mat.getMatrix("states").getDouble(4, 0),
                                mat.getMatrix("states").getDouble(4, 1),
                        mat.getMatrix("gains").getDouble(new int[] {4, 0, 0}),
                                mat.getMatrix("gains").getDouble(new int[] {4, 0, 1})
                    })
                    .containsExactly(row);
        }
    }

    @Test
    void aLawThatWouldLoseTheMotionIsNotWritten() {
        Invocation run = Invocation.of("export", saved, "--out", file("slow.law.csv"), "--every", "2");
        assertThat(run.code()).isNotZero();
        assertThat(run.err()).contains("no law was found", "divides 0.3");
        assertThat(folder.resolve("slow.law.csv")).doesNotExist();
        assertThat(Invocation.of("simulate", project, "--out", file("slow.law.csv"))
                        .err())
                .contains("comes from optimize");
    }

    @Test
    void aDoubtfulResultIsRefusedOrNamed() throws IOException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode result = (ObjectNode) json.readTree(Path.of(saved).toFile());
        json.writeValue(folder.resolve("doubtful.json").toFile(), result.put("status", "infeasible"));
        assertThat(Invocation.of("simulate", project, "--play", file("doubtful.json"))
                        .out())
                .contains("is infeasible, not of a verified optimum");
        ((ArrayNode) result.get("controls").get("u")).setNull(2);
        json.writeValue(folder.resolve("doubtful.json").toFile(), result);
        assertThat(Invocation.of("simulate", project, "--play", file("doubtful.json"))
                        .err())
                .contains("a control or a gain that is not a number");
        assertThat(Invocation.of("simulate", project, "--play", "cart-pole").err())
                .contains("comes with no result");
    }

    @Test
    void aChangedValueOfAnUnknownWinsOverTheOptimums() throws IOException {
        String design = Files.writeString(folder.resolve("design.toml"), """
                parameters.speed = { value = 1, min = 0, max = 9 }
                states.x = 0
                dynamics.x = "speed"
                optimal_control = { horizon = 2, unknowns = ["speed"], terminal_cost = "(x - 6)^2", effort = 0 }
                """).toString();
        Invocation.of("optimize", design, "--out", file("design.json"));
        assertThat(Invocation.of("simulate", design, "--play", file("design.json"), "--json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(0, within(1e-6));
        assertThat(Invocation.of(
                                "simulate",
                                design,
                                "--play",
                                file("design.json"),
                                "--set",
                                "parameters.speed=2",
                                "--json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(4, within(1e-6));
    }
}
