package org.switchbench.cli;

import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "orbit",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Find the periodic orbit nearest to where the simulation ends, with its multipliers.",
        footer = {
            "%nExamples:",
            "  switchbench orbit stick-slip",
            "  switchbench orbit irma --out cycle.csv --out cycle.plane.pdf"
        })
final class OrbitCommand extends SolveCommand {
    @Option(
            names = "--near",
            paramLabel = "TIME",
            description = "Start from this time of the simulation, not from its end.")
    @Nullable
    Double near;

    OrbitCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Result solve(Project project, Monitor monitor) {
        double horizon = project.model().simulation().horizon();
        if (near != null && !(near >= 0 && near <= horizon)) {
            throw Refusal.of("--near must be from 0 to the horizon, " + Notation.number(horizon, 8));
        }
        return OrbitSearch.find(project.system(), near == null ? horizon : near, monitor);
    }
}
