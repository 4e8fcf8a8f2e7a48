package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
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
    @Parameters(paramLabel = "RESULT", description = "A .json file from --out, or a sample that comes with a result.")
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
        if (sample.isEmpty() && OutputNames.extension(Path.of(file)).equals("toml")) {
            throw unsolved();
        }
        SavedResult saved = sample.isEmpty()
                ? ResultJson.read(Path.of(file))
                : ResultJson.bundled(sample.get()).orElseThrow(this::unsolved);
        List<Path> inputs = new ArrayList<>(
                SignalFiles.named(saved.project().text(), saved.project().folder())
                        .values());
        if (sample.isEmpty()) {
            inputs.add(Path.of(file));
        }
        files.check(saved.project(), inputs);
        terminal.print(ResultSummary.of(saved.project(), saved.result()));
        files.write(saved.project(), saved.result(), terminal);
        return saved.result().status() == Status.SOLVED ? Cli.SOLVED : Cli.UNSOLVED;
    }

    private Refusal unsolved() {
        return Refusal.of(file + " is a project, not a saved result; give --out to simulate or optimize instead");
    }
}
