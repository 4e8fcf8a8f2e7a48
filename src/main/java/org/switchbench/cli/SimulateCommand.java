package org.switchbench.cli;

import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.GlobalError;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Simulate a project, finding every switch.",
        footer = {
            "%nExamples:",
            "  switchbench simulate irma",
            "  switchbench simulate stick-slip --set parameters.belt=0.4 --out run.csv --out plots.pdf"
        })
final class SimulateCommand extends SolveCommand {
    @Option(
            names = "--sensitivity",
            description = "Add the final state's derivatives with respect to the initial state and the parameters.")
    boolean sensitivity;

    SimulateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Result solve(Project project, Monitor monitor) {
        return Simulator.of(project.system()).run(Request.of(project.system()).withSensitivity(sensitivity), monitor);
    }

    @Override
    Result complete(Project project, Result result, Monitor monitor) {
        return GlobalError.estimate(Simulator.of(project.system()), Request.of(project.system()), result, monitor);
    }
}
