package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plane.PlaneBuffer;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.scene.Scene;
import org.switchbench.figure.scene.Timeline;
import org.switchbench.project.AtomicFile;
import org.switchbench.result.Monitor;

/** A whole run as a moving picture, above a timeline of its modes and switches. */
public final class Animation {
    private static final double SHORTEST = 0.2;
    private static final double LONGEST = 600;

    /** Runs of a length between these play in real time; others are stretched or squeezed to the nearer one. */
    private static final double BRIEF = 3;

    private static final double LENGTHY = 12;

    private final Run run;
    private final Theme theme;

    /** Gives the figure at each time. What it makes may keep pixels between frames, so it serves one thread. */
    private final Supplier<DoubleFunction<Figure>> figures;

    private Animation(Run run, Theme theme, Supplier<DoubleFunction<Figure>> figures) {
        this.run = run;
        this.theme = theme;
        this.figures = figures;
    }

    public static Animation of(Scene scene) {
        return new Animation(scene.run(), scene.theme(), () -> scene::at);
    }

    /** A dot that travels along the trajectory in the plane. */
    public static Animation of(PlaneFigure plane, Run run, Theme theme) {
        return new Animation(run, theme, () -> {
            PlaneFigure buffered = plane.buffered(new PlaneBuffer());
            return time -> new Timeline(run, theme, time).captioned(buffered.at(time));
        });
    }

    public static double defaultSeconds(Run run) {
        return defaultSeconds(run.endTime() - run.startTime());
    }

    @API(status = INTERNAL)
    public static double defaultSeconds(double duration) {
        return Math.max(BRIEF, Math.min(LENGTHY, duration));
    }

    /** A GIF is smaller, since it compresses far less. */
    public static PageSize defaultSize(PictureFormat format) {
        return format == PictureFormat.GIF ? PageSize.of(854, 480, PageSize.Unit.PX) : PageSize.VIDEO;
    }

    /** Refuses a length in seconds that is out of range, in words for the user. */
    public static void checkLength(double seconds) {
        if (!(seconds >= SHORTEST && seconds <= LONGEST)) {
            throw new IllegalArgumentException("An animation lasts from " + Ticks.format(SHORTEST, 3) + " to "
                    + Ticks.format(LONGEST, 3) + " seconds, not " + Ticks.format(seconds, 6) + ".");
        }
    }

    /** The frame at a share of the way, from 0 to 1. */
    public Figure frame(double share) {
        return frame(figures.get(), share);
    }

    private Figure frame(DoubleFunction<Figure> figureAt, double share) {
        double time = share >= 1 ? run.endTime() : run.startTime() + share * (run.endTime() - run.startTime());
        return new Timeline(run, theme, time).under(figureAt.apply(time));
    }

    /** Writes MP4 or GIF. Cancelling throws a {@link java.util.concurrent.CancellationException} and keeps the old file. */
    public void write(Path file, PageSize size, double seconds, Monitor monitor) throws IOException {
        PictureFormat format = Pictures.format(file);
        format.check(size);
        checkLength(seconds);
        DoubleFunction<Figure> figureAt = figures.get();
        Film film = new Film(share -> frame(figureAt, share), size, seconds, monitor);
        switch (format) {
            case MP4 -> AtomicFile.replace(file, draft -> Mp4Writer.write(film, draft));
            case GIF -> AtomicFile.write(file, out -> GifWriter.write(film, out));
            default ->
                throw new IllegalArgumentException("An animation is written as MP4 or GIF, not as " + format + ".");
        }
    }
}
