package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.DataExport;
import org.switchbench.export.ResultJson;
import org.switchbench.expr.Spelling;
import org.switchbench.model.ModelException;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Overrides;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.ProjectFiles;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
import org.switchbench.project.SignalFiles;
import org.switchbench.project.TextFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project that a command works on, and the place of any mistake in it. */
final class ProjectOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A project file, a saved result, or a sample's name.")
    String file = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a value for this run, as in simulation.steps=100 or parameters.mu=0.5. Repeatable.")
    List<String> settings = new ArrayList<>();

    private String written = "";
    private @Nullable Path folder;
    private final List<Path> inputs = new ArrayList<>();

    /** A file that exists, or else a sample. */
    static Optional<Sample> sample(String name, List<String> otherWords) {
        if (exists(name)) {
            return Optional.empty();
        }
        List<String> near = new ArrayList<>(otherWords);
        near.addAll(Samples.names());
        return Optional.of(Samples.find(name).orElseThrow(() -> {
            String hint = Spelling.suggestion(name, near);
            return Refusal.of("there is no file or sample '" + name + "'"
                    + (hint.isEmpty() ? "; 'switchbench samples' lists the samples" : hint));
        }));
    }

    private static boolean exists(String name) {
        try {
            return Files.exists(Path.of(name));
        } catch (InvalidPathException invalid) {
            return false;
        }
    }

    Project read(Terminal terminal) throws IOException {
        written = text(terminal);
        String text = placed(() -> overridden(written));
        Project project = placed(() -> terminal.during("reading", monitor -> Project.read(text, folder, monitor)));
        Stream.of(written, text)
                .forEach(version ->
                        inputs.addAll(SignalFiles.named(version, folder).values()));
        if (!project.warnings().isEmpty()) {
            terminal.note(describe(text, project.warnings()));
        }
        return project;
    }

    /** The files that were read, and any that a setting has put aside. */
    List<Path> inputs() {
        return List.copyOf(inputs);
    }

    private String text(Terminal terminal) throws IOException {
        Optional<Sample> sample = sample(file, List.of());
        if (sample.isPresent()) {
            return sample.get().text();
        }
        Path path = Path.of(file);
        folder = SignalFiles.folderOf(path);
        inputs.add(path);
        if (DataExport.Format.of(path).filter(DataExport.Format::reopens).isPresent()) {
            return ResultJson.read(path).project().text();
        }
        TextFile loaded = ProjectFiles.load(path);
        if (!loaded.note().isEmpty()) {
            terminal.note("warning: " + loaded.note());
        }
        return loaded.text();
    }

    private String overridden(String text) {
        String changed = text;
        for (String setting : settings) {
            try {
                changed = Overrides.apply(changed, List.of(setting));
            } catch (ProjectException mistake) {
                if (mistake.text().equals(setting)) {
                    throw Refusal.verbatim(Excerpt.unplaced("--set " + setting, mistake.diagnostics()));
                }
                throw mistake;
            }
        }
        return changed;
    }

    /** Runs a solver, which may yet refuse the model. */
    <T> T solve(Project project, Supplier<T> solver) {
        try {
            return placed(solver);
        } catch (ModelException refusal) {
            if (refusal.problems().stream()
                    .allMatch(problem -> problem.key().segments().isEmpty())) {
                throw refusal;
            }
            throw Refusal.verbatim(describe(project.text(), Project.locate(project.text(), refusal)));
        }
    }

    private <T> T placed(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ProjectException mistakes) {
            throw Refusal.verbatim(describe(mistakes.text(), mistakes.diagnostics()));
        }
    }

    /** Settings move the text, so each diagnostic is placed again in the file as it is written. */
    private String describe(String text, List<Diagnostic> diagnostics) {
        List<String> lines = new ArrayList<>();
        for (Diagnostic found : diagnostics) {
            lines.add(found.movedTo(text, written)
                    .map(moved -> Excerpt.of(file, written, List.of(moved)))
                    .orElseGet(() -> Excerpt.unplaced(settings.isEmpty() ? file : "--set", List.of(found))));
        }
        return String.join("\n", lines);
    }
}
