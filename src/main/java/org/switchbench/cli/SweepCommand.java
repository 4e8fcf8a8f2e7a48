package org.switchbench.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Simulate over a range of one value, for a bifurcation diagram or overlaid runs.",
        footer = {
            "%nBy default the value goes from its min to its max.",
            "%nThe chart is the bifurcation diagram; a name such as belt.runs.pdf asks for the overlaid runs.",
            "%nExample:",
            "  switchbench study sweep stick-slip belt --quantity v --out belt.pdf --out belt.runs.pdf"
        })
final class SweepCommand extends StudyCommand {
    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "A parameter, or a state whose initial value is varied.")
    String name = "";

    @Mixin
    RangeOptions range = new RangeOptions();

    @Option(names = "--count", paramLabel = "N", description = "The number of runs (default: 101).")
    @Nullable
    Integer count;

    @Option(
            names = "--settling",
            paramLabel = "SHARE",
            description = "The share of each run that gives no marks (default: 0.5).")
    @Nullable
    Double settling;

    @Option(
            names = "--continued",
            description = "Start each run where the last ended, there and back, to show hysteresis.")
    boolean continued;

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Study run(Project project, Monitor monitor) {
        Sweep.Plan usual = Sweep.Plan.of(project, name);
        Sweep.Plan plan = new Sweep.Plan(
                name,
                requireNonNullElse(range.from, usual.from()),
                requireNonNullElse(range.to, usual.to()),
                requireNonNullElse(count, usual.count()),
                requireNonNullElse(range.quantity, usual.quantity()),
                requireNonNullElse(settling, usual.settling()),
                requireNonNullElse(range.marks, usual.marks()),
                continued);
        return Sweep.run(project, plan, monitor);
    }
}
