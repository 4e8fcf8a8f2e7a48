package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.export.ResultJson;
import org.switchbench.model.Analysis;
import org.switchbench.result.Result;

class OrbitCommandTest {
    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void anOrbitIsWrittenAndOpensAgain() throws IOException {
        Invocation run = Invocation.of(
                "orbit", "stick-slip", "--json", "--out", file("cycle.json"), "--out", file("cycle.multipliers.svg"));
        assertThat(run.code()).as(run.err()).isZero();
        JsonNode json = run.json();
        assertThat(json.get("stable").asBoolean()).isTrue();
        // Sticking wipes out every disturbance but one in time.
        assertThat(json.get("multipliers").toString()).isEqualTo("[[1.0,0.0],[0.0,0.0]]");
        assertThat(json.get("modes").findValuesAsText("name")).hasSize(3).contains("lagging");
        Result saved = ResultJson.read(folder.resolve("cycle.json")).result();
        assertThat(saved.analysis()).isEqualTo(Analysis.ORBIT);
        assertThat(saved.cycle().period()).isEqualTo(json.get("period").asDouble());
        assertThat(folder.resolve("cycle.multipliers.svg")).content().contains("<svg");
    }

    @Test
    void anOrbitThatStartsLateIsSampledFromItsStart() throws IOException {
        Files.writeString(
                folder.resolve("late.toml"), "states = { x = 0 }\ndynamics = { x = 'step(t - 15) + cos(t) - x' }");
        Invocation.of("orbit", file("late.toml"), "--every", "1", "--columns", "x", "--out", file("late.csv"));
        assertThat(Files.readAllLines(folder.resolve("late.csv")).stream().skip(1))
                .hasSize(7)
                .allSatisfy(line -> {
                    double[] row = Stream.of(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    assertThat(row[1]).isCloseTo(1 + (Math.cos(row[0]) + Math.sin(row[0])) / 2, within(1e-6));
                });
    }

    @Test
    void restIsAFailureWithoutAPeriod() throws IOException {
        Invocation run = Invocation.of("orbit", "thrown-block", "--json");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.json().get("message").asText()).contains("comes to rest");
        assertThat(run.json().has("period")).isFalse();
    }

    /** Den Hartog (1931): the block never sticks while f < V / √(U² + 1/ω⁴), V = 1/(1 − ω²), U = tan(π/2ω)/ω. */
    @Test
    void aBranchListsItsBifurcations() throws IOException {
        Invocation run = Invocation.of(
                "study",
                "branch",
                "lesson-sliding-bifurcations",
                "friction",
                "--to",
                "0.8",
                "--json",
                "--sweep",
                "3",
                "--out",
                file("branch.svg"));
        assertThat(run.code()).as(run.err()).isZero();
        JsonNode found = run.json().get("bifurcations");
        assertThat(found.findValuesAsText("kind")).containsExactly("crossing-sliding");
        assertThat(found.get(0).get("value").asDouble())
                .isCloseTo(1 / 0.51 / Math.hypot(Math.tan(Math.PI / 1.4) / 0.7, 1 / 0.49), within(1e-6));
        assertThat(folder.resolve("branch.svg")).content().contains("<svg");
    }
}
