package org.switchbench.ui.plots;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.switchbench.figure.Scale;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.state.Document;

/** Writes the limits of the plots' axes into the project, so that an export and the command line have them too. */
final class AxisLimits {
    /** Limits are rounded to about this share of the span between them. */
    private static final double GRAIN = 0.002;

    /** Beyond this share of their size, the limits would run out of digits. */
    private static final double NARROWEST = 1e-10;

    private AxisLimits() {}

    /** Scales a plot's vertical span while the value at a pixel stays where it is. */
    static void zoom(Document document, PlotLayout layout, int plot, double pixelY, double factor) {
        Viewport viewport = layout.plots().get(plot).viewport();
        Scale scale = layout.scale(plot);
        KeyPath key = layout.axisKey(plot);
        double share = (viewport.area().getMaxY() - pixelY) / viewport.area().getHeight();
        document.type("zoom an axis", text -> {
            // The picture may lag behind the text.
            double min = limit(text, key.child("min"), scale, viewport.y().min());
            double max = limit(text, key.child("max"), scale, viewport.y().max());
            double span = factor * (max - min);
            double low = min + share * (max - min - span);
            boolean sound =
                    span > NARROWEST * Math.abs(low) && Double.isFinite(scale.value(low + span) - scale.value(low));
            return sound ? set(text, key, scale.values(new View.Range(low, low + span)), scale.log()) : text;
        });
    }

    private static double limit(String text, KeyPath key, Scale scale, double drawn) {
        return TomlEditor.get(text, key) instanceof Number given && !Double.isNaN(scale.place(given.doubleValue()))
                ? scale.place(given.doubleValue())
                : drawn;
    }

    static String set(String text, KeyPath axis, View.Range range, boolean log) {
        String changed = TomlEditor.set(text, axis.child("min"), rounded(range.min(), range, log));
        return TomlEditor.set(changed, axis.child("max"), rounded(range.max(), range, log));
    }

    private static double rounded(double value, View.Range range, boolean log) {
        double span = range.max() - range.min();
        int decimals = -(int) Math.floor(Math.log10(GRAIN * (log ? Math.min(span, value) : span)));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    static boolean has(Document document, KeyPath axis) {
        return !document.broken()
                && (TomlEditor.has(document.text(), axis.child("min"))
                        || TomlEditor.has(document.text(), axis.child("max")));
    }

    static String remove(String text, KeyPath axis) {
        String changed = TomlEditor.remove(TomlEditor.remove(text, axis.child("min")), axis.child("max"));
        return TomlEditor.keys(changed, axis).isEmpty() ? TomlEditor.remove(changed, axis) : changed;
    }
}
