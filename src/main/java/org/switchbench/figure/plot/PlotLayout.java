package org.switchbench.figure.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.switchbench.figure.Viewport;
import org.switchbench.model.View.Range;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;

/** Where drawn plots lie, for whatever goes on a layer above them: the cursor, a zoom, a tooltip. */
public final class PlotLayout {
    /** How near, in pixels, the pointer must come to a switch's line. */
    private static final double REACH = 4;

    private final Plots plots;
    private final Clock clock;
    private final Viewport whole;
    private final Range extent;
    private final List<Plot> stack;

    /** One plot of the stack. */
    public record Plot(Viewport viewport, List<Series> quantities) {}

    PlotLayout(Plots plots, Viewport whole, Range extent, List<Plot> stack) {
        this.plots = plots;
        this.clock = plots.clock(plots.run());
        this.whole = whole;
        this.extent = extent;
        this.stack = stack;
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
        return whole.x();
    }

    /** The range that shows every run whole. */
    public Range extent() {
        return extent;
    }

    /** The axis' own time at a pixel, as {@link Plots#range} takes it. */
    public double place(double pixel) {
        return whole.worldX(pixel);
    }

    /** The pixel of a physical time. */
    public double pixel(double time) {
        return whole.pixelX(clock.place(time));
    }

    /** The physical time at a pixel. */
    public double time(double pixel) {
        return clock.time(place(pixel));
    }

    double pixel(Switch change) {
        return whole.pixelX(clock.place(change));
    }

    double pixelOfPlace(double place) {
        return whole.pixelX(place);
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
