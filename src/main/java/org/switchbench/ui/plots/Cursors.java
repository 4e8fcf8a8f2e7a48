package org.switchbench.ui.plots;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.View;
import org.switchbench.result.Rounding;
import org.switchbench.result.Series;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** The time cursor on the plots, and a second one with a line for each run on the differences between the two. */
final class Cursors {
    /** How near, in pixels, the pointer must come to take hold of the second. */
    private static final double REACH = 6;

    private static final int MOST_RUNS = 4;

    final Line first = line("cursor-line");
    final Line second = line("second-cursor-line");
    final Label differences =
            Buttons.describe(new Label(), "The first cursor's values, and their differences from the second's");
    final BooleanProperty paired = new SimpleBooleanProperty();

    private final Workbench workbench;
    private final Newest readings;
    private final Calm telling;
    private @Nullable PlotLayout layout;
    private double scale = 1;
    private double secondTime = Double.NaN;

    Cursors(Workbench workbench) {
        this.workbench = workbench;
        readings = new Newest(workbench.threads());
        telling = new Calm(workbench.document(), this::tell);
        differences.setId("cursor-differences");
        differences.setMnemonicParsing(false);
        differences.setWrapText(true);
        differences.visibleProperty().bind(paired);
        paired.addListener((observable, old, now) -> {
            if (!now) {
                secondTime = Double.NaN;
            } else if (Double.isNaN(secondTime) && layout != null) {
                workbench.cursor().playingProperty().set(false);
                boolean early =
                        layout.pixel(workbench.cursor().time()) < layout.area().getCenterX();
                secondTime = layout.time(layout.area().getMinX()
                        + (early ? 0.75 : 0.25) * layout.area().getWidth());
            }
            place();
        });
        workbench.document().openedProperty().addListener((observable, old, now) -> paired.set(false));
    }

    private static Line line(String style) {
        Line line = new Line();
        line.getStyleClass().add(style);
        line.setManaged(false);
        line.setMouseTransparent(true);
        return line;
    }

    void follow(@Nullable PlotLayout drawn, double pixelsPerUnit) {
        layout = drawn;
        scale = pixelsPerUnit;
        place();
    }

    void placeSecond(double time) {
        secondTime = Math.max(0, Math.min(workbench.cursor().end(), time));
        paired.set(true);
        place();
    }

    /** The times between the two, if there are two and they differ. */
    Optional<View.Range> span() {
        double time = workbench.cursor().time();
        return Optional.of(new View.Range(Math.min(time, secondTime), Math.max(time, secondTime)))
                .filter(span -> span.min() < span.max());
    }

    boolean secondAt(double x) {
        return second.isVisible() && Math.abs(second.getTranslateX() - x) <= REACH;
    }

    void place() {
        place(first, workbench.cursor().time());
        place(second, secondTime);
        if (paired.get()) {
            telling.run();
        }
    }

    private void place(Line line, double time) {
        if (layout == null || Double.isNaN(time)) {
            line.setVisible(false);
            return;
        }
        Rectangle2D area = layout.area();
        double x = layout.pixel(time);
        line.setVisible(x >= area.getMinX() - 1 && x <= area.getMaxX() + 1);
        line.setTranslateX(x * scale);
        line.setStartY(area.getMinY() * scale);
        line.setEndY(area.getMaxY() * scale);
    }

    private void tell() {
        PlotLayout drawn = layout;
        if (drawn != null && !Double.isNaN(secondTime)) {
            FigureStyle style = workbench.author(drawn.runs().get(0)).view().style();
            double from = workbench.cursor().time();
            double to = secondTime;
            readings.submit(() -> describe(drawn, style, from, to), differences::setText);
        }
    }

    private static String describe(PlotLayout layout, FigureStyle style, double from, double to) {
        List<Series> quantities = layout.plots().stream()
                .flatMap(plot -> plot.quantities().stream())
                .distinct()
                .toList();
        List<String> lines = new ArrayList<>(List.of("t: " + Wording.time(from, style, 6) + " → "
                + Wording.time(to, style, 6) + "     Δt = " + Wording.time(to - from, style, 6)));
        for (Run run :
                layout.runs().subList(0, Math.min(MOST_RUNS, layout.runs().size()))) {
            double[] before = Readings.at(run, quantities, from);
            double[] after = Readings.at(run, quantities, to);
            boolean alone = layout.runs().size() == 1;
            lines.add((alone ? "" : run.label() + ":  ")
                    + String.join("     ", Lists.tabulate(before.length, i -> {
                        Series quantity = quantities.get(i);
                        double change = Rounding.drop(after[i] - before[i], Rounding.floor(before[i]));
                        String ends = alone
                                ? " (" + Ticks.format(before[i], 4) + " → " + Ticks.format(after[i], 4) + ")"
                                : "";
                        return ("Δ" + quantity.name() + " = " + Readings.withUnit(change, quantity, 5) + ends)
                                .replace(' ', '\u00a0');
                    })));
        }
        return String.join("\n", lines);
    }
}
