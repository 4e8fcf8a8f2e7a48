package org.switchbench.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View.Range;
import org.switchbench.result.Series;

/** Fills the panels of plots with the lines of every run, and gathers what their legends say. */
final class Curves {
    private static final int MOST_MARKED = 200;

    final TimeAxis time;
    final List<Panel> panels;

    /** The one in front, and then those behind it, each with its name. */
    final List<Run> runs;

    private final Plots plots;
    private final Theme theme;
    private final Pens pens;
    private final int columns;
    private final List<Legend.Entry> key = new ArrayList<>();

    private record Slot(Panel panel, Series quantity, Pen pen) {}

    Curves(Plots plots, double width) {
        this.plots = plots;
        this.theme = plots.theme();
        time = TimeAxis.of(plots);
        // Print is finer than a screen, and a vector file may be enlarged.
        columns = (int) Math.max(1, width * (theme.style() == Theme.Style.PRINT ? 3 : 1));
        panels = Lists.map(plots.shownStacks(), names -> new Panel(plots, names));
        runs = plots.pinned().isEmpty()
                ? List.of(plots.run())
                : Lineup.of(plots.run(), plots.pinned()).all();
        pens = new Pens(plots, panels, runs);
        if (pens.compares()) {
            runs.forEach(run -> key.add(pens.of(run).entry(run.label())));
        }
        panels.forEach(this::name);
        runs.subList(1, runs.size()).forEach(this::add);
        add(runs.get(0));
        key.addAll(DataMarks.add(plots, panels, time.range()));
        if (plots.style().shows(FigureStyle.Part.BOUNDS)) {
            panels.forEach(this::addBounds);
        }
        if (plots.style().shows(FigureStyle.Part.MEASURES) && !plots.bare()) {
            key.addAll(MeasureMarks.add(plots, panels, runs));
        }
        if (marksElements(plots.run())) {
            key.add(pens.mark(theme.muted(), false).entry("element boundary"));
            key.add(pens.mark(theme.muted(), true).entry("stage point"));
        } else if (plots.elements()) {
            key.add(Legend.Entry.note("(too many elements to mark: zoom in)"));
        }
    }

    /** The key to what all plots share, but for the modes and the switches. */
    List<Legend.Entry> key() {
        return key;
    }

    /** A lone quantity is named by its axis. */
    private void name(Panel panel) {
        List<Series> own = pens.own(panel);
        for (Series quantity : panel.quantities) {
            Legend.Entry entry = pens.of(panel, quantity)
                    .entry(quantity.name())
                    .worded(Text.withUnit(quantity.label(), panel.unit().isEmpty() ? quantity.unit() : ""));
            if (own.size() > 1) {
                panel.entries.add(entry);
            } else if (!own.contains(quantity) && panel.quantities.size() > 1) {
                key.add(entry);
            }
        }
    }

    private void addBounds(Panel panel) {
        boolean optimal = plots.run().result().control() != null;
        double[] bounds = panel.quantities.stream()
                .filter(one -> optimal || one.kind() == Series.Kind.CONTROL)
                .flatMapToDouble(one -> DoubleStream.of(one.min(), one.max()))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        panel.addBounds(bounds, time.range(), Pen.line(Theme.fade(theme.danger(), 0.75), theme.dashed(1, 2, 2)));
    }

    /** What the runs have in common is drawn once, with the longest of them. */
    private void add(Run run) {
        Run longest = Collections.max(runs, Comparator.comparingDouble(Run::endTime));
        List<Slot> slots = new ArrayList<>();
        for (Panel panel : panels) {
            for (Series quantity : run == longest ? panel.quantities : pens.own(panel)) {
                run.readout()
                        .series(quantity.name())
                        .filter(its -> its.kind() != Series.Kind.RESIDUAL)
                        .ifPresent(its -> slots.add(new Slot(panel, its, pens.of(run, panel, quantity))));
            }
        }
        if (slots.isEmpty()) {
            return;
        }
        Sampler sampler = Sampler.of(run, Lists.map(slots, Slot::quantity));
        Clock clock = plots.clock(run);
        List<Range> parts = time.evenParts();
        List<Thinner[]> sampled =
                Lists.map(parts, part -> sampler.curves(clock, part, Math.max(1, columns / parts.size())));
        for (int i = 0; i < slots.size(); i++) {
            int index = i;
            Slot slot = slots.get(i);
            slot.panel.addCurve(
                    Line.joined(Lists.map(sampled, curves -> curves[index].line(slot.pen))),
                    pens.common(slot.quantity));
        }
        if (marksElements(run)) {
            markElements(sampler, clock, slots);
        }
    }

    private void markElements(Sampler sampler, Clock clock, List<Slot> slots) {
        for (boolean stages : new boolean[] {true, false}) {
            double[][] points = sampler.points(
                    clock,
                    clock.first(time.range().min()),
                    clock.last(time.range().max()),
                    stages);
            for (int i = 0; i < slots.size(); i++) {
                Slot slot = slots.get(i);
                // Only states have values of their own at a boundary; the rest live at the stage points.
                if (stages || slot.quantity.kind() == Series.Kind.STATE) {
                    slot.panel.lines.add(
                            new Line(points[slots.size()], points[i], pens.mark(slot.pen.color(), stages)));
                }
            }
        }
    }

    /** Elements are marked on request, while they are few enough to be told apart. */
    boolean marksElements(Run run) {
        Clock clock = plots.clock(run);
        int shown = clock.last(time.range().max()) - clock.first(time.range().min()) + 1;
        return plots.elements() && shown > 0 && shown <= MOST_MARKED;
    }
}
