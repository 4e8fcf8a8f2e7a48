package org.switchbench.ui.results;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.figure.ModeSequence;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plot.Charts;
import org.switchbench.figure.study.UnitCircle;
import org.switchbench.result.Cycle;
import org.switchbench.ui.controls.ChartView;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** An orbit's multipliers on the unit circle, and its modes. It takes no room while no orbit is shown. */
final class OrbitCard extends VBox {
    private final Workbench workbench;
    private final ChartView circle = new ChartView();
    private final Figures figures = new Figures();
    private final Label modes = new Label();

    OrbitCard(Workbench workbench) {
        this.workbench = workbench;
        setSpacing(6);
        setVisible(false);
        managedProperty().bind(visibleProperty());
        circle.setId("multipliers");
        circle.setAccessibleText("The multipliers and the unit circle");
        circle.setMinHeight(200);
        modes.setId("orbit-modes");
        modes.setWrapText(true);
        modes.setMnemonicParsing(false);
        modes.setMaxHeight(120);
        modes.managedProperty().bind(modes.textProperty().isNotEmpty());
        getChildren().addAll(circle, figures, modes);
    }

    /** Null while no orbit is shown. */
    @Nullable
    Charts charts() {
        return isVisible() ? circle.charts() : null;
    }

    void show(@Nullable Run run) {
        Cycle cycle = run == null ? null : run.result().cycle();
        setVisible(cycle != null);
        if (run == null || cycle == null) {
            return;
        }
        circle.show(UnitCircle.of(cycle, workbench.appearance().theme()));
        List<Report.Entry> entries = new ArrayList<>();
        entries.add(new Report.Entry("Period", Ticks.format(cycle.period(), 9), "The time of one turn"));
        for (Cycle.Multiplier one : cycle.deciding()) {
            entries.add(new Report.Entry(
                    Notation.plainName("μ#" + entries.size()),
                    one.toString().replace('-', '−'),
                    "A Floquet multiplier: a small disturbance grows " + Ticks.format(one.size(), 4)
                            + " times in each period"));
        }
        figures.show(entries);
        String sequence = ModeSequence.inWords(run.drawable());
        modes.setText(sequence.isEmpty() ? "" : "Modes: " + sequence);
    }
}
