package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.Optimizer;
import org.switchbench.control.verify.Player;
import org.switchbench.export.ResultJson;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        abbreviateSynopsis = true,
        sortOptions = false,
        aliases = "optimise",
        description = "Solve a project's optimal control problem, and verify the answer by playing it.",
        footer = {
            "%nExamples:",
            "  switchbench optimize turbo-car",
            "  switchbench optimize cart-pole --set parameters.friction=1 --out swing.json --out swing.mp4"
        })
final class OptimizeCommand extends SolveCommand {
    @Option(names = "--warm-start", paramLabel = "RESULT", description = "Start from a saved result.")
    @Nullable
    Path warmStartFile;

    @Option(names = "--feedback", description = "Add a feedback law, even if the optimum plays without one.")
    boolean feedback;

    private @Nullable Result warmStart;

    OptimizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Path> prepare() throws IOException {
        if (warmStartFile == null) {
            return List.of();
        }
        warmStart = ResultJson.read(warmStartFile).result();
        return List.of(warmStartFile);
    }

    @Override
    boolean optimises() {
        return true;
    }

    @Override
    String memoryAdvice() {
        return "use fewer intervals, elements or stages in [optimal_control]";
    }

    @Override
    Result solve(Project project, Monitor monitor) {
        return Optimizer.optimize(project.system(), warmStart, monitor);
    }

    @Override
    Result complete(Project project, Result result, Monitor monitor) {
        return feedback ? Player.withFeedback(project.system(), result, monitor) : result;
    }
}
