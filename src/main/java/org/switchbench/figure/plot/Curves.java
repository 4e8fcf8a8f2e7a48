package org.switchbench.figure.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.Model;
import org.switchbench.model.View.Range;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;

/** Fills the panels of plots with lines: it picks each quantity's pen, and samples every run. */
final class Curves {
    private static final double[][] PINNED_DASHES = {{5, 3}, {1.5, 2}, {7, 2.5, 1.5, 2.5}, {10, 3}};

    private static final int MOST_MARKED = 200;

    private final Plots plots;
    private final Theme theme;
    private final Range range;
    private final int columns;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();

    /** With one curve to a plot, colour tells overlaid runs apart; otherwise it tells quantities apart. */
    private final boolean colorByRun;

    private record Slot(Panel panel, Series quantity, Color color) {}

    Curves(Plots plots, Range range, double width) {
        this.plots = plots;
        this.theme = plots.theme();
        this.range = range;
        // Print is finer than a screen, and a vector file may be enlarged.
        this.columns = (int) Math.max(1, width * (theme.style() == Theme.Style.PRINT ? 3 : 1));
        List<List<String>> stacks = plots.stacks().isEmpty() ? Stacks.defaults(plots.run()) : plots.stacks();
        colorByRun = !plots.pinned().isEmpty() && stacks.stream().allMatch(stack -> stack.size() == 1);
        stacks.forEach(this::addPanel);
        for (int k = 0; k < plots.pinned().size(); k++) {
            addPinned(k);
        }
        addRun();
    }

    List<Panel> panels() {
        return panels;
    }

    private void addPanel(List<String> names) {
        Panel panel = new Panel();
        panels.add(panel);
        for (String name : names) {
            plots.run().readout().series(name).ifPresentOrElse(panel.quantities::add, () -> panel.unknown.add(name));
        }
        for (Series quantity : panel.quantities) {
            Slot slot = new Slot(panel, quantity, color(panel, quantity));
            slots.add(slot);
            String name =
                    Text.withUnit(quantity.label(), panel.unit().isEmpty() || names.size() == 1 ? quantity.unit() : "");
            panel.entries.add(new Legend.Entry(name, pen(slot), false));
        }
    }

    /** θ has its region's colour, and a reference that of its follower. Others take turns among their like. */
    private Color color(Panel panel, Series quantity) {
        Model model = plots.run().system().model();
        if (colorByRun) {
            return theme.series(0);
        } else if (quantity.region() >= 0) {
            boolean own = quantity.region() < model.regions().size();
            return theme.region(
                    quantity.region(),
                    own ? model.regions().get(quantity.region()).color() : "");
        }
        Series leader = quantity.kind() != Series.Kind.SIGNAL
                ? quantity
                : panel.quantities.stream()
                        .filter(other -> Stacks.reference(model, other.name()).equals(Optional.of(quantity.name())))
                        .findFirst()
                        .orElse(quantity);
        Series first = panel.quantities.get(0);
        long earlier = slots.stream()
                .filter(slot -> slot.panel != panel && slot.quantity.kind() == first.kind())
                .filter(slot -> slot.quantity.unit().equals(first.unit()))
                .count();
        return theme.series((int) earlier + panel.quantities.indexOf(leader));
    }

    private Pen pen(Slot slot) {
        boolean reference = slot.quantity.kind() == Series.Kind.SIGNAL && slot.panel.quantities.size() > 1;
        return Pen.line(slot.color, reference ? theme.dashed(1.1, 4, 2.5) : theme.curve(1.6));
    }

    private Pen pinnedPen(int index, Color color) {
        return Pen.line(
                colorByRun ? theme.series(index + 1) : Theme.mix(color, theme.background(), 0.3),
                theme.dashed(colorByRun ? 1.5 : 1.2, PINNED_DASHES[index % PINNED_DASHES.length]));
    }

