package org.switchbench.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Spelling;
import org.switchbench.project.Samples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "samples",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "List the bundled samples, or print one to start a project from.",
        footer = {"%nExample:", "  switchbench samples stick-slip > mine.toml"})
final class SamplesCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The sample to print.")
    @Nullable
    String name;

    private final Terminal terminal;

    SamplesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String wanted = name;
        if (wanted == null) {
            TextTable table = new TextTable(1);
            Samples.all().forEach(sample -> table.add(List.of(sample.name(), sample.summary())));
            terminal.print(table.toString());
        } else {
            terminal.print(Samples.find(wanted)
                    .orElseThrow(() -> Refusal.of(
                            "there is no sample '" + wanted + "'" + Spelling.suggestion(wanted, Samples.names())))
                    .text());
        }
        return Cli.SOLVED;
    }
}
