package org.switchbench.figure.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Run;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Viewport;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View.Range;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;

/** Where drawn plots lie, for whatever goes on a layer above them: the cursor, a zoom, a tooltip. */
public final class PlotLayout {
    /** How near, in pixels, the pointer must come to a switch's line. */
    private static final double REACH = 4;

    private final Plots plots;
    private final Clock clock;
    private final Curves curves;
    private final Viewport whole;
    private final List<Plot> stack;
    private final Supplier<List<Hotspot>> hotspots;
    private @Nullable List<Hotspot> found;

    /** One plot of the stack. Its viewport is in the places of its axes, which may be scaled or logarithmic. */
    public record Plot(Viewport viewport, List<Series> quantities) {}

    PlotLayout(Plots plots, Curves curves, Rectangle2D area, List<Plot> stack, Supplier<List<Hotspot>> hotspots) {
        this.plots = plots;
        this.clock = plots.clock(plots.run());
        this.curves = curves;
        this.whole = new Viewport(curves.time.places(), curves.time.places(), area);
        this.stack = stack;
        this.hotspots = hotspots;
    }

    /** The runs that were drawn, by the names in the legend; the first is in front. */
    @API(status = INTERNAL)
    public List<Run> runs() {
        return curves.runs;
    }

    /** The parts that an author can click, those in front first. */
    @API(status = INTERNAL)
    public List<Hotspot> hotspots() {
        found = found == null ? hotspots.get() : found;
        return found;
    }

    @API(status = INTERNAL)
    public Scale timeScale() {
        return curves.time.scale();
    }

    @API(status = INTERNAL)
    public Scale scale(int plot) {
        return curves.panels.get(plot).scale;
    }

    /** Where the project keeps a plot's vertical axis. */
    @API(status = INTERNAL)
    public KeyPath axisKey(int plot) {
        return KeyPath.of("view", "axes", curves.panels.get(plot).axisName);
    }

    /** The rectangle around all plots and the bands above them. */
    public Rectangle2D area() {
        return whole.area();
    }

    public List<Plot> plots() {
        return stack;
    }

    /** The part of the axis that is shown, in its own time, which may be numerical. */
    public Range range() {
        return curves.time.range();
    }

    /** The range that shows every run whole, or else the author's limits. */
    public Range extent() {
        return curves.time.extent();
    }

    /** The axis' own time at a pixel, as {@link Plots#range} takes it. */
    public double place(double pixel) {
        return timeScale().value(whole.worldX(pixel));
    }

    /** The pixel of a physical time. */
    public double pixel(double time) {
        return pixelOfPlace(clock.place(time));
    }

    /** The physical time at a pixel. */
    public double time(double pixel) {
        return clock.time(place(pixel));
    }

    double pixel(Switch change) {
        return pixelOfPlace(clock.place(change));
    }

    double pixelOfPlace(double place) {
        return timeScale().log() && place <= 0
                ? -Float.MAX_VALUE
                : whole.pixelX(timeScale().place(place));
    }

    /** The switches whose lines pass within a few pixels, the nearest first. */
    public List<Switch> switchesAt(double pixel) {
        double reach = plots.theme().px(REACH);
        List<Switch> near = new ArrayList<>(switchesBetween(pixel - reach, pixel + reach));
        near.removeIf(change -> Math.abs(pixel(change) - pixel) > reach);
        near.sort(Comparator.comparingDouble(change -> Math.abs(pixel(change) - pixel)));
        return near;
    }

    List<Switch> switchesBetween(double left, double right) {
        List<Switch> all = plots.run().result().switches();
        return all.subList(before(all, time(left)), before(all, Math.nextUp(time(right))));
    }

    /** How many switches come before a time. */
    private static int before(List<Switch> all, double time) {
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).time() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
