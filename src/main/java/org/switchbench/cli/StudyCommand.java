package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.switchbench.export.PictureFormat;
import org.switchbench.export.Pictures;
import org.switchbench.export.StudyExport;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Charts;
import org.switchbench.figure.study.StudyCharts;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the studies share: reading the project, reporting, and writing tables and charts. */
abstract class StudyCommand implements Callable<Integer> {
    @Mixin
    ProjectOptions input = new ProjectOptions();

    @Option(names = "--json", description = "Print every run as JSON, and nothing else, on standard output.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the table as .csv or .json, or the chart as .pdf, .svg or .png. Repeatable.")
    List<Path> files = new ArrayList<>();

    @Mixin
    PictureOptions picture = new PictureOptions();

    private final Terminal terminal;

    @Command(
            name = "study",
            synopsisSubcommandLabel = "STUDY",
            commandListHeading = "%nStudies:%n",
            description = "Compare many solves of one project: order, reformulation, sweep or branch.")
    static final class Group {}

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine parser(Terminal terminal) {
        return new CommandLine(new Group())
                .addSubcommand(new OrderCommand(terminal))
                .addSubcommand(new ReformulationCommand(terminal))
                .addSubcommand(new SweepCommand(terminal))
                .addSubcommand(new BranchCommand(terminal));
    }

    abstract Study run(Project project, Monitor monitor);

    Map<String, Charts> charts(Study study, Theme theme) {
        return StudyCharts.charts(study, theme);
    }

    @Override
    public Integer call() throws IOException {
        Project project = input.read(terminal);
        OutputNames.check(files, List.of("csv", "json", "pdf", "svg", "png"), input.inputs());
        for (Path file : files) {
            PictureFormat.of(file).ifPresent(format -> Refusal.check(() -> format.check(picture.page())));
        }
        Monitor monitor = terminal.start();
        Study study = input.solve(project, () -> run(project, monitor));
        if (json) {
            terminal.json(out -> StudyExport.json(out, study));
        } else {
            TextTable table = new TextTable(4).add(study.overview().columns());
            study.overview().rows().forEach(table::add);
            String rows = study.overview().rows().isEmpty() ? "" : table.toString();
            terminal.print(study.title() + "\n" + rows + String.join("\n", study.summary()) + "\n");
        }
        for (Path file : monitor.cancelled() ? List.<Path>of() : files) {
            write(file, study);
            terminal.note("Wrote " + file);
        }
        return study.complete() ? Cli.SOLVED : Cli.UNSOLVED;
    }

    private void write(Path file, Study study) throws IOException {
        if (Pictures.handles(file)) {
            Map<String, Charts> charts = charts(study, new Theme(picture.style, 1));
            String name = OutputNames.content(file, charts.keySet())
                    .orElse(charts.keySet().iterator().next());
            Pictures.write(file, Objects.requireNonNull(charts.get(name)), picture.page());
        } else {
            StudyExport.write(file, study);
        }
    }
}
