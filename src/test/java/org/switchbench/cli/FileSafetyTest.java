package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.Main;
import org.switchbench.export.ResultJson;
import org.switchbench.expr.Lists;
import org.switchbench.model.Quantity;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectFiles;

/** No command spoils a file, and what it writes opens again. */
class FileSafetyTest {
    private static final String PROJECT = """
            [states]
            x = 0
            [controls]
            u = {}
            [signals]
            f = { file = "f.csv" }
            [dynamics]
            x = "f + u"
            [simulation]
            horizon = 2
            steps = 2
            [optimal_control]
            horizon = 1
            intervals = 2
            running_cost = "u^2"
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(folder.resolve("p.toml"), PROJECT);
        Files.writeString(folder.resolve("f.csv"), "0,3\n2,3\n");
    }

    /** Words that start with @ are files in the folder. */
    private String[] words(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                .toArray(String[]::new);
    }

    private Invocation run(String line) {
        return Invocation.of(words(line));
    }

    private double finalState(String project) throws IOException {
        JsonNode x = run("simulate " + project + " --json").json().at("/states/x");
        return x.get(x.size() - 1).asDouble();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate @p.toml --out @f.csv",
                "simulate @p.toml --out @./f.csv --set signals.f.file=g.csv",
                "study sweep @p.toml x --from 0 --to 1 --out @f.csv",
                "simulate @r.json --out @r.json",
                "optimize @p.toml --warm-start @r.json --out @r.json",
                "inspect @r.json --out @r.json",
                "export @r.json --resample 11 --out @r.json"
            })
    void anInputIsNeverWrittenOver(String line) throws IOException {
        Files.copy(folder.resolve("f.csv"), folder.resolve("g.csv"));
        run("simulate @p.toml --out @r.json");
        String saved = Files.readString(folder.resolve("r.json"));

        Invocation refused = run(line);

        assertThat(refused.code()).isEqualTo(Cli.BAD_INPUT);
        assertThat(refused.err()).contains("would replace the input");
        assertThat(refused.out()).as("nothing was solved").isEmpty();
        assertThat(folder.resolve("f.csv")).hasContent("0,3\n2,3\n");
        assertThat(folder.resolve("r.json")).hasContent(saved);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedAsTheSystemFollowsThem() throws IOException {
        Path real = Files.createDirectories(folder.resolve("real/models"));
        Files.writeString(real.resolve("p.toml"), PROJECT.replace("f.csv", "../f.csv"));
        Files.writeString(real.resolveSibling("f.csv"), "0,5\n2,5\n");
        Files.createSymbolicLink(folder.resolve("models"), real);
        Files.createSymbolicLink(folder.resolve("link.toml"), real.resolve("p.toml"));
        Files.createSymbolicLink(folder.resolve("stored.toml"), Files.writeString(real.resolve("q.toml"), PROJECT));
        Path dangling = Files.createSymbolicLink(folder.resolve("out.csv"), Path.of("real/new.csv"));
        Files.createSymbolicLink(folder.resolve("input.csv"), Path.of("f.csv"));
        Files.createSymbolicLink(folder.resolve("loop.csv"), Path.of("loop.csv"));

        assertThat(finalState("@models/p.toml")).isCloseTo(10, within(1e-12));
        assertThat(finalState("@link.toml")).isCloseTo(10, within(1e-12));
        assertThat(finalState("@stored.toml"))
                .as("the data lie beside the link only")
                .isCloseTo(6, within(1e-12));
        assertThat(run("simulate @p.toml --out @out.csv").code()).isZero();
        assertThat(dangling).isSymbolicLink();
        assertThat(folder.resolve("real/new.csv")).isNotEmptyFile();
        assertThat(run("simulate @p.toml --out @input.csv").err()).contains("would replace the input");
        assertThat(run("simulate @p.toml --out @loop.csv").err()).contains("circle");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFolderThatTakesNoFileIsFoundBeforeTheSolve() {
        Invocation refused = run("simulate @p.toml --out /proc/run.csv");
        assertThat(refused.err()).contains("cannot write /proc/run.csv", "takes no new file");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void aResultHoldsEveryPointOfItsSignals() throws IOException {
        double[] values = new Random(13).doubles(160_000).toArray();
        Files.write(folder.resolve("f.csv"), Lists.tabulate(values.length, i -> i / 7.0 + "," + values[i]));
        assertThat(run("simulate @p.toml --out @r.json").code()).isZero();
        Files.writeString(folder.resolve("f.csv"), "0,0\n");

        Project reopened = ResultJson.read(folder.resolve("r.json")).project();
        ProjectFiles.save(folder.resolve("copy.toml"), reopened.text());

        assertThat(reopened.model().signals().get(0).values().stream()
                        .mapToDouble(Quantity::value)
                        .toArray())
                .isEqualTo(values);
        assertThat(ProjectFiles.read(folder.resolve("copy.toml"))).isEqualTo(reopened.text());
    }

    @Test
    void soDoesAResampledOneAndAnOldOneWithoutThemSaysSo() throws IOException {
        ObjectMapper json = new ObjectMapper();
        run("simulate @p.toml --resample 3 --out @even.json");
        assertThat(json.readTree(folder.resolve("even.json").toFile())
                        .get("project")
                        .asText())
                .contains("values = [3, 3]")
                .doesNotContain("f.csv");

        json.writeValue(
                folder.resolve("old.json").toFile(),
                ((ObjectNode) run("simulate @p.toml --json").json()).put("project", PROJECT));
        assertThat(run("export @old.json").out()).contains("instead of holding its points");
    }

    /** Runs the program in a process of its own, whose display is no display, and gives its standard output. */
    private String apart(String heap, String line, int code) throws IOException, InterruptedException {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        ProcessBuilder builder = new ProcessBuilder(Lists.join(java, List.of(words(line))))
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("DISPLAY", "gone");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(code);
        return out;
    }

    @Test
    void aPictureNeedsNoDisplayEvenIfOneIsNamed() throws IOException, InterruptedException {
        apart("-Xmx256m", "simulate @p.toml --out @a.png --size 320x240", Cli.SOLVED);
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(320);
    }

    @Test
    void runningOutOfMemoryIsAStatusAndKeepsTheOldFile() throws IOException, InterruptedException {
        Path old = Files.writeString(folder.resolve("r.json"), "old");
        JsonNode result = new ObjectMapper()
                .readTree(apart(
                        "-Xmx48m",
                        "optimize cart-pole --set optimal_control.intervals=10000 --json --out @r.json",
                        Cli.UNSOLVED));
        assertThat(result.get("status").asText()).isEqualTo("failed");
        assertThat(result.get("message").asText()).contains("not enough memory", "fewer intervals");
        assertThat(old).hasContent("old");
    }
}
