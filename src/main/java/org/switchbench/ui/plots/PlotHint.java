package org.switchbench.ui.plots;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Text;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.result.Probe;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** What lies under the mouse in the plots: the switches there, or else the values of that plot's quantities. */
final class PlotHint extends Label {
    private static final int MOST_LINES = 8;
    private static final double GAP = 14;

    private record Reading(String text, int region) {}

    private final Workbench workbench;
    private final Newest readings;
    private boolean lighting;

    PlotHint(Workbench workbench) {
        this.workbench = workbench;
        readings = new Newest(workbench.threads());
        getStyleClass().add("hint");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    void follow(@Nullable PlotLayout layout, double x, double y, double scale) {
        Run run = workbench.solves().run();
        if (layout == null || run == null || !layout.area().contains(x / scale, y / scale)) {
            dismiss();
            return;
        }
        readings.submit(() -> read(run, layout, x / scale, y / scale), reading -> show(reading, x, y));
    }

    void dismiss() {
        readings.discard();
        setVisible(false);
        light(-1);
    }

    private static Reading read(Run run, PlotLayout layout, double x, double y) {
        List<Switch> switches = layout.switchesAt(x);
        if (!switches.isEmpty()) {
            return new Reading(
                    lines(switches.stream()
                            .map(event -> event.name() + ": " + Text.name(event.kind()) + " at t = "
                                    + Ticks.format(event.time(), 10))),
                    -1);
        }
        double time = layout.time(x);
        if (time > run.result().trajectory().endTime()
                || run.result().trajectory().elements() == 0) {
            return new Reading("", -1);
        }
        Stream<String> head = Stream.of("t = " + Ticks.format(time, 5));
        for (PlotLayout.Plot plot : layout.plots()) {
            if (plot.viewport().area().contains(x, y)) {
                return new Reading(lines(Stream.concat(head, values(run, plot.quantities(), time))), -1);
            }
        }
        List<Phase> phases = run.drawable().modes().at(time);
        return new Reading(
                lines(Stream.concat(head, phases.stream().map(Phase::name))),
                phases.isEmpty() ? -1 : phases.get(0).region());
    }

    /** Readings take turns, so they can share one probe. */
    private static Stream<String> values(Run run, List<Series> quantities, double time) {
        List<Expr> expressions = quantities.stream().map(Series::expression).toList();
        double[] values = run.drawable()
                .remember(
                        List.of(PlotHint.class, expressions),
                        Probe.class,
                        () -> run.readout().probe(expressions))
                .at(time);
        return IntStream.range(0, values.length)
                .mapToObj(i -> (quantities.get(i).name() + " = " + Ticks.format(values[i], 6) + " "
                                + quantities.get(i).unit())
                        .strip());
    }

    private static String lines(Stream<String> lines) {
        return lines.limit(MOST_LINES).collect(Collectors.joining("\n"));
    }

    private void show(Reading reading, double x, double y) {
        light(reading.region());
        setText(reading.text());
        setVisible(!reading.text().isEmpty());
        applyCss();
        autosize();
        Bounds room = getParent().getLayoutBounds();
        relocate(
                Math.rint(x + GAP + getWidth() < room.getWidth() ? x + GAP : Math.max(0, x - GAP - getWidth())),
                Math.rint(Math.max(0, Math.min(y + GAP, room.getHeight() - getHeight()))));
    }

    private void light(int region) {
        if (lighting || region >= 0) {
            workbench.hoveredRegionProperty().set(region);
        }
        lighting = region >= 0;
    }
}
