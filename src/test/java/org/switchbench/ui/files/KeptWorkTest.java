package org.switchbench.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.model.Analysis;
import org.switchbench.model.KeyPath;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.state.ScriptedDialogs;
import org.switchbench.ui.state.Solvers;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Threads;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.state.Workbenches;

class KeptWorkTest {
    private static final String TEXT = Workbenches.CROSSING + """
            [controls]
            u = { min = -1, max = 1 }
            [signals]
            f = { file = "f.csv" }
            [optimal_control]
            horizon = 2
            running_cost = "u^2"
            """;

    @TempDir
    Path folder;

    private Path file;
    private Path store;
    private Workbench workbench;
    private Solves solves;
    private Storage storage;
    private ScriptedDialogs dialogs;

    @BeforeEach
    void openAFile() throws IOException {
        Files.writeString(folder.resolve("f.csv"), "0,1\n0.1,2.5e-7\n3,-4\n");
        file = Files.writeString(folder.resolve("model.toml"), TEXT);
        store = folder.resolve("model.runs");
        restart();
    }

    private void restart() {
        if (storage != null) {
            storage.close();
        }
        workbench = Workbenches.on(new Threads(Runnable::run, Runnable::run), folder.resolve("settings"), Solvers.FESD);
        solves = workbench.solves();
        dialogs = (ScriptedDialogs) workbench.dialogs();
        storage = new Storage(workbench);
        new Opener(workbench, storage).open(file);
    }

    @AfterEach
    void close() {
        storage.close();
    }

    private void setRate(double rate) {
        workbench.document().edit("Set", text -> TomlEditor.set(text, KeyPath.of("parameters", "a"), rate));
    }

    private void pinTwoAndSave() {
        solves.pin();
        setRate(2);
        solves.pin();
        assertThat(storage.save()).isTrue();
    }

    private List<String> names() {
        return solves.shelf().lineup().all().stream().map(run -> run.label()).toList();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(store)) {
            return files.sorted().toList();
        }
    }

    @Test
    void aRunIsUnsavedWorkUntilItIsSaved() {
        assertThat(storage.mayLeave()).isTrue();
        solves.optimize();
        assertThat(storage.mayLeave()).isFalse();
        assertThat(dialogs.questions).hasSize(1);
        storage.save();
        assertThat(storage.mayLeave()).isTrue();

        restart();
        assertThat(storage.mayLeave()).isTrue();
        assertThat(solves.run().analysis()).isEqualTo(Analysis.OPTIMUM);
        assertThat(solves.stale())
                .as("its signal was written in, and is still the same")
                .isFalse();
    }

    @Test
    void aRunWhoseModelWasChangedOutsideIsStaleAndNotDropped() throws IOException {
        solves.optimize();
        storage.save();
        Files.writeString(folder.resolve("f.csv"), "0,1\n0.1,2.6e-7\n3,-4\n");
        restart();
        assertThat(solves.run().analysis()).isEqualTo(Analysis.OPTIMUM);
        assertThat(solves.stale()).isTrue();
    }

    @Test
    void optimisingAgainKeepsTheOldOptimumUnlessItIsFoundAgain() {
        workbench.document().edit("Cost", text -> text.replace("u^2", "u^2 + a"));
        solves.optimize();
        solves.optimize();
        assertThat(solves.overlays()).isEmpty();
        setRate(2);
        solves.optimize();
        assertThat(names()).containsExactly("a = 2", "a = 4");
        assertThat(solves.shelf().lineup().overlaid()).isEmpty();
    }

    @Test
    void aProjectOpensWithoutItsRunsAndSaysSo() throws IOException {
        pinTwoAndSave();
        Files.move(store, folder.resolve("elsewhere"));
        restart();
        assertThat(solves.shelf().troubleProperty().get()).contains("model.runs", "missing");
        assertThat(solves.run().result().trajectory().finalState()[0]).isCloseTo(1.5, within(1e-9));
        assertThat(storage.save()).isTrue();
        assertThat(file).content().contains("model.runs");
    }

    @Test
    void aDamagedRunCostsOnlyItself() throws IOException {
        pinTwoAndSave();
        Path damaged = Files.writeString(files().get(1), "not a result");
        restart();
        assertThat(solves.shelf().troubleProperty().get())
                .contains(damaged.getFileName() + " in model.runs is damaged");
        assertThat(solves.overlays()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{\"format\": 1}", "{\"format\": 2, \"runs\": 7}"})
    void anIndexThatCannotBeReadIsReportedAndNeverWrittenOver(String index) throws IOException {
        pinTwoAndSave();
        List<Path> before = files();
        Files.writeString(store.resolve("index.json"), index);
        restart();
        assertThat(solves.shelf().troubleProperty().get()).contains(index.contains("2") ? "newer format" : "damaged");

        solves.pin();
        assertThat(storage.save()).isTrue();
        assertThat(files())
                .containsAll(before)
                .anySatisfy(kept -> assertThat(kept).hasBinaryContent(index.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aCopyGetsRunsOfItsOwnAndDeletedOnesLeaveNoTrace() throws IOException {
        pinTwoAndSave();
        List<Path> before = files();
        file = Files.copy(file, folder.resolve("copy.toml"));
        restart();
        assertThat(names()).containsExactly("a = 2", "a = 4");
        storage.save();
        assertThat(folder.resolve("copy.runs")).isNotEmptyDirectory();

        solves.overlays().clear();
        storage.save();
        assertThat(folder.resolve("copy.runs")).doesNotExist();
        assertThat(file).content().doesNotContain(".runs");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void runsThatCannotBeWrittenStayUnsavedButTheTextIsSaved() throws IOException {
        Files.writeString(store, "in the way");
        solves.pin();
        setRate(2);
        assertThat(storage.save()).isFalse();
        assertThat(dialogs.errors).singleElement().asString().contains("its runs were not", "not a folder");
        assertThat(file).content().contains("a = 2");
        assertThat(storage.mayLeave()).isFalse();
    }

    @Test
    void aPinnedSimulationKeepsItsErrorEstimate() {
        pinTwoAndSave();
        restart();
        assertThat(solves.run().kind()).isEqualTo(org.switchbench.ui.state.Run.Kind.SAVED);
        assertThat(solves.overlays())
                .allSatisfy(
                        run -> assertThat(run.result().estimate().finalError()).isLessThan(1e-8));
    }
}
