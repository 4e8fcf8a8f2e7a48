package org.switchbench.export.lesson;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.Animation;
import org.switchbench.export.SvgWriter;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plane.PlaneLayout;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.figure.plot.Plots;
import org.switchbench.figure.scene.Scene;
import org.switchbench.plane.Plane;
import org.switchbench.result.Result;
import org.switchbench.result.Switch;

/**
 * All that the handout's script needs to play one run. It is written as JSON.
 *
 * @param times those of the frames: even ones, the switches' and the step's own
 * @param start the frame at which the step stands
 * @param seconds how long it plays
 */
record Reel(
        List<Double> times,
        List<String> clocks,
        int start,
        double seconds,
        List<Mark> marks,
        List<Track> tracks,
        String caution,
        List<String> findings) {
    private static final double WIDTH = 560;
    private static final int EVEN_FRAMES = 120;

    /** Of more switches than this, every second or third and so on is marked. */
    private static final int MOST_MARKS = 120;

    record Mark(int frame, String words, String color) {}

    /**
     * One picture through time.
     *
     * @param drawings as SVG: one for each frame, or a single one on which a cursor moves
     * @param cursor for each frame the two ends of a line, which for a dot are the same; null where it is out of sight
     */
    record Track(List<String> drawings, List<double @Nullable []> cursor) {}

    /** {@code id} starts the names within the drawings, which must be unique in a page. */
    static Reel of(Exhibit exhibit, Theme theme, String id) {
        Run run = exhibit.run();
        List<Switch> all = run.result().switches();
        int stride = Math.max(1, (all.size() + MOST_MARKS - 1) / MOST_MARKS);
        List<Switch> marked = IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .toList();
        double span = run.endTime() - run.startTime();
        TreeSet<Double> instants = new TreeSet<>(List.of(exhibit.time(), run.endTime()));
        IntStream.range(0, EVEN_FRAMES).forEach(i -> instants.add(run.startTime() + span * i / EVEN_FRAMES));
        marked.forEach(change -> instants.add(change.time()));
        List<Double> times = List.copyOf(instants);
        return new Reel(
                times,
                Lists.map(times, time -> "t = " + Ticks.format(time, 4)),
                times.indexOf(exhibit.time()),
                Animation.defaultSeconds(run),
                Lists.map(
                        marked,
                        change -> new Mark(
                                times.indexOf(change.time()),
                                SwitchStyle.words(change),
                                Theme.hex(SwitchStyle.of(change, run.system()).color(theme)))),
                Lists.map(exhibit.pictures(), pane -> switch (pane) {
                    case SCENE -> scene(exhibit.scene(theme), times, id + "s");
                    case PLANE -> plane(exhibit, theme, times, id + "p");
                    default -> plots(exhibit.plots(theme), times, id + "q");
                }),
                exhibit.caution(),
                exhibit.findings());
    }

    private static Track scene(Scene scene, List<Double> times, String id) {
        double height = Math.max(200, Math.min(380, Math.ceil(scene.heightAt(WIDTH))));
        return new Track(Lists.map(times, time -> SvgWriter.inline(scene.at(time), WIDTH, height, id)), List.of());
    }

    private static Track plane(Exhibit exhibit, Theme theme, List<Double> times, String id) {
        Result result = exhibit.run().result();
        Plane plane = Plane.of(exhibit.run().system(), result);
        List<double @Nullable []> dots = new ArrayList<>();
        Figure still = (graphics, width, height) -> {
            PlaneLayout layout = exhibit.plane(theme).drawStill(graphics, width, height, plane.slice(exhibit.time()));
            for (double time : times) {
                Point2D dot = layout.pixel(plane.project(result.trajectory().stateAt(time), time));
                dots.add(layout.viewport().area().contains(dot) ? line(dot.getX(), dot.getY(), dot.getY()) : null);
            }
        };
        return new Track(List.of(SvgWriter.inline(still, WIDTH, 400, id)), dots);
    }

    private static Track plots(Plots plots, List<Double> times, String id) {
        double height =
                Math.max(280, 90 + 100 * plots.layout(WIDTH, WIDTH).plots().size());
        PlotLayout layout = plots.layout(WIDTH, height);
        Rectangle2D area = layout.area();
        List<double @Nullable []> lines = new ArrayList<>();
        for (double time : times) {
            double x = layout.pixel(time);
            boolean seen = Math.abs(x - area.getCenterX()) <= area.getWidth() / 2 + 1;
            lines.add(seen ? line(x, area.getMinY(), area.getMaxY()) : null);
        }
        return new Track(List.of(SvgWriter.inline(plots, WIDTH, height, id)), lines);
    }

    private static double[] line(double x, double top, double bottom) {
        return DoubleStream.of(x, top, x, bottom)
                .map(at -> Math.rint(10 * at) / 10)
                .toArray();
    }

    /** The drawings of the frame at which the step stands, for a page without its script. */
    List<String> stills() {
        return Lists.map(tracks, track -> track.drawings.get(track.drawings.size() == 1 ? 0 : start));
    }

    /** As JSON, compressed and in Base64, which no browser can take for markup. */
    String packed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zipped = new GZIPOutputStream(bytes)) {
            new ObjectMapper().writeValue(zipped, this);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
