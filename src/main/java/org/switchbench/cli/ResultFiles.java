package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.switchbench.export.DataExport;
import org.switchbench.project.Project;
import org.switchbench.result.Result;
import picocli.CommandLine.Option;

/** The files to make from a result, and how. */
final class ResultFiles {
    private static final List<String> DATA = List.of("csv", "json", "json.gz", "mat", "tex");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = {
                "Write a file; the extension picks the format. Repeatable.",
                "Data: .csv, .switches.csv, .json, .json.gz, .mat. Equations: .tex."
            })
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--resample",
            paramLabel = "N",
            description = "Write data at N evenly spaced times instead of on the solver's grid.")
    int samples;

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = "The quantities to write as data, such as x,u,alpha_1 (default: all).")
    List<String> columns = new ArrayList<>();

    /** Refuses, before the solve, what could not be written after it. */
    void check() throws IOException {
        OutputNames.check(files, DATA);
        for (Path file : files) {
            options(file);
        }
    }

    void write(Project project, Result result, Terminal terminal) throws IOException {
        for (Path file : files) {
            DataExport.write(file, project, result, options(file), terminal.start());
            terminal.note("Wrote " + file);
        }
    }

    private DataExport.Options options(Path file) {
        try {
            return new DataExport.Options(
                    samples,
                    columns,
                    OutputNames.content(file, List.of("switches")).isPresent());
        } catch (IllegalArgumentException invalid) {
            throw Refusal.of("--resample: " + invalid.getMessage());
        }
    }
}
