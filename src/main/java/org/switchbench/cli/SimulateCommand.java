package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.verify.Player;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.project.Project;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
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

    @Option(
            names = "--play",
            paramLabel = "RESULT",
            description = "Drive the model with a saved optimum or a sample's, and its feedback if it has any.")
    @Nullable
    Path played;

    @Option(names = "--open-loop", description = "Play without the feedback.")
    boolean openLoop;

    @Option(
            names = "--other",
            paramLabel = "N",
            description = "Play the Nth of the other optima that the result lists.")
    @Nullable
    Integer other;

    private @Nullable SavedResult saved;
    private @Nullable Simulator compiled;

    SimulateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Path> prepare() throws IOException {
        if (played == null && (openLoop || other != null)) {
            throw Refusal.of("--open-loop and --other need an optimum; give one with --play");
        } else if (played == null) {
            return List.of();
        } else if (sensitivity) {
            throw Refusal.of("--sensitivity is not available with --play");
        }
        Optional<Sample> sample = Files.exists(played) ? Optional.empty() : Samples.find(played.toString());
        if (sample.isPresent()) {
            saved = ResultJson.bundled(sample.get())
                    .orElseThrow(() -> Refusal.of("the sample " + sample.get().name()
                            + " comes with no result; save one with optimize --out"));
            return List.of();
        }
        saved = ResultJson.read(played);
        return List.of(played);
    }

    @Override
    Result solve(Project project, Monitor monitor) {
        if (saved != null) {
            Result optimum = Player.adapted(saved.result(), saved.project().model(), project.model());
            return other != null
                    ? Player.other(project.system(), optimum, other - 1, monitor)
                    : Player.play(project.system(), optimum, !openLoop, monitor);
        }
        return simulator(project).run(Request.of(project.system()).withSensitivity(sensitivity), monitor);
    }

    @Override
    Result complete(Project project, Result result, Monitor monitor) {
        return saved != null
                ? result
                : GlobalError.estimate(simulator(project), Request.of(project.system()), result, monitor);
    }

    /** The model is compiled once, for every run and the estimate. */
    private Simulator simulator(Project project) {
        if (compiled == null) {
            compiled = terminal.during("compiling", unused -> Simulator.of(project.system()));
        }
        return compiled;
    }
}
