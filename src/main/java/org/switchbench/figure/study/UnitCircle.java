package org.switchbench.figure.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.Chart;
import org.switchbench.figure.plot.Chart.Series;
import org.switchbench.figure.plot.Charts;
import org.switchbench.result.Cycle;

/** Draws an orbit's multipliers in the complex plane. */
@API(status = INTERNAL)
public final class UnitCircle {
    /** A larger multiplier is drawn at this radius, with its value, so that the circle stays in sight. */
    private static final double FURTHEST = 2.5;

    private static final int CORNERS = 120;

    private UnitCircle() {}

    public static Charts of(Cycle cycle, Theme theme) {
        List<Series> series = new ArrayList<>();
        add(series, "", Lists.tabulate(CORNERS + 1, k -> polar(1, 2 * Math.PI * k / CORNERS)), 0, Chart.Style.GUIDE);
        add(series, "trivial", cycle.multipliers().subList(0, cycle.trivial()), 2, Chart.Style.RINGS);
        List<Cycle.Multiplier> near = Lists.filter(cycle.deciding(), one -> one.size() <= FURTHEST);
        add(series, "stable", Lists.filter(near, one -> one.size() <= 1 + Cycle.NEUTRAL), 0, Chart.Style.DOTS);
        add(series, "unstable", Lists.filter(near, one -> one.size() > 1 + Cycle.NEUTRAL), 1, Chart.Style.DOTS);
        for (Cycle.Multiplier far : Lists.filter(cycle.deciding(), one -> one.size() > FURTHEST)) {
            List<Cycle.Multiplier> drawn = List.of(polar(FURTHEST, Math.atan2(far.im(), far.re())));
            add(series, "size " + Ticks.format(far.size(), 4), drawn, 1, Chart.Style.LABELLED);
        }
        return Charts.of(new Chart(theme, new Chart.Axis("Re μ", false), new Chart.Axis("Im μ", false), series, true));
    }

    private static Cycle.Multiplier polar(double radius, double angle) {
        return new Cycle.Multiplier(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    private static void add(
            List<Series> series, String name, List<Cycle.Multiplier> points, int hue, Chart.Style style) {
        if (!points.isEmpty()) {
            series.add(new Series(
                    name,
                    points.stream().mapToDouble(Cycle.Multiplier::re).toArray(),
                    points.stream().mapToDouble(Cycle.Multiplier::im).toArray(),
                    hue,
                    style));
        }
    }
}
