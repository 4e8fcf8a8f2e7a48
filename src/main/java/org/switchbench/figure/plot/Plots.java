package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Run;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.Model;
import org.switchbench.model.View.Range;

/**
 * A run's quantities stacked on one time axis, with its switches as vertical lines and its modes as bands.
 *
 * @param stacks the names of each plot's quantities; empty for {@link Stacks#defaults}
 * @param pinned other runs, drawn behind this one
 * @param range the part of the time axis that is shown, in the axis' own time; null for all of it
 * @param elements whether element boundaries and stage points are marked
 * @param highlight the region whose bands are lit, or −1
 * @param bare without any text or margins, as a thumbnail
 * @param author the model whose view and measures are followed, which may be a later one than the run's
 */
public record Plots(
        Run run,
        Theme theme,
        List<List<String>> stacks,
        List<Run> pinned,
        @Nullable Range range,
        boolean elements,
        boolean numericalTime,
        int highlight,
        boolean bare,
        Model author)
        implements Figure {
    public Plots {
        stacks = stacks.stream()
                .filter(stack -> !stack.isEmpty())
                .map(List::copyOf)
                .toList();
        pinned = List.copyOf(pinned);
    }

    public Plots(
            Run run,
            Theme theme,
            List<List<String>> stacks,
            List<Run> pinned,
            @Nullable Range range,
            boolean elements,
            boolean numericalTime,
            int highlight,
            boolean bare) {
        this(
                run,
                theme,
                stacks,
                pinned,
                range,
                elements,
                numericalTime,
                highlight,
                bare,
                run.system().model());
    }

    public static Plots of(Run run, Theme theme) {
        return new Plots(run, theme, List.of(), List.of(), null, false, false, -1, false);
    }

    public Plots stacks(List<List<String>> stacks) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    public Plots pinned(List<Run> pinned) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    public Plots range(@Nullable Range range) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    public Plots elements(boolean elements) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    public Plots numericalTime(boolean numericalTime) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    public Plots highlight(int highlight) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    public Plots bare(boolean bare) {
        return new Plots(run, theme, stacks, pinned, range, elements, numericalTime, highlight, bare, author);
    }

    @Override
    public void draw(Graphics2D graphics, double width, double height) {
        paint(graphics, width, height);
    }

    /** Draws, and tells where everything came to lie. */
    public PlotLayout paint(Graphics2D graphics, double width, double height) {
        Sheet sheet = Sheet.of(this, width, height);
        Graphics2D smooth = Figure.smooth(graphics);
        new SheetPainter(sheet, smooth).draw(width, height);
        smooth.dispose();
        return sheet.layout;
    }

    /** Where everything lies at a size. The margins depend on the curves, so prefer {@link #paint} when drawing too. */
    public PlotLayout layout(double width, double height) {
        return Sheet.of(this, width, height).layout;
    }

    @Override
    public List<Hotspot> hotspots(double width, double height) {
        return layout(width, height).hotspots();
    }

    /** The names of each plot's quantities, as they are drawn. */
    List<List<String>> shownStacks() {
        List<List<String>> chosen = stacks.isEmpty() ? author.view().plots() : stacks;
        return chosen.isEmpty() ? Stacks.defaults(run) : chosen;
    }

    FigureStyle style() {
        return author.view().style();
    }

    Styling styling() {
        return new Styling(theme, style());
    }

    Clock clock(Run of) {
        return new Clock(of.result().trajectory(), numericalTime);
    }
}
