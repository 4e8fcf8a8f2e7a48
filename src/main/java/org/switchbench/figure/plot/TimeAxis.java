package org.switchbench.figure.plot;

import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View.Range;

/**
 * The axis that all plots share. Its ranges are in the runs' own time, which may be numerical.
 *
 * @param extent what it shows unless it is zoomed: every run whole, or the author's limits
 */
record TimeAxis(Scale scale, Range extent, Range range) {
    /** A logarithmic axis starts at the first step's end, but no later and no earlier than these shares of its end. */
    private static final double LATEST_START = 1e-2;

    private static final double EARLIEST_START = 1e-9;

    /** Within a piece of this many decades, a logarithmic axis is nearly even. */
    private static final double PIECE = 0.125;

    static TimeAxis of(Plots plots) {
        Clock own = plots.clock(plots.run());
        double start = own.start();
        double end = own.end();
        for (Run run : plots.pinned()) {
            start = Math.min(start, plots.clock(run).start());
            end = Math.max(end, plots.clock(run).end());
        }
        end = end > start ? end : start + Math.max(1, Math.abs(start));
        FigureStyle.TimeAxis chosen = plots.style().time();
        Scale scale = new Scale(chosen.scale(), chosen.axis().log());
        if (scale.log()) {
            double firstStep = own.at(Math.min(1, own.trajectory().elements()));
            start = Math.max(EARLIEST_START * end, Math.min(LATEST_START * end, firstStep));
        }
        Range extent = scale.values(scale.limited(scale.places(new Range(start, end)), chosen.axis()));
        Range asked = plots.range();
        boolean zoomed = asked != null && scale.place(asked.min()) < scale.place(asked.max());
        return new TimeAxis(
                scale, extent, asked != null && zoomed ? Viewport.around(asked.min(), asked.max(), 0) : extent);
    }

    Range places() {
        return scale.places(range);
    }

    /** Parts of the range that are equally wide on the axis, and within which time runs evenly along it. */
    List<Range> evenParts() {
        Range places = places();
        double span = places.max() - places.min();
        int count = scale.log() ? (int) Math.min(100, Math.ceil(span / PIECE)) : 1;
        return count <= 1
                ? List.of(range)
                : Lists.tabulate(
                        count,
                        i -> scale.values(
                                new Range(places.min() + span * i / count, places.min() + span * (i + 1) / count)));
    }
}
