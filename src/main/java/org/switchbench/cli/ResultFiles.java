package org.switchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.verify.HeldLaw;
import org.switchbench.export.DataExport;
import org.switchbench.export.LawExport;
import org.switchbench.export.Pictures;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.export.lesson.Handout;
import org.switchbench.export.lesson.Slides;
import org.switchbench.export.store.RunStore;
import org.switchbench.export.store.Work;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.study.UnitCircle;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.result.Cycle;
import org.switchbench.result.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files to make from a result, and how. */
final class ResultFiles {
    private static final List<String> EXTENSIONS =
            List.of("csv", "json", "json.gz", "mat", "tex", "pdf", "svg", "png", "mp4", "gif", "html");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = {
                "Write a file; the extension picks the format. Repeatable.",
                "Data: .csv, .switches.csv, .json, .json.gz, .mat. Equations: .tex.",
                "Controls and gains of an optimum, for a rig: .law.csv, .law.mat.",
                "Pictures: .pdf, .svg, .png. Films: .mp4, .gif.",
                "For a class: .html (a handout), .slides.pdf (a lesson's slides)."
            })
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--resample",
            paramLabel = "N",
            description = "Write data at N evenly spaced times instead of on the solver's grid.")
    int samples;

    @Option(names = "--every", paramLabel = "DT", description = "Write data at t = 0, DT, 2·DT and so on.")
    @Nullable
    Double period;

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = "The quantities to write as data, such as x,u,alpha_1 (default: all).")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--figure",
            paramLabel = "WHICH",
            description = {"What to draw: plots, plane, scene or strobe.", "A name such as run.plane.pdf says so too."})
    @Nullable
    Kind figure;

    @Option(
            names = "--compare",
            paramLabel = "RESULT",
            description =
                    "Overlay a saved result, or the pinned runs in a project's .runs folder, on the plots and the plane. Repeatable.")
    List<Path> compared = new ArrayList<>();

    private final List<Run> overlays = new ArrayList<>();

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The instant that a picture of the scene or plane shows.")
    @Nullable
    Double time;

    @Option(names = "--duration", paramLabel = "SECONDS", description = "How long a film lasts.")
    @Nullable
    Double seconds;

    /** Refuses, before the solve, what could not be written after it. Only an optimum has a control law. */
    void check(Project project, List<Path> inputs, boolean optimal) throws IOException {
        OutputNames.check(files, EXTENSIONS, Lists.join(inputs, compared));
        if (!compared.isEmpty() && files.stream().noneMatch(file -> Pictures.handles(file) && !isSlides(file))) {
            throw Refusal.of("--compare overlays runs on a picture; give one with --out");
        }
        for (Path source : compared) {
            overlays.addAll(runsIn(source));
        }
        for (Path file : files) {
            Refusal.check(() -> {
                if (isSlides(file)) {
                    Slides.check(project.model());
                } else if (Pictures.handles(file)) {
                    Pictures.check(file, project.model(), drawing(file));
                } else if (isLaw(file, project)) {
                    checkLaw(file, optimal);
                } else if (!isHandout(file)) {
                    DataExport.check(project, data(file));
                }
            });
        }
    }

    private static boolean isLaw(Path file, Project project) {
        return project.model().optimalControl() != null
                && List.of("csv", "mat").contains(OutputNames.extension(file))
                && OutputNames.content(file, List.of("law")).isPresent();
    }

    private void checkLaw(Path file, boolean optimal) {
        if (!optimal) {
            throw Refusal.of("--out " + file + ": a control law comes from optimize, or from export of its result");
        } else if (data(file).samples() != 0) {
            throw Refusal.of(
                    "--out " + file + ": a control law has a sample period; give --every instead of --resample");
        }
    }

    private static List<Run> runsIn(Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            SavedResult saved = ResultJson.read(source);
            return List.of(new Run(saved.project().system(), saved.result(), ""));
        }
        RunStore.Found found = new RunStore().read(source);
        if (!found.problems().isEmpty() || found.work().pinned().isEmpty()) {
            throw Refusal.of("--compare " + source + ": "
                    + (found.problems().isEmpty()
                            ? "it holds no pinned run"
                            : found.problems().get(0)));
        }
        return Lists.map(found.work().pinned(), Work.KeptRun::run);
    }

    /** One file that fails does not cost the others, since the solve may have been long. */
    void write(Project project, Result result, Terminal terminal) {
        Lineup runs = Lineup.of(new Run(project.system(), result, ""), overlays);
        List<String> failures = new ArrayList<>();
        HeldLaw law = null;
        for (Path file : files) {
            try {
                if (isHandout(file)) {
                    Handout.write(file, project, List.of(runs.front()), new Theme(picture.style, 1), terminal.start());
                } else if (isSlides(file)) {
                    Slides.write(file, project, List.of(runs.front()), new Theme(picture.style, 1), terminal.start());
                } else if (Pictures.handles(file)
                        && OutputNames.content(file, List.of("multipliers")).isPresent()) {
                    writeMultipliers(file, result.cycle());
                } else if (Pictures.handles(file)) {
                    Pictures.export(file, runs, drawing(file), terminal.start());
                } else if (isLaw(file, project)) {
                    law = law != null
                            ? law
                            : HeldLaw.of(project.system(), result, data(file).period(), terminal.start());
                    LawExport.write(file, project.model(), law);
                    terminal.note(law.verdict());
                } else {
                    DataExport.write(file, project, result, data(file), terminal.start());
                }
                terminal.note("Wrote " + file);
            } catch (IOException | IllegalArgumentException | ModelException failure) {
                failures.add("error: " + file + " was not written: " + failure.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw Refusal.verbatim(String.join("\n", failures));
        }
    }

    private void writeMultipliers(Path file, @Nullable Cycle cycle) throws IOException {
        if (cycle == null) {
            throw new IllegalArgumentException("only an orbit has multipliers");
        }
        Pictures.write(file, UnitCircle.of(cycle, new Theme(picture.style, 1)), picture.page());
    }

    private static boolean isHandout(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".html");
    }

    private static boolean isSlides(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".slides.pdf");
    }

    private DataExport.Options data(Path file) {
        // To the options, a period of zero is none at all.
        double every = period == null ? 0 : period == 0 ? Double.NaN : period;
        return new DataExport.Options(
                samples, columns, OutputNames.content(file, List.of("switches")).isPresent(), every);
    }

    private Pictures.Options drawing(Path file) {
        Kind named = OutputNames.content(
                        file, Arrays.stream(Kind.values()).map(Kind::keyword).toList())
                .map(word -> Kind.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(null);
        return new Pictures.Options(
                figure != null ? figure : named, picture.size, picture.dpi, picture.style, time, seconds);
    }
}
