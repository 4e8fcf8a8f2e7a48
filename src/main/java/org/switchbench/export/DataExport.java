package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Writes a result's numbers, or its model's equations, in the format that a file's name asks for. */
public final class DataExport {
    public enum Format {
        CSV(".csv"),
        JSON(".json"),
        JSON_GZIP(".json.gz"),
        MAT(".mat"),
        LATEX(".tex");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        /** Whether {@link ResultJson#read} reads this format. */
        public boolean reopens() {
            return this == JSON || this == JSON_GZIP;
        }

        public static Optional<Format> of(Path file) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            return Arrays.stream(values())
                    .filter(format -> name.endsWith(format.extension))
                    .findFirst();
        }
    }

    /**
     * What to write. The constructor refuses a bad count with a message for the user.
     *
     * @param samples the number of evenly spaced times, or 0
     * @param columns names of quantities; none means all
     * @param switchTimes whether a CSV file lists the switches instead; the other formats always hold both
     * @param period the time between samples, or 0; with neither, data is written on the solver's grid
     */
    public record Options(int samples, List<String> columns, boolean switchTimes, double period) {
        public static final Options DEFAULT = new Options(0, List.of(), false);

        public Options {
            if (samples != 0 && (samples < 2 || samples > Grid.MOST_SAMPLES)) {
                throw new IllegalArgumentException(
                        "The number of samples must be from 2 to " + Grid.MOST_SAMPLES + ", not " + samples + ".");
            } else if (!(period >= 0 && Double.isFinite(period))) {
                throw new IllegalArgumentException("The sample period must be a positive number.");
            } else if (samples != 0 && period != 0) {
                throw new IllegalArgumentException("Give a number of samples or a sample period, not both.");
            }
            columns = List.copyOf(columns);
        }

        public Options(int samples, List<String> columns, boolean switchTimes) {
            this(samples, columns, switchTimes, 0);
        }

        private boolean resampled() {
            return samples > 0 || period > 0;
        }

        /** Refuses a period that gives too many samples of a run of this length. */
        @API(status = INTERNAL)
        public void requireFits(double duration) {
            if (period > 0 && duration / period >= Grid.MOST_SAMPLES) {
                throw new IllegalArgumentException("A sample period of " + Notation.number(period, 6)
                        + " gives more than " + Grid.MOST_SAMPLES + " samples; choose a longer one.");
            }
        }
    }

    private DataExport() {}

    /** A cancelled export throws a {@code CancellationException}. Then, as after any failure, the old file stays. */
    public static void write(Path file, Project project, Result result, Options options, Monitor monitor)
            throws IOException {
        Format format = Format.of(file)
                .orElseThrow(() -> new IOException(file + " must end in .csv, .json, .json.gz, .mat or .tex"));
        Columns columns = columns(project, result, options, monitor);
        AtomicFile.write(file, out -> {
            switch (format) {
                case CSV -> csv(out, columns, options, Integer.MAX_VALUE);
                case JSON -> ResultJson.write(out, project, columns, options.resampled());
                case JSON_GZIP -> {
                    try (OutputStream zipped = new GZIPOutputStream(out)) {
                        ResultJson.write(zipped, project, columns, options.resampled());
                    }
                }
                case MAT -> Mat.write(out, project.model().title(), columns);
                case LATEX -> out.write(ModelLatex.document(project).getBytes(StandardCharsets.UTF_8));
            }
            Columns.stopIfCancelled(monitor);
        });
    }

    /** Refuses, before anything is solved, a column that the result will not have. */
    public static void check(Project project, Options options) {
        SwitchedSystem system = project.system();
        Result none = Unstarted.result(system, Status.CANCELLED, "");
        Columns.choose(Readout.of(system, none), options.columns);
    }

    /** The heading and the first rows of the CSV file. */
    public static String preview(Project project, Result result, Options options, int rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            csv(out, columns(project, result, options, Monitor.NONE), options, rows);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Columns columns(Project project, Result result, Options options, Monitor monitor) {
        options.requireFits(result.trajectory().endTime());
        Readout readout = Readout.of(project.system(), result);
        return new Columns(
                readout,
                options.period > 0
                        ? Grid.every(result.trajectory(), options.period)
                        : new Grid(result.trajectory(), options.samples),
                Columns.choose(readout, options.columns),
                monitor);
    }

    private static void csv(OutputStream out, Columns columns, Options options, int rows) throws IOException {
        if (options.switchTimes) {
            Csv.switches(
                    out,
                    columns.readout().result().switches().stream().limit(rows).toList());
        } else {
            Csv.trajectory(out, columns, rows);
        }
    }
}
