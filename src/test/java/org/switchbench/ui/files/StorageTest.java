package org.switchbench.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.export.DataExport;
import org.switchbench.export.ResultJson;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Simulator;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.MarkingSolvers;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.ScriptedDialogs;
import org.switchbench.ui.state.Threads;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.state.Workbenches;

class StorageTest {
    private static final String TEXT = Workbenches.CROSSING;

    @TempDir
    Path folder;

    private Path file;
    private Desk desk;

    /** What one window has, without the window. */
    private record Desk(
            Workbench workbench, Document document, ScriptedDialogs dialogs, Storage storage, Opener opener) {
        void append(String line) {
            document.edit("Append", text -> text + line);
        }
    }

    private Desk start() {
        Workbench workbench = Workbenches.on(
                new Threads(Runnable::run, Runnable::run), folder.resolve("settings"), new MarkingSolvers());
        Storage storage = new Storage(workbench);
        return new Desk(
                workbench,
                workbench.document(),
                (ScriptedDialogs) workbench.dialogs(),
                storage,
                new Opener(workbench, storage));
    }

    @BeforeEach
    void openAFile() throws IOException {
        file = Files.writeString(folder.resolve("model.toml"), TEXT);
        desk = start();
        desk.opener.open(file);
    }

    @AfterEach
    void close() {
        desk.storage.close();
    }

    private Path openWithSignal() throws IOException {
        Path data = Files.writeString(folder.resolve("f.csv"), "0,1\n");
        desk.opener.open(Files.writeString(file, TEXT + "[signals]\nf = { file = \"f.csv\" }\n"));
        return data;
    }

    private double signal() {
        return desk.document.project().model().signals().get(0).values().get(0).value();
    }

    @Test
    void aSignalsFileIsFollowedWhenItChangesGoesAndComesBack() throws IOException {
        Path data = openWithSignal();
        Files.writeString(data, "0,20\n");
        desk.storage.checkOutsideChanges();
        assertThat(signal()).isEqualTo(20);

        Files.delete(data);
        desk.storage.checkOutsideChanges();
        assertThat(desk.document.broken()).isTrue();

        Files.writeString(data, "0,3\n");
        desk.storage.checkOutsideChanges();
        assertThat(signal()).isEqualTo(3);
        assertThat(desk.document.dirty()).isFalse();
    }

    @Test
    void savingElsewhereKeepsTheSameSignalFile() throws IOException {
        openWithSignal();
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.writeString(other.resolve("f.csv"), "0,99\n");
        desk.dialogs.files.add(other.resolve("copy.toml"));

        assertThat(desk.storage.saveAs()).isTrue();

        assertThat(other.resolve("copy.toml")).content().contains("file = \"../f.csv\"");
        assertThat(signal()).isEqualTo(1);
        assertThat(desk.document.dirty()).isFalse();
    }

    @Test
    void noInputIsOfferedForWriting() throws IOException {
        Path data = openWithSignal();
        Path result = folder.resolve("r.json");
        Project project = desk.document.project();
        DataExport.write(
                result,
                project,
                Simulator.simulate(project.system(), Monitor.NONE),
                DataExport.Options.DEFAULT,
                Monitor.NONE);
        desk.dialogs.files.addAll(List.of(data, file, result, result));

        assertThat(desk.storage.saveAs()).isFalse();
        assertThat(Outputs.choose(desk.workbench, "Export", "", List.of())).isEmpty();
        assertThat(Outputs.choose(desk.workbench, "Export", "", List.of())).contains(result);
        desk.opener.open(result);
        assertThat(Outputs.choose(desk.workbench, "Export", "", List.of())).isEmpty();

        assertThat(desk.dialogs.errors).hasSize(3).allMatch(error -> error.contains("would replace the input"));
    }

    private void restartAfterAKill() {
        desk.storage.abandon();
        desk = start();
    }

    @Test
    void savingWritesTheTextAndListsTheFileForTheNextStart() {
        desk.append("# more\n");
        assertThat(desk.storage.save()).isTrue();

        assertThat(file).hasContent(TEXT + "# more\n");
        assertThat(desk.document.dirty()).isFalse();
        assertThat(start().storage.recent().files()).containsExactly(file);
    }

    @Test
    void aSampleOpensAsACopyAndPlays() {
        desk.opener.open("stick-slip");
        assertThat(desk.workbench.cursor().playing()).isTrue();
        assertThat(desk.storage.save()).isFalse();

        desk.dialogs.files.add(folder.resolve("mine.toml"));
        assertThat(desk.storage.save()).isTrue();
        assertThat(folder.resolve("mine.toml"))
                .hasContent(Samples.find("stick-slip").orElseThrow().text());
        assertThat(desk.document.name()).isEqualTo("mine");
    }

