package org.switchbench.ui.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Run;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.model.FigureStyle;
import org.switchbench.ui.controls.Hint;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** What lies under the mouse in the plots: the switches near it, and every run's values of that plot's quantities. */
final class PlotHint {
    private static final int MOST_SWITCHES = 3;
    private static final int MOST_LINES = 14;

    final Hint label = new Hint();

    private record Reading(String text, int region) {}

    private final Workbench workbench;
    private final Newest readings;
    private boolean lighting;

    PlotHint(Workbench workbench) {
        this.workbench = workbench;
        readings = new Newest(workbench.threads());
        label.setId("plot-hint");
        // A pane that changes its size has something else under the pointer.
        label.parentProperty().flatMap(Node::layoutBoundsProperty).subscribe((old, now) -> dismiss());
    }

    void follow(@Nullable PlotLayout layout, double x, double y, double scale) {
        if (layout == null || !layout.area().contains(x / scale, y / scale)) {
            dismiss();
            return;
        }
        FigureStyle style = workbench.author(layout.runs().get(0)).view().style();
        readings.submit(() -> read(layout, style, x / scale, y / scale), reading -> {
            light(reading.region());
            label.show(reading.text(), x, y);
        });
    }

    void dismiss() {
        readings.discard();
        label.setVisible(false);
        light(-1);
    }

    private static Reading read(PlotLayout layout, FigureStyle style, double x, double y) {
        double time = layout.time(x);
        List<String> lines = new ArrayList<>();
        layout.switchesAt(x).stream()
                .limit(MOST_SWITCHES)
                .forEach(event ->
                        lines.add(SwitchStyle.words(event) + " at t = " + Wording.time(event.time(), style, 10)));
        lines.add("t = " + Wording.time(time, style, 5));
        Optional<PlotLayout.Plot> under = layout.plots().stream()
                .filter(plot -> plot.viewport().area().contains(x, y))
                .findFirst();
        Run front = layout.runs().get(0);
        List<Phase> phases = under.isPresent() || time > front.endTime()
                ? List.of()
                : front.modes().at(time);
        phases.forEach(phase -> lines.add(phase.words(style)));
        under.ifPresent(plot -> layout.runs().forEach(run -> {
            double[] values = Readings.at(run, plot.quantities(), time);

            List<String> parts = Lists.tabulate(
                    values.length,
                    i -> plot.quantities().get(i).name() + " = "
                            + Readings.withUnit(values[i], plot.quantities().get(i), 6));
            lines.addAll(layout.runs().size() == 1 ? parts : List.of(run.label() + ":  " + String.join(",  ", parts)));
        }));
        return new Reading(
                String.join("\n", lines.subList(0, Math.min(MOST_LINES, lines.size()))),
                phases.isEmpty() ? -1 : phases.get(0).region());
    }

    private void light(int region) {
        if (lighting || region >= 0) {
            workbench.hoveredRegionProperty().set(region);
        }
        lighting = region >= 0;
    }
}
