package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.plot.Plots;
import org.switchbench.figure.plot.Stacks;
import org.switchbench.figure.scene.Scene;
import org.switchbench.model.Keyword;
import org.switchbench.model.Model;
import org.switchbench.project.AtomicFile;
import org.switchbench.result.Monitor;

/**
 * Writes pictures and animations; a file's extension picks the format. A request that cannot be met throws an
 * {@link IllegalArgumentException} whose message is for the user. Any failure, or a cancellation, keeps the old file.
 */
public final class Pictures {
    private Pictures() {}

    public enum Kind implements Keyword {
        PLOTS,
        PLANE,
        SCENE,
        STROBE
    }

    /**
     * What to draw. Whatever is null is chosen to suit the format and the model.
     *
     * @param time the instant that a picture of the scene, the strobe or the plane shows
     * @param seconds how long an animation lasts
     */
    public record Options(
            @Nullable Kind kind,
            @Nullable PageSize size,
            @Nullable Double dpi,
            Theme.Style style,
            @Nullable Double time,
            @Nullable Double seconds) {
        public static final Options DEFAULT = new Options(null, null, null, Theme.Style.PRINT, null, null);
    }

    public static boolean handles(Path file) {
        return PictureFormat.of(file).isPresent();
    }

    /** Refuses, before anything is solved, what {@link #export} would refuse for its options. */
    public static void check(Path file, Model model, Options options) {
        PictureFormat format = format(file);
        Kind kind = kind(format, model, options);
        if (model.scene().isEmpty() && (kind == Kind.SCENE || kind == Kind.STROBE)) {
            throw new IllegalArgumentException("The project has no [[scene]] to draw; choose the plane or the plots.");
        } else if (format.animated() && kind == Kind.PLOTS) {
            throw new IllegalArgumentException("Plots are not animated; write them as PDF, SVG or PNG.");
        } else if (options.seconds != null) {
            Animation.checkLength(options.seconds);
        }
        format.check(size(options, format.animated() ? Animation.defaultSize(format) : PageSize.PAGE));
    }

    public static void export(Path file, Run run, Options options, Monitor monitor) throws IOException {
        export(file, Lineup.of(run, List.of()), options, monitor);
    }

    /** The plots and the plane overlay the runs behind the one in front. */
    @API(status = INTERNAL)
    public static void export(Path file, Lineup runs, Options options, Monitor monitor) throws IOException {
        Run run = runs.front();
        check(file, run.system().model(), options);
        PictureFormat format = format(file);
        Kind kind = kind(format, run.system().model(), options);
        Theme theme = new Theme(options.style, 1);
        Scene scene = Scene.of(run, theme).strobe(kind == Kind.STROBE);
        if (format.animated()) {
            Animation animation = kind == Kind.PLANE
                    ? Animation.of(PlaneFigure.of(run, theme).among(runs), run, theme)
                    : Animation.of(scene);
            double seconds = Objects.requireNonNullElse(options.seconds, Animation.defaultSeconds(run));
            animation.write(file, size(options, Animation.defaultSize(format)), seconds, monitor);
            return;
        }
        double time = Objects.requireNonNullElse(options.time, run.endTime());
        if (!(time >= run.startTime() && time <= run.endTime())) {
            throw new IllegalArgumentException(
                    "The time " + Ticks.format(time, 6) + " is outside the result, which runs from "
                            + Ticks.format(run.startTime(), 6) + " to " + Ticks.format(run.endTime(), 6) + ".");
        }
        Figure figure = switch (kind) {
            case PLOTS -> Plots.of(run, theme).pinned(runs.overlaid());
            case PLANE ->
                PlaneFigure.of(run, theme).among(runs).at(Objects.requireNonNullElse(options.time, Double.NaN));
            case SCENE, STROBE -> scene.at(time);
        };
        write(file, figure, size(options, defaultSize(kind, run)));
    }

    /** Writes any figure as PDF, SVG or PNG. */
    public static void write(Path file, Figure figure, PageSize size) throws IOException {
        write(file, figure, size, Monitor.NONE);
    }

    /** The same; if it is cancelled meanwhile, the drawing is dropped. */
    public static void write(Path file, Figure figure, PageSize size, Monitor monitor) throws IOException {
        PictureFormat format = format(file);
        format.check(size);
        AtomicFile.write(file, out -> {
            switch (format) {
                case PDF -> PdfWriter.write(List.of(figure), size, out);
                case SVG -> SvgWriter.write(figure, size, out);
                case PNG -> PngWriter.write(figure, size, out);
                case MP4, GIF ->
                    throw new IllegalArgumentException("This figure does not move; write it as PDF, SVG or PNG.");
            }
            Columns.stopIfCancelled(monitor);
        });
    }

    /** As wide as the text of a page, and as tall as the content needs. */
    public static PageSize defaultSize(Kind kind, Run run) {
        PageSize page = PageSize.PAGE;
        double height = switch (kind) {
            case PLOTS -> 30 + 24.0 * Stacks.defaults(run).size();
            case PLANE -> 110;
            case SCENE, STROBE -> {
                double units =
                        Scene.of(run, Theme.PRINT).strobe(kind == Kind.STROBE).heightAt(page.figureWidth());
                yield Math.min(page.height(), Math.ceil(units * page.width() / page.figureWidth()));
            }
        };
        return PageSize.of(page.width(), Math.max(30, Math.min(230, height)), PageSize.Unit.MM);
    }

    static PictureFormat format(Path file) {
        return PictureFormat.of(file)
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " is not a picture's name; end it with .pdf, .svg, .png, .mp4 or .gif."));
    }

    private static Kind kind(PictureFormat format, Model model, Options options) {
        Kind usual = !format.animated() ? Kind.PLOTS : model.scene().isEmpty() ? Kind.PLANE : Kind.SCENE;
        return Objects.requireNonNullElse(options.kind, usual);
    }

    private static PageSize size(Options options, PageSize usual) {
        PageSize size = Objects.requireNonNullElse(options.size, usual);
        return options.dpi == null ? size : size.withDpi(options.dpi);
    }
}
