package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.export.store.RunStore;
import org.switchbench.export.store.Work;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.model.Analysis;
import org.switchbench.project.Project;

class PublishingTest {
    private static final String LINE = """
            [parameters]
            a = 2
            [states]
            x = 0
            [dynamics]
            x = "a"
            [simulation]
            horizon = 0.7
            [measures]
            half = { kind = "first", of = "x", target = 1 }
            never = { kind = "period", of = "x" }
            [view]
            axes.x.label = 'gain $\\dot{x}_1$ costs $5'
            """;

    @TempDir
    Path folder;

    private String file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(folder.resolve("line.toml"), LINE).toString();
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void resultsAndSweepsHoldMeasures() throws IOException {
        JsonNode measures = Invocation.of("simulate", file, "--json").json().get("measures");
        assertThat(measures.get("half").asDouble()).isCloseTo(0.5, within(1e-12));
        assertThat(measures.get("never").isNull()).isTrue();

        JsonNode marks = Invocation.of(
                        "study",
                        "sweep",
                        file,
                        "a",
                        "--from",
                        "1",
                        "--to",
                        "4",
                        "--count",
                        "4",
                        "--quantity",
                        "half",
                        "--json")
                .json()
                .at("/table/mark");
        assertThat(marks.get(0).isNull()).isTrue();
        assertThat(marks.get(3).asDouble()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void dataIsWrittenAtWholePeriods() throws IOException {
        assertThat(Invocation.of("simulate", file, "--every", "0.1", "--out", in("x.csv"))
                        .code())
                .isZero();
        List<String> rows = Files.readAllLines(folder.resolve("x.csv"));
        assertThat(rows)
                .extracting(row -> row.substring(0, row.indexOf(',')))
                .containsExactly("t", "0.0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
        assertThat(Double.parseDouble(rows.get(4).substring(4))).isCloseTo(0.6, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --every 0               | must be a positive number
            --every -1              | must be a positive number
            --every 1e-12           | choose a longer one
            --every 1 --resample 5  | not both
            --compare nothing.json  | give one with --out
            """)
    void badOptionsAreRefused(String options, String message) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of("simulate", file, "--out", in("x.csv")), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void comparedRunsAreNamedAndMathematicsIsOutlined() throws IOException {
        Invocation.of("simulate", file, "--set", "parameters.a=3", "--out", in("three.json"));
        assertThat(Invocation.of("simulate", file, "--compare", in("three.json"), "--out", in("x.svg"))
                        .code())
                .isZero();
        List<String> texts = Pattern.compile(">([^<]+)</text")
                .matcher(Files.readString(folder.resolve("x.svg")))
                .results()
                .map(text -> text.group(1).strip())
                .toList();
        assertThat(texts)
                .filteredOn(text -> !text.matches("[0-9]\\.[0-9]+|0"))
                .containsExactlyInAnyOrder("a = 2", "a = 3", "half", "gain", "costs $5", "time t");
    }

    @Test
    void aProjectsKeptRunsAreDrawnAsTheWindowDrawsThem() throws IOException {
        List<Work.KeptRun> pinned = new ArrayList<>();
        for (String name : List.of("front", "behind", "hidden")) {
            Project project = Project.read(LINE.replace("a = 2", "a = " + (2 + pinned.size())), null);
            pinned.add(new Work.KeptRun(
                    project,
                    Runs.simulated(project.text())
                            .tagged(new Run.Tag(name, 1 + pinned.size(), name.equals("hidden")))));
        }
        new RunStore()
                .write(
                        folder.resolve("line.runs"),
                        new Work(pinned, List.of(), List.of(), Analysis.SIMULATION, List.of()));
        Files.writeString(folder.resolve("line.toml"), LINE + "title = 'Later'\n");

        assertThat(Invocation.of("export", file, "--compare", in("line.runs"), "--out", in("x.svg"))
                        .code())
                .isZero();
        assertThat(folder.resolve("x.svg"))
                .content()
                .contains(">front<", ">behind<", ">Later<")
                .doesNotContain(">hidden<");

        Files.writeString(folder.resolve("line.toml"), LINE.replace("a = 2", "a = 9"));
        assertThat(Invocation.of("export", file, "--out", in("x.svg")).err()).contains("no run in");
    }
}
