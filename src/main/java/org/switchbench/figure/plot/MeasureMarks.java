package org.switchbench.figure.plot;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Run;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.model.Measure;
import org.switchbench.model.View;
import org.switchbench.result.measure.Measured;

/** Marks each measure of a plotted quantity on its curves: a shape where it is decided, and the levels that it concerns. */
final class MeasureMarks {
    private MeasureMarks() {}

    /** Returns the legend's entries. The levels are those of the run in front. */
    static List<Legend.Entry> add(Plots plots, List<Panel> panels, List<Run> runs) {
        Theme theme = plots.theme();
        Styling styling = plots.styling();
        List<Measure> measures = plots.author().measures();
        List<Legend.Entry> entries = new ArrayList<>();
        for (int m = 0; m < measures.size(); m++) {
            Measure measure = measures.get(m);
            List<Panel> showing = Lists.filter(
                    panels, panel -> panel.names().contains(measure.of().text().strip()));
            if (showing.isEmpty() || !plots.style().line(measure.name()).listed()) {
                continue;
            }
            Shape marker = Pen.hollow(entries.size(), theme.px(3.3), theme.px(1.1));
            Color plain = styling.color(measure.name(), theme.text());
            Pen level = Pen.line(
                    Theme.fade(plain, 0.6),
                    styling.stroke(
                            measure.name(),
                            measure.kind() == Measure.Kind.SETTLING
                                    ? theme.dashed(0.7, 1, 1.5)
                                    : theme.dashed(0.7, 3 + 2 * entries.size(), 2)));
            boolean pointed = false;
            for (Run run : runs) {
                Measured measured = run.measured(measures).get(m);
                Clock clock = plots.clock(run);
                Line points = new Line(
                        measured.points().stream()
                                .mapToDouble(point -> clock.place(point.x()))
                                .toArray(),
                        measured.points().stream().mapToDouble(View.Point::y).toArray(),
                        new Pen(runs.size() > 1 ? styling.color(run) : plain, null, marker));
                pointed |= !measured.points().isEmpty();
                showing.forEach(panel -> panel.lines.add(points));
                for (Measured.Guide guide : run == runs.get(0) ? measured.guides() : List.<Measured.Guide>of()) {
                    double[] ends = {clock.place(guide.from()), clock.place(guide.to())};
                    showing.forEach(panel ->
                            panel.lines.add(0, new Line(ends, new double[] {guide.level(), guide.level()}, level)));
                }
            }
            Measured front = runs.get(0).measured(measures).get(m);
            if (pointed || !front.guides().isEmpty()) {
                entries.add((pointed ? new Pen(plain, null, marker) : level).entry(measure.name()));
            }
        }
        return entries;
    }
}
