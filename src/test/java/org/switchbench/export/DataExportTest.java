package org.switchbench.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.export.DataExport.Options;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Simulator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

class DataExportTest {
    /** θ = 1 − 0.75 t until t = 4/3, and then it slides with α = 0.625. */
    private static final Project SLIDER = Project.read("""
            title = '\\input{x} & 100%'
            [states]
            "θ" = 1
            [controls]
            u = { value = 0.25 }
            [dynamics]
            "θ" = "u - sign(θ)"
            [simulation]
            horizon = 2
            steps = 5
            """, null);

    /** It falls for 1 s and stops dead. */
    private static final Project DROP = Project.read("""
            [states]
            z = 5
            v = 0
            [mechanics]
            coordinates = { z = "v" }
            kinetic_energy = "v^2/2"
            potential_energy = "10*z"
            contacts = [{ name = "=1+1", gap = "z" }]
            [simulation]
            horizon = 1.7
            steps = 3
            """, null);

    @TempDir
    Path folder;

    private Path write(String name, Project project, Options options) throws IOException {
        Path file = folder.resolve(name);
        DataExport.write(file, project, Simulator.simulate(project.system(), Monitor.NONE), options, Monitor.NONE);
        return file;
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void resampledColumnsFollowTheClosedFormInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        List<String> lines;
        try {
            lines = Files.readAllLines(
                    write("a.csv", SLIDER, new Options(5, List.of("θ", "u", "alpha_1", "lambda_p_1"), false)));
        } finally {
            Locale.setDefault(usual);
        }

        assertThat(lines).hasSize(6).first().isEqualTo("t,θ,u,alpha_1,lambda_p_1");
        assertThat(numbers(lines.get(2))).containsExactly(new double[] {0.5, 0.625, 0.25, 1, 0.625}, within(1e-13));
        assertThat(numbers(lines.get(5))).containsExactly(new double[] {2, 0, 0.25, 0.625, 0}, within(1e-13));
    }

    @Test
    void everyFormatHoldsTheSolversOwnDoubles() throws IOException {
        Result result = Simulator.simulate(SLIDER.system(), Monitor.NONE);
        List<String> csv = Files.readAllLines(write("a.csv", SLIDER, Options.DEFAULT));
        JsonNode json = new ObjectMapper()
                .readTree(write("a.json", SLIDER, Options.DEFAULT).toFile());
        try (MatFile mat =
                Mat5.readFromFile(write("a.mat", SLIDER, Options.DEFAULT).toFile())) {
            for (int row = 0; row <= result.trajectory().elements(); row++) {
                assertThat(List.of(
                                numbers(csv.get(row + 1))[1],
                                json.get("states").get("θ").get(row).asDouble(),
                                mat.getMatrix("theta").getDouble(row)))
                        .containsOnly(result.trajectory().state(row, 0));
                assertThat(json.get("quantities").get("alpha_1").get(row).asDouble())
                        .isEqualTo(mat.getMatrix("alpha_1").getDouble(row));
            }
            assertThat(mat.getStruct("result").getMatrix("switch_times").getDouble(0))
                    .isCloseTo(4.0 / 3, within(1e-13));
        }
    }

    @Test
    void aJumpIsTwoRowsWithOneTime() throws IOException {
        List<double[]> impact = Files.readAllLines(write("a.csv", DROP, new Options(0, List.of("v"), false))).stream()
                .skip(1)
                .map(DataExportTest::numbers)
                .filter(row -> Math.abs(row[0] - 1) < 1e-9)
                .toList();

        assertThat(impact).hasSize(2);
        assertThat(impact.get(0)).containsExactly(new double[] {impact.get(1)[0], -10}, within(1e-12));
        assertThat(impact.get(1)[1]).isCloseTo(0, within(1e-12));
    }

    @Test
    void usersTextStaysText() throws IOException {
        assertThat(Files.readString(write("a.csv", DROP, new Options(0, List.of(), true))))
                .endsWith(",'=1+1,impact\n");
        assertThat(Files.readString(write("a.tex", SLIDER, Options.DEFAULT)))
                .doesNotContain("\\input", " 100%")
                .contains("{\\backslash}\\text{input}", "{\\theta}(0) = 1");
    }

    @Test
    void inAMatFileNoNameIsTakenFromItsOwnerAndNoCharacterIsTwo() throws IOException {
        Project project = Project.read("title = '𝜇 😀 é'\n[states]\n'θ' = 1\ntheta = 2\n[dynamics]\ntheta = 0", null);
        try (MatFile mat =
                Mat5.readFromFile(write("a.mat", project, Options.DEFAULT).toFile())) {
            assertThat(mat.getMatrix("theta").getDouble(0)).isEqualTo(2);
            assertThat(mat.getMatrix("theta_2").getDouble(0)).isEqualTo(1);
            assertThat(mat.getStruct("result").getChar("title").getString()).isEqualTo("μ [U+1F600] é");
            assertThat(mat.getStruct("result").getCell("quantities").getChar(0).getString())
                    .isEqualTo("θ");
            assertThat(mat.getStruct("result").getCell("variables").getChar(0).getString())
                    .isEqualTo("theta_2");
        }
        try (MatFile mat = Mat5.readFromFile(
                write("b.mat", project, new Options(0, List.of("θ"), false)).toFile())) {
            assertThat(mat.getMatrix("theta_2").getDouble(0)).isEqualTo(1);
        }
    }

    @Test
    void matlabNamesAreValidAndDistinct() {
        Set<String> taken = new HashSet<>();
        assertThat(List.of("ω₁", "omega1", "Λ", "größe", "_a", "end"))
                .map(name -> MatNames.identifier(name, taken))
                .containsExactly("omega1", "omega1_2", "Lambda", "grose", "x_a", "xend");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.json", "a.json.gz", "a.mat", "a.tex"})
    void aCancelledExportKeepsTheOldFile(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Result result = Simulator.simulate(SLIDER.system(), Monitor.NONE);
        Monitor cancelled = new Monitor() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };

        assertThatThrownBy(() -> DataExport.write(file, SLIDER, result, Options.DEFAULT, cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }
}
