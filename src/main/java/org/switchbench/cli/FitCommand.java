package org.switchbench.cli;

import org.switchbench.fit.Fitter;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import picocli.CommandLine.Command;

@Command(
        name = "fit",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Fit a project's unknowns to its measurements, and report their standard errors.",
        footer = {
            "%nExamples:",
            "  switchbench fit ring-down",
            "  switchbench fit rig.toml --set 'fit.unknowns=[\"k\", \"f\"]' --out fit.json --out fit.pdf"
        })
final class FitCommand extends SolveCommand {
    FitCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    String memoryAdvice() {
        return "use fewer measurements or unknowns";
    }

    @Override
    Result solve(Project project, Monitor monitor) {
        return Fitter.fit(project.system(), monitor);
    }
}
