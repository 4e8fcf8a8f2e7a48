package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.export.store.RunStore;
import org.switchbench.project.Project;
import org.switchbench.project.Sample;
import org.switchbench.project.SignalFiles;
import org.switchbench.result.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Write data, pictures or films from a saved result, without solving again.",
        footer = {"%nExample:", "  switchbench export swing.json --out swing.csv --out swing.strobe.pdf"})
final class ExportCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "RESULT",
            description = "A .json file from --out, a project with kept runs, or a sample that comes with a result.")
    String file = "";

    @Mixin
    ResultFiles files = new ResultFiles();

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Sample> sample = ProjectOptions.sample(file, List.of());
        SavedResult saved = sample.isEmpty()
                ? OutputNames.extension(Path.of(file)).equals("toml") ? kept() : ResultJson.read(Path.of(file))
                : ResultJson.bundled(sample.get()).orElseThrow(this::unsolved);
        List<Path> inputs = new ArrayList<>(
                SignalFiles.named(saved.project().text(), saved.project().folder())
                        .values());
        if (sample.isEmpty()) {
            inputs.add(Path.of(file));
        }
        files.check(saved.project(), inputs, saved.result().control() != null);
        terminal.print(ResultSummary.of(saved.project(), saved.result()));
        files.write(saved.project(), saved.result(), terminal);
        return saved.result().status() == Status.SOLVED ? Cli.SOLVED : Cli.UNSOLVED;
    }

    /** The run that the window had in front when the project was saved, under the project's view as it is now. */
    private SavedResult kept() throws IOException {
        Path folder = RunStore.beside(Path.of(file));
        if (!Files.isDirectory(folder)) {
            throw unsolved();
        }
        ProjectOptions input = new ProjectOptions();
        input.file = file;
        Project project = input.read(terminal);
        RunStore.Found found = new RunStore().read(folder);
        found.problems().forEach(problem -> terminal.note("warning: " + problem));
        return found.work()
                .front(project)
                .map(run -> new SavedResult(project, run.result()))
                .orElseThrow(() -> Refusal.of("no run in " + folder + " answers " + file
                        + " as it is now; give --out to simulate or optimize instead"));
    }

    private Refusal unsolved() {
        return Refusal.of(file + " is a project, not a saved result; give --out to simulate or optimize instead");
    }
}
