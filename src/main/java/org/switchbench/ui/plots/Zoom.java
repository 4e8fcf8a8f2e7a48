package org.switchbench.ui.plots;

import org.jspecify.annotations.Nullable;
import org.switchbench.model.View;

/** Zooming and panning along the time axis. A range of null shows the whole extent. */
final class Zoom {
    /** Beyond this the pixels of the axis would run out of digits. */
    private static final double SMALLEST_SHARE = 1e-11;

    private Zoom() {}

    /** Scales the span by a factor while one place stays where it is. */
    static View.@Nullable Range about(View.Range range, View.Range extent, double place, double factor) {
        double span = Math.max(span(range) * factor, SMALLEST_SHARE * span(extent));
        return inside(extent, place - (place - range.min()) * span / span(range), span);
    }

    /** Moves by a share of the span. */
    static View.@Nullable Range shifted(View.Range range, View.Range extent, double share) {
        return inside(extent, range.min() + share * span(range), span(range));
    }

    private static View.@Nullable Range inside(View.Range extent, double start, double span) {
        if (!(span < span(extent))) {
            return null;
        }
        double min = Math.max(extent.min(), Math.min(extent.max() - span, start));
        return new View.Range(min, min + span);
    }

    private static double span(View.Range range) {
        return range.max() - range.min();
    }
}
