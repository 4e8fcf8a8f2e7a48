package org.switchbench.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.control.Optimizer;
import org.switchbench.project.Fixtures;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

class ResultJsonTest {
    @TempDir
    Path folder;

    private static Project sample(String name) {
        return Project.read(Samples.find(name).orElseThrow().text(), null);
    }

    private Path save(String name, Project project, Result result) throws IOException {
        Path file = folder.resolve(name);
        DataExport.write(file, project, result, DataExport.Options.DEFAULT, Monitor.NONE);
        return file;
    }

    @ParameterizedTest
    @CsvSource({"entering-sliding,a.json", "thrown-block,a.json", "bouncing-ball,a.json.gz", "turbo-car,a.json"})
    void aSavedResultComesBackToTheLastBit(String name, String file) throws IOException {
        Project project = sample(name);
        Result result = project.model().optimalControl() != null
                ? Optimizer.optimize(project.system(), null, Monitor.NONE)
                : Simulator.of(project.system())
                        .run(Request.of(project.system()).withSensitivity(true), Monitor.NONE);

        SavedResult saved = ResultJson.read(save(file, project, result));

        assertThat(saved.project().text()).isEqualTo(project.text());
        assertThat(saved.result())
                .usingRecursiveComparison()
                .ignoringFields("trajectory")
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(result);
        for (DataExport.Options options :
                List.of(DataExport.Options.DEFAULT, new DataExport.Options(97, List.of(), false))) {
            assertThat(DataExport.preview(saved.project(), saved.result(), options, Integer.MAX_VALUE))
                    .isEqualTo(DataExport.preview(project, result, options, Integer.MAX_VALUE));
        }
        int end = result.trajectory().elements();
        assertThat(saved.result().trajectory().numericalTime(end))
                .isEqualTo(result.trajectory().numericalTime(end));
    }

    @Test
    void aDamagedFileIsRefusedWithItsCause() throws IOException {
        Project project = sample("crossing");
        Path file = save("a.json", project, Simulator.simulate(project.system(), Monitor.NONE));
        String good = Files.readString(file);
        Map<String, String> damaged = Map.of(
                good.substring(0, good.length() / 2),
                "cut short",
                "[1, 2]",
                "not a Switchbench result",
                good.replace("\"format\": 1", "\"format\": 2"),
                "newer format",
                good.replace("\"dense\"", "\"other\""),
                "no dense output",
                good.replace("\"x\": [-1.0,", "\"x\": ["),
                "'states.x' has",
                good.replace("\"sides\": [\"negative\"]", "\"sides\": []"),
                "does not fit",
                good.replace("[states]", "[stats]"),
                "the project in");

        for (Map.Entry<String, String> entry : damaged.entrySet()) {
            Files.writeString(file, entry.getKey());
            assertThatThrownBy(() -> ResultJson.read(file))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(entry.getValue());
        }
    }

    @Test
    void aResultStillFitsAfterChangesToTheViewButNotToTheModel() {
        Project project = sample("crossing");
        assertThat(project.posesSameProblem(
                        project.with(List.of("view.x=x", "title=Other")).text()))
                .isTrue();
        assertThat(project.posesSameProblem(
                        project.with(List.of("parameters.jump=0.5")).text()))
                .isFalse();
    }

    @Test
    void firingsTiesAndUnknownsComeBack() throws IOException {
        Project project = Project.read(Fixtures.EVENT_KEYS, null);
        Result result = Simulator.simulate(project.system(), Monitor.NONE);
        SavedResult saved = ResultJson.read(save("a.json", project, result));
        assertThat(saved.result().trajectory().jumps())
                .isNotEmpty()
                .isEqualTo(result.trajectory().jumps());
        assertThat(saved.result().switches()).isEqualTo(result.switches());
        DataExport.Options all = new DataExport.Options(0, List.of("x", "n", "w", "on", "wave"), false);
        assertThat(DataExport.preview(saved.project(), saved.result(), all, Integer.MAX_VALUE))
                .isEqualTo(DataExport.preview(project, result, all, Integer.MAX_VALUE));
    }
}
