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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "branch",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Follow a periodic orbit in a parameter, and name its bifurcations.",
        footer = {
            "%nThe orbit is found at --from (default: the parameter's value), and followed to --to (default: its min or max).",
            "%nThe chart is the branch; a name such as belt.period.pdf or belt.multipliers.pdf asks for those.",
            "%nExample:",
            "  switchbench study branch stick-slip belt --to 1.5 --sweep 60 --out belt.pdf"
        })
final class BranchCommand extends StudyCommand {
    @Parameters(index = "1", paramLabel = "NAME", description = "A parameter.")
    String name = "";

    @Mixin
    RangeOptions range = new RangeOptions();

    @Option(names = "--doublings", paramLabel = "N", description = "Follow the doubled orbits too, N times over.")
    int doublings;

    @Option(names = "--sweep", paramLabel = "N", description = "Draw the branch over a sweep of N runs.")
    @Nullable
    Integer runs;

    private @Nullable Sweep behind;

    BranchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Study run(Project project, Monitor monitor) {

        Sweep.Marks marks = requireNonNullElse(range.marks, Sweep.Marks.EXTREMA);
        BranchStudy.Plan usual = BranchStudy.Plan.of(project, name);
        BranchStudy.Plan plan = new BranchStudy.Plan(
                name,
                requireNonNullElse(range.from, usual.from()),
                requireNonNullElse(range.to, usual.to()),
                requireNonNullElse(range.quantity, usual.quantity()),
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
