package org.switchbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.OrderStudy;
import org.switchbench.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "order",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Fit each method's order from its error against step size, with and without FESD.",
        footer = {"%nExample:", "  switchbench study order irma --set simulation.horizon=100 --out order.pdf"})
final class OrderCommand extends StudyCommand {
    @Option(
            names = "--schemes",
            paramLabel = "NAME",
            split = ",",
            description = "radau-iia, gauss-legendre (default: both).")
    List<Scheme> schemes = new ArrayList<>();

    @Option(names = "--stages", paramLabel = "N", split = ",", description = "Numbers of stages (default: 1,2,3,4).")
    List<Integer> stages = new ArrayList<>();

    @Option(
            names = "--steps",
            paramLabel = "N",
            split = ",",
            description = "Numbers of steps (default: to suit the model).")
    List<Integer> steps = new ArrayList<>();

    OrderCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Study run(Project project, Monitor monitor) {
        OrderStudy.Plan usual = OrderStudy.Plan.of(project);
        OrderStudy.Plan plan = new OrderStudy.Plan(
                usual.horizon(),
                schemes.isEmpty() ? usual.schemes() : schemes,
                stages.isEmpty() ? usual.stages() : stages,
                steps);
        return OrderStudy.run(project, plan, monitor);
    }
}
