package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.export.ResultJson;
import org.switchbench.expr.Lists;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What simulating and optimising share: reading, repeating, reporting and writing files. */
abstract class SolveCommand implements Callable<Integer> {
    private static final int MOST_REPEATS = 1_000_000;

    @Mixin
    ProjectOptions input = new ProjectOptions();

    @Option(names = "--json", description = "Print the result as JSON, and nothing else, on standard output.")
    boolean json;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Solve N times from scratch, and report the median time.")
    int repeat = 1;

    @Mixin
    ResultFiles files = new ResultFiles();

    final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract Result solve(Project project, Monitor monitor);

    /** Adds to the last result what is neither timed nor repeated. */
    Result complete(Project project, Result result, Monitor monitor) {
        return result;
    }

    boolean optimises() {
        return false;
    }

    /** What makes the problem smaller. */
    String memoryAdvice() {
        return "use fewer steps or a shorter horizon";
    }

    /** Reads what the solver needs beside the project, and returns the files that it came from. */
    List<Path> prepare() throws IOException {
        return List.of();
    }

    @Override
    public Integer call() throws IOException {
        if (repeat < 1 || repeat > MOST_REPEATS) {
            throw Refusal.of("--repeat must be from 1 to " + MOST_REPEATS + ", not " + repeat);
        }
        Project project = input.read(terminal);
        files.check(project, Lists.join(input.inputs(), prepare()), optimises());
        Result result;
        boolean lost = false;
        try {
            result = input.solve(project, () -> repeated(project));
        } catch (OutOfMemoryError full) {
            String message = "There is not enough memory; " + memoryAdvice() + ", or " + Cli.MORE_MEMORY + ".";
            result = Unstarted.result(project.system(), Status.FAILED, message);
            lost = true;
        }
        report(project, result);
        if (result.status() != Status.CANCELLED && !lost) {
            files.write(project, result, terminal);
        }
        return result.status() == Status.SOLVED ? Cli.SOLVED : Cli.UNSOLVED;
    }

    private void report(Project project, Result result) throws IOException {
        if (json) {
            terminal.json(out -> ResultJson.write(out, project, result));
        } else {
            terminal.print(ResultSummary.of(project, result));
        }
        if (json && result.status() != Status.SOLVED) {
            terminal.note(result.status().keyword() + ": " + result.message());
        }
    }

    private Result repeated(Project project) {
        Monitor monitor = terminal.start();
        double[] seconds = new double[repeat];
        // Only the last result is kept, so that repeating a long run needs no more memory than one.
        for (int run = 0; run < repeat - 1 && !monitor.cancelled(); run++) {
            seconds[run] = solve(project, monitor).seconds();
        }
        Result last = solve(project, monitor);
        seconds[repeat - 1] = last.seconds();
        return monitor.cancelled() ? last : complete(project, last.withSeconds(median(seconds)), monitor);
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
