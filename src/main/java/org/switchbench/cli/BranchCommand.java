package org.switchbench.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Charts;
import org.switchbench.figure.study.BranchCharts;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "branch",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Follow a periodic orbit in a parameter, and name its bifurcations.",
        footer = {
            "%nThe chart is the branch; a name such as belt.period.pdf or belt.multipliers.pdf asks for those.",
            "%nExample:",
            "  switchbench study branch stick-slip belt --to 1.5 --sweep 60 --out belt.pdf"
        })
final class BranchCommand extends StudyCommand {
    @Parameters(index = "1", paramLabel = "NAME", description = "A parameter.")
    String name = "";

    @Option(names = "--from", paramLabel = "X", description = "Where the orbit is found (default: its value).")
    @Nullable
    Double from;

    @Option(names = "--to", paramLabel = "X", description = "How far it is followed (default: its min or max).")
    @Nullable
    Double to;

    @Option(names = "--doublings", paramLabel = "N", description = "Follow the doubled orbits too, N times over.")
    int doublings;

    @Option(
            names = "--quantity",
            paramLabel = "NAME",
            description = "A quantity or a measure to watch (default: the first state).")
    @Nullable
    String quantity;

    @Option(names = "--marks", paramLabel = "WHICH", description = "extrema (the default), switches or strobe.")
    Sweep.Marks marks = Sweep.Marks.EXTREMA;

    @Option(names = "--sweep", paramLabel = "N", description = "Draw the branch over a sweep of N runs.")
    @Nullable
    Integer runs;

    private @Nullable Sweep behind;

    BranchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Study run(Project project, Monitor monitor) {
        BranchStudy.Plan usual = BranchStudy.Plan.of(project, name);
        BranchStudy.Plan plan = new BranchStudy.Plan(
                name,
                requireNonNullElse(from, usual.from()),
                requireNonNullElse(to, usual.to()),
                requireNonNullElse(quantity, usual.quantity()),
                marks,
                doublings);
        if (runs != null) {
            double settling = Sweep.Plan.of(project, name).settling();
            behind = Sweep.run(
                    project,
                    new Sweep.Plan(name, plan.from(), plan.to(), runs, plan.quantity(), settling, marks),
                    monitor);
        }
        return BranchStudy.run(project, plan, null, monitor);
    }

    @Override
    Map<String, Charts> charts(Study study, Theme theme) {
        return BranchCharts.of((BranchStudy) study, behind, theme);
    }
}
