package org.switchbench.figure.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.fit.Observations;
import org.switchbench.model.View.Range;

/** Measurements as points under the curve of their quantity, and as residuals about zero. */
final class DataMarks {
    /** More points than this are drawn small, or they would hide the curve. */
    private static final int FEW = 400;

    private DataMarks() {}

    /** Adds those of the run in front, and returns the legend's entries. */
    static List<Legend.Entry> add(Plots plots, List<Panel> panels, Range time) {
        Run run = plots.run();
        Theme theme = plots.theme();
        Clock clock = plots.clock(run);
        List<Legend.Entry> entries = new ArrayList<>();
        List<Observations> data = List.of(run.once(
                Observations.class,
                Observations[].class,
                () -> Observations.of(run.system().model()).toArray(Observations[]::new)));
        for (int i = 0; i < data.size(); i++) {
            Observations measured = data.get(i);
            String signal = measured.source().signal();
            Pen pen = new Pen(
                    plots.styling().color(signal, Theme.fade(theme.muted(), 0.85)),
                    null,
                    Pen.marker(i, theme.px(measured.size() > FEW ? 0.9 : 1.8)));
            boolean shown = false;
            for (Panel panel : panels) {
                if (panel.names().contains(measured.name())) {
                    panel.addCurve(within(measured.times(), measured.values(), run, clock, time, pen), true);
                    shown = true;
                }
                if (panel.names().contains(run.readout().residualName(i))) {
                    double[] residuals = run.once(
                            List.of(Observations.class, i), double[].class, () -> measured.residuals(run.readout()));
                    panel.addCurve(within(measured.times(), residuals, run, clock, time, pen), true);
                    panel.addCurve(
                            new Line(
                                    new double[] {time.min(), time.max()},
                                    new double[2],
                                    Pen.line(theme.muted(), theme.dashed(0.7, 3, 2))),
                            true);
                }
            }
            if (shown) {
                entries.add(pen.entry(signal));
            }
        }
        return entries;
    }

    private static Line within(double[] times, double[] values, Run run, Clock clock, Range range, Pen pen) {
        int[] kept = IntStream.range(0, times.length)
                .filter(i -> times[i] >= run.startTime() && times[i] <= run.endTime())
                .filter(i -> clock.place(times[i]) >= range.min() && clock.place(times[i]) <= range.max())
                .toArray();
        return new Line(
                Arrays.stream(kept).mapToDouble(i -> clock.place(times[i])).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
                pen);
    }
}
