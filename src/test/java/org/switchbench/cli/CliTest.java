package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    @TempDir
    Path folder;

    private String project(String text) throws IOException {
        return Files.writeString(folder.resolve("mine.toml"), text).toString();
    }

    @Test
    void simulatePrintsTheDocumentedKeys() throws IOException {
        Invocation run = Invocation.of(
                "simulate", "crossing", "--json", "--sensitivity", "--repeat", "3", "--set", "parameters.drift=3");
        JsonNode json = run.json();

        // From −1 at speed 4, then at speed 2.
        assertThat(run.code()).isZero();
        assertThat(json.fieldNames())
                .toIterable()
                .contains("format", "message", "time", "seconds", "iterations", "fesd_residual");
        assertThat(json.get("status").asText()).isEqualTo("solved");
        assertThat(json.at("/switches/0/time").asDouble()).isCloseTo(0.25, within(1e-13));
        assertThat(json.at("/switches/0/kind").asText()).isEqualTo("crossing");
        assertThat(json.at("/states/x").get(json.get("time").size() - 1).asDouble())
                .isCloseTo(1.5, within(1e-13));
        assertThat(json.at("/sensitivity/x/x").asDouble()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void optimizePrintsItsGrid() throws IOException {
        JsonNode json = Invocation.of("optimize", "turbo-car", "--json").json();

        int intervals = json.at("/controls/u").size();
        assertThat(json.get("control_times")).hasSize(intervals + 1);
        assertThat(json.at("/nodes/q").get(intervals).asDouble()).isCloseTo(200, within(1e-5));
        assertThat(json.get("objective").asDouble())
                .isCloseTo(json.get("control_times").get(intervals).asDouble(), within(1e-9));
    }

    @Test
    void aBlowUpExitsWithOneAndKeepsTheTrajectorySoFar() throws IOException {
        Invocation run = Invocation.of("simulate", project("[states]\nx = 1\n[dynamics]\nx = 'x^2'"), "--json");

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("failed: ");
        JsonNode time = run.json().get("time");
        assertThat(time.get(time.size() - 1).asDouble()).isCloseTo(1, within(1e-3));
    }

    @Test
    void aMistakeIsMarkedInTheFileAsItIsWritten() throws IOException {
        String file = project("[states]\ntheta = 1\n[dynamics]\ntheta = \"-sin(thta)\"\n");
        Invocation run = Invocation.of("simulate", file, "--json", "--set", "title=Adds a line");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines())
                .containsExactly(
                        file + ":4:15: error: dynamics.theta: unknown name 'thta'; did you mean 'theta'?",
                        "  4 | theta = \"-sin(thta)\"",
                        "    |               ^^^^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            simulte irma                                   | did you mean 'simulate'?
            simulate imra                                  | did you mean 'irma'?
            simulate                                       | FILE
            simulate irma --sensitivty                     | did you mean '--sensitivity'?
            simulate irma --repeat 0                       | --repeat must be
            simulate irma --set simulation.stages=9        | --set: simulation.stages: must be between 1 and 5
            simulate irma --set parameters.galactos=1      | did you mean 'galactose'?
            simulate irma --out a.xlsx                     | must end in one of
            simulate irma --out no/such/a.csv              | does not exist
            simulate irma --out a.csv --columns gal5       | did you mean 'gal4'?
            simulate irma --out a.csv --resample 1         | from 2 to
            simulate irma --out a.png --size big           | not a size
            simulate irma --out a.scene.pdf                | no [[scene]]
            optimize irma                                  | optimal_control
            export irma                                    | not a saved result
            samples imra                                   | did you mean 'irma'?
            study                                          | subcommand
            study sweep irma galactos                      | did you mean 'galactose'?
            study sweep crossing jump --quantity X         | did you mean 'x'?
            study order crossing --stages 6                | from 1 to 5
            study reformulation irma --grids 0             | steps must be
            """)
    void badUsageExitsWithTwoBeforeAnyOutput(String line, String message) {
        Invocation run = Invocation.of(line.split(" ", -1));

        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.windows()).isEmpty();
    }

    @Test
    void theWindowOpensOnNothingOrOnASample() {
        assertThat(Invocation.of().windows()).containsExactly((String) null);
        assertThat(Invocation.of("irma").windows()).containsExactly("irma");
    }

    @Test
    void inspectCountsThePapersSizes() throws IOException {
        JsonNode json = Invocation.of("inspect", "eight-regions", "--json").json();

        // n_β = 2³ − 2², and n_alg = n_f + 3·n_ψ + n_β against 2·2³ + 1.
        assertThat(json.at("/sign_matrices/0/rows")).hasSize(8);
        assertThat(json.at("/sizes/heaviside/n_beta").asInt()).isEqualTo(4);
        assertThat(json.at("/sizes/heaviside/n_alg").asInt()).isEqualTo(21);
        assertThat(json.at("/sizes/stewart/n_alg").asInt()).isEqualTo(17);
    }

    @Test
    void theMedianIgnoresTheSlowFirstRun() {
        assertThat(SolveCommand.median(new double[] {90, 1, 2})).isEqualTo(2);
        assertThat(SolveCommand.median(new double[] {90, 4, 1, 2})).isEqualTo(3);
    }
}
