package org.switchbench.figure.plot;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.Model;
import org.switchbench.result.Series;

/**
 * Picks the pen of each curve. Of one run, colours tell the quantities apart. Among several, colours tell the runs
 * apart, and so do dashes unless some plot needs those for its quantities; what all runs have in common is grey.
 */
final class Pens {
    private static final double FRONT = 1.6;
    private static final double BEHIND = 1.35;

    private final Plots plots;
    private final Theme theme;
    private final Styling styling;
    private final List<Panel> panels;
    private final List<Run> runs;
    private final boolean dashesTellQuantities;

    /** The runs are the one in front, and then those behind it. */
    Pens(Plots plots, List<Panel> panels, List<Run> runs) {
        this.plots = plots;
        this.theme = plots.theme();
        this.styling = plots.styling();
        this.panels = panels;
        this.runs = runs;
        dashesTellQuantities =
                compares() && panels.stream().anyMatch(panel -> own(panel).size() > 1);
    }

    boolean compares() {
        return runs.size() > 1;
    }

    /** Whether all of several runs have one curve for a quantity, as they do for a reference. */
    boolean common(Series quantity) {
        return compares()
                && Graph.symbols(List.of(valued(runs.get(0), quantity))).stream()
                        .allMatch(runs.get(0).system().time()::equals)
                && runs.stream()
                        .allMatch(run -> run.readout()
                                .series(quantity.name())
                                .filter(its -> valued(run, its).equals(valued(runs.get(0), quantity)))
                                .isPresent());
    }

    private static Expr valued(Run run, Series quantity) {
        return run.system().valued(quantity.expression());
    }

    /** The quantities of a plot that each run has a curve of its own for. */
    List<Series> own(Panel panel) {
        return Lists.filter(panel.quantities, quantity -> !common(quantity));
    }

    /** A quantity's pen in the legend, and on its plot unless each run has its own. */
    Pen of(Panel panel, Series quantity) {
        String name = quantity.name();
        if (common(quantity)) {
            List<Series> common = Lists.filter(panel.quantities, this::common);
            return Pen.line(
                    styling.color(name, theme.color("grey", theme.muted())),
                    styling.stroke(0.9, styling.dash(name, Styling.dash(common.indexOf(quantity)))));
        } else if (compares()) {
            int turn = own(panel).indexOf(quantity)
                    + before(panel, other -> own(other).size() > 1 ? own(other).size() : 0);
            return Pen.line(
                    theme.text(),
                    styling.stroke(
                            BEHIND, styling.dash(name, Styling.dash(own(panel).size() > 1 ? turn : 0))));
        }
        boolean reference = quantity.kind() == Series.Kind.SIGNAL && panel.quantities.size() > 1;
        return Pen.line(
                styling.color(name, color(panel, quantity)),
                styling.stroke(name, reference ? theme.dashed(1.1, 4, 2.5) : theme.curve(FRONT)));
    }

    /** A run's pen in the legend. */
    Pen of(Run run) {
        return pen(run, dashesTellQuantities ? styling.dash(run.label(), FigureStyle.Dash.SOLID) : styling.dash(run));
    }

    Pen of(Run run, Panel panel, Series quantity) {
        Pen pen = of(panel, quantity);
        if (!compares() || common(quantity)) {
            return pen;
        }
        boolean dashed =
                own(panel).size() > 1 || plots.style().line(quantity.name()).dash() != FigureStyle.Dash.AUTO;
        return dashed ? new Pen(styling.color(run), pen.stroke(), null) : of(run);
    }

    private Pen pen(Run run, FigureStyle.Dash dash) {
        return Pen.line(styling.color(run), styling.stroke(run == runs.get(0) ? FRONT : BEHIND, dash));
    }

    /** Where one legend serves all plots, each goes on with the pens that those above it have left. */
    private int before(Panel panel, ToIntFunction<Panel> used) {
        return Sheet.pools(plots)
                ? panels.subList(0, panels.indexOf(panel)).stream()
                        .mapToInt(used)
                        .sum()
                : 0;
    }

    /** θ has its region's colour, and a reference that of its follower. Others take turns among their like. */
    private Color color(Panel panel, Series quantity) {
        Model model = plots.run().system().model();
        if (quantity.region() >= 0) {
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
        long earlier = panels.subList(0, panels.indexOf(panel)).stream()
                .flatMap(other -> other.quantities.stream())
                .filter(other -> Sheet.pools(plots)
                        || (other.kind() == first.kind() && other.unit().equals(first.unit())))
                .count();
        return theme.series((int) earlier + panel.quantities.indexOf(leader));
    }

    Pen mark(Color color, boolean stage) {
        return new Pen(color, null, stage ? Pen.dot(theme.px(2.1)) : Pen.ring(theme.px(4), theme.px(1.1)));
    }
}