    /** The key to what all plots share: the runs, the modes, the kinds of switch, and the marks of elements. */
    List<Legend.Entry> key() {
        List<Legend.Entry> entries = runs();
        entries.addAll(Bands.doubtKey(plots));
        entries.addAll(Bands.key(plots));
        for (Switch.Kind kind : plots.run().result().switches().stream()
                .map(Switch::kind)
                .distinct()
                .sorted()
                .toList()) {
            entries.add(new Legend.Entry(
                    Text.name(kind), Pen.line(theme.switchColor(kind), theme.switchStroke(kind)), true));
        }
        if (marksElements(plots.run())) {
            entries.add(new Legend.Entry("element boundary", markPen(theme.muted(), false), false));
            entries.add(new Legend.Entry("stage point", markPen(theme.muted(), true), false));
        } else if (plots.elements()) {
            entries.add(
                    new Legend.Entry("(too many elements to mark: zoom in)", new Pen(theme.muted(), null, null), true));
        }
        return entries;
    }

    private Pen markPen(Color color, boolean stage) {
        return new Pen(color, null, stage ? Pen.dot(theme.px(2.1)) : Pen.ring(theme.px(4), theme.px(1.1)));
    }

    private List<Legend.Entry> runs() {
        List<Legend.Entry> entries = new ArrayList<>();
        if (!plots.pinned().isEmpty()) {
            Pen pen = Pen.line(colorByRun ? theme.series(0) : theme.text(), theme.curve(1.6));
            entries.add(new Legend.Entry(
                    plots.run().label().isBlank() ? "current" : plots.run().label(), pen, false));
        }
        for (int k = 0; k < plots.pinned().size(); k++) {
            String label = plots.pinned().get(k).label();
            entries.add(
                    new Legend.Entry(label.isBlank() ? "run " + (k + 1) : label, pinnedPen(k, theme.text()), false));
        }
        return entries;
    }

    private void addPinned(int index) {
        Run run = plots.pinned().get(index);
        List<Slot> shared = new ArrayList<>();
        for (Slot slot : slots) {
            run.readout()
                    .series(slot.quantity.name())
                    .ifPresent(own -> shared.add(new Slot(slot.panel, own, slot.color)));
        }
        add(run, shared, slot -> pinnedPen(index, slot.color));
    }

    private void addRun() {
        add(plots.run(), slots, this::pen);
        Pen limit = Pen.line(Theme.fade(theme.danger(), 0.75), theme.dashed(1, 2, 2));
        boolean optimal = plots.run().result().control() != null;
        for (Panel panel : panels) {
            double[] bounds = panel.quantities.stream()
                    .filter(one -> optimal || one.kind() == Series.Kind.CONTROL)
                    .flatMapToDouble(one -> DoubleStream.of(one.min(), one.max()))
                    .filter(Double::isFinite)
                    .distinct()
                    .toArray();
            panel.addBounds(bounds, range, limit);
        }
    }

    private void add(Run run, List<Slot> shown, Function<Slot, Pen> pens) {
        if (shown.isEmpty()) {
            return;
        }
        Sampler sampler = Sampler.of(run, shown.stream().map(Slot::quantity).toList());
        Clock clock = plots.clock(run);
        Thinner[] curves = sampler.curves(clock, range, columns);
        for (int i = 0; i < curves.length; i++) {
            shown.get(i).panel.addCurve(curves[i].line(pens.apply(shown.get(i))));
        }
        if (!marksElements(run)) {
            return;
        }
        for (boolean stages : new boolean[] {true, false}) {
            double[][] points = sampler.points(clock, clock.first(range.min()), clock.last(range.max()), stages);
            for (int i = 0; i < curves.length; i++) {
                Slot slot = shown.get(i);
                // Only states have values of their own at a boundary; the rest live at the stage points.
                if (stages || slot.quantity.kind() == Series.Kind.STATE) {
                    Pen pen = markPen(pens.apply(slot).color(), stages);
                    slot.panel.lines.add(new Line(points[curves.length], points[i], pen));
                }
            }
        }
    }

    /** Elements are marked on request, while they are few enough to be told apart. */
    boolean marksElements(Run run) {
        Clock clock = plots.clock(run);
        int shown = clock.last(range.max()) - clock.first(range.min()) + 1;
        return plots.elements() && shown > 0 && shown <= MOST_MARKED;
    }
}