    @Test
    void unsavedWorkIsLeftOnlyOnTheUsersWord() {
        desk.append("# more\n");
        desk.opener.newProject();
        desk.dialogs.answers.add("Cancel");
        desk.opener.open("relay");
        assertThat(desk.document.text()).isEqualTo(TEXT + "# more\n");

        desk.dialogs.answers.add("Save");
        desk.opener.newProject();
        assertThat(file).hasContent(TEXT + "# more\n");
        assertThat(desk.document.file()).isNull();
        assertThat(desk.document.broken()).isFalse();
    }

    @Test
    void aSaveThatFailsKeepsTheWorkOpen() {
        desk.opener.newProject();
        desk.append("# more\n");
        desk.dialogs.answers.add("Save");
        desk.dialogs.files.add(file.resolve("under-a-file.toml"));

        assertThat(desk.storage.mayLeave()).isFalse();
        assertThat(desk.dialogs.errors).hasSize(1);
        assertThat(desk.document.dirty()).isTrue();
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheDocumentAlone() throws IOException {
        desk.opener.open(folder.resolve("missing.toml"));
        desk.opener.open(Files.writeString(folder.resolve("other.json"), "[1, 2"));

        assertThat(desk.dialogs.errors).hasSize(2);
        assertThat(desk.document.file()).isEqualTo(file);
    }

    @Test
    void workIsOfferedBackAfterAKillAndUndoLeadsToTheSavedFile() {
        desk.append("# θ, and [broken\r\n[");
        restartAfterAKill();
        desk.dialogs.answers.add("Restore");

        assertThat(desk.storage.offerRecovery()).isTrue();
        assertThat(desk.document.text()).isEqualTo(TEXT + "# θ, and [broken\r\n[");
        assertThat(desk.document.file()).isEqualTo(file);
        assertThat(desk.document.dirty()).isTrue();
        desk.document.undo();
        assertThat(desk.document.dirty()).isFalse();
    }

    @Test
    void restoredWorkSurvivesASecondKillAndPostponing() {
        desk.opener.newProject();
        desk.append("# mine\n");
        for (String answer : List.of("Restore", "Later", "Restore")) {
            restartAfterAKill();
            desk.dialogs.answers.add(answer);
            desk.storage.offerRecovery();
            assertThat(desk.dialogs.questions).hasSize(1);
        }

        assertThat(desk.document.text()).endsWith("# mine\n");
        assertThat(desk.document.dirty()).isTrue();
    }

    @Test
    void nothingIsOfferedOfAWindowThatIsStillOpenOrHasSaved() {
        desk.append("# more\n");
        Desk second = start();
        second.storage.offerRecovery();
        desk.storage.save();
        desk.storage.abandon();
        second.storage.offerRecovery();

        assertThat(second.dialogs.questions).isEmpty();
    }

    @Test
    void aChangeOutsideIsLoadedWhenThereIsNothingToLose() throws IOException {
        Files.writeString(file, TEXT + "# theirs\n");
        desk.storage.checkOutsideChanges();

        assertThat(desk.document.text()).isEqualTo(TEXT + "# theirs\n");
        assertThat(desk.document.dirty()).isFalse();
        assertThat(desk.dialogs.questions).isEmpty();
    }

    @Test
    void aChangeOutsideAsksOnceWhenThereIsUnsavedWork() throws IOException {
        desk.append("# mine\n");
        Files.writeString(file, TEXT + "# theirs\n");
        desk.dialogs.answers.add("Reload");
        desk.storage.checkOutsideChanges();
        desk.storage.checkOutsideChanges();

        assertThat(desk.dialogs.questions).hasSize(1);
        assertThat(desk.document.text()).endsWith("# theirs\n");
        desk.document.undo();
        assertThat(desk.document.text()).endsWith("# mine\n");
    }

    @Test
    void savingNeverOverwritesAChangeThatWasNotSeen() throws IOException {
        desk.append("# mine\n");
        Files.writeString(file, TEXT + "# theirs\n");

        assertThat(desk.storage.save()).isFalse();
        assertThat(file).hasContent(TEXT + "# theirs\n");
    }

    @Test
    void aRemovedFileMakesTheDocumentUnsaved() throws IOException {
        Files.delete(file);
        desk.storage.checkOutsideChanges();
        assertThat(desk.document.dirty()).isTrue();

        desk.storage.save();
        assertThat(file).hasContent(TEXT);
    }

    @Test
    void aSavedResultOpensAsSavedAndSaveDoesNotWriteOverIt() throws IOException {
        Project project = Project.read(TEXT, null);
        Path saved = folder.resolve("answer.json");
        Result result = new MarkingSolvers().simulate(project.system(), false, Monitor.NONE);
        AtomicFile.write(saved, out -> ResultJson.write(out, project, result));
        desk.opener.open(saved);

        assertThat(desk.dialogs.errors).isEmpty();
        assertThat(desk.workbench.solves().run().kind()).isEqualTo(Run.Kind.SAVED);
        assertThat(desk.workbench.solves().stale()).isFalse();
        assertThat(desk.document.file()).isNull();
    }
}
