package org.switchbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.ReformulationStudy.Plan;
import org.switchbench.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reformulation",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Time Heaviside's reformulation against Stewart's on grids of several sizes.",
        footer = {"%nExample:", "  switchbench study reformulation turbo-car --grids 10,20,30 --out forms.pdf"})
final class ReformulationCommand extends StudyCommand {
    @Option(
            names = "--grids",
            paramLabel = "N",
            split = ",",
            description =
                    "Numbers of control intervals, or of steps without optimal control (default: around the project's).")
    List<Integer> sizes = new ArrayList<>();

    ReformulationCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Study run(Project project, Monitor monitor) {
        return ReformulationStudy.run(project, sizes.isEmpty() ? Plan.of(project) : new Plan(sizes), monitor);
    }
}
