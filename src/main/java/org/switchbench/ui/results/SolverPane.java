package org.switchbench.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.figure.plot.Charts;
import org.switchbench.figure.plot.Convergence;
import org.switchbench.model.Analysis;
import org.switchbench.result.Progress;
import org.switchbench.result.Status;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.ChartView;
import org.switchbench.ui.controls.Scrolling;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.export.ExportMenu;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** How the solve went or is going: its phase, its convergence, its figures and notes, and what to try next. */
public final class SolverPane extends ScrollPane implements ToolSource {
    private final Workbench workbench;
    private final Solves solves;
    private final Label headline = paragraph("headline");
    private final Label message = paragraph(Styles.TEXT_MUTED);
    private final ChartView convergence = new ChartView();
    private final OrbitCard orbit;
    private final Button export;
    private List<?> charted = List.of();
    private final Figures figures = new Figures();
    private final VBox notes = section();
    private final VBox advice = section();

    /** Counts the changes of the solves' lists, so that they can be followed like properties. */
    private final IntegerProperty changes = new SimpleIntegerProperty();

    public SolverPane(Workbench workbench) {
        this.workbench = workbench;
        solves = workbench.solves();
        headline.setId("solver-status");
        orbit = new OrbitCard(workbench);
        export = Buttons.icon(Material2MZ.SAVE_ALT, "Export the chart…", () -> {
            Charts charts = orbit.isVisible() ? orbit.charts() : convergence.charts();
            if (charts != null) {
                ExportMenu.open(workbench, orbit.isVisible() ? "multipliers" : "convergence", charts, null);
            }
        });
        export.setId("convergence-export");
        export.visibleProperty().bind(convergence.visibleProperty().or(orbit.visibleProperty()));
        convergence.setId("convergence");
        convergence.setAccessibleText("Cost and residuals by iteration");
        convergence.managedProperty().bind(convergence.visibleProperty());
        VBox column = new VBox(
                new VBox(4, headline, message),
                new UnknownsTable(workbench),
                new OtherOptima(workbench),
                advice,
                orbit,
                convergence,
                figures,
                new SensitivityTable(workbench),
                notes);
        column.getStyleClass().add("report");
        setContent(column);
        Scrolling.live(this);
        solves.convergence().subscribe(() -> changes.set(changes.get() + 1));

        Showing.whileShown(
                this,
                new Calm(workbench.document(), this::update),
                changes,
                solves.runProperty(),
                solves.optimisingProperty(),
                solves.staleProperty(),
                solves.refusalProperty(),
                workbench.appearance().themeProperty());
    }

    private void update() {
        Run run = solves.run();
        List<Progress> reports = List.copyOf(solves.convergence());
        String refusal = solves.refusalProperty().get();
        boolean finished = run != null && !solves.optimising() && refusal.isEmpty();
        if (solves.optimising()) {
            Progress now = reports.isEmpty() ? Progress.of("Preparing", 0) : reports.get(reports.size() - 1);
            say(solves.requested() == Analysis.FIT ? "Fitting…" : "Optimising…", now.phase(), Report.figures(now));
        } else if (run == null || !refusal.isEmpty()) {
            say(refusal.isEmpty() ? "Nothing solved yet" : "Not solved", refusal, List.of());
        } else {
            boolean outdated = solves.stale()
                    && solves.shown() != Analysis.SIMULATION
                    && solves.shown() != Analysis.ORBIT
                    && solves.shown() != Analysis.PLAYBACK;
            String status = (run.analysis() == Analysis.PLAYBACK && run.result().status() == Status.SOLVED
                            ? "Playback"
                            : Wording.status(run.result().status()))
                    + (run.kind() == Run.Kind.SAVED ? " · saved result" : "")
                    + (outdated ? " · stale" : "");
            say(status, run.result().message(), Report.figures(run));
        }
        orbit.show(finished ? run : null);
        list(advice, "What to try", finished && run != null ? Report.advice(run) : List.of());
        list(notes, "Notes", finished && run != null ? run.result().notes() : List.of());
        // A search that only tells its first and its last cost has no course to show.
        convergence.setVisible(reports.size() > (finished ? 2 : 0) && solves.shown() == solves.requested());
        List<?> wanted = List.of(reports, workbench.appearance().theme());
        if (convergence.isVisible() && !wanted.equals(charted)) {
            charted = wanted;
            convergence.show(
                    Convergence.charts(reports, workbench.appearance().theme(), solves.requested() == Analysis.FIT));
        }
    }

    @Override
    public List<Node> tools() {
        return List.of(export);
    }

    private void say(String head, String text, List<Report.Entry> entries) {
        headline.setText(head);
        message.setText(text);
        figures.show(entries);
    }

    private static void list(VBox section, String title, List<String> lines) {
        if (lines.equals(section.getUserData())) {
            return;
        }
        section.setUserData(lines);
        section.setVisible(!lines.isEmpty());
        section.getChildren().setAll(heading(title));
        for (String line : lines) {
            Label item = paragraph("item");
            item.setText(line);
            section.getChildren().add(item);
        }
    }

    private static Label heading(String title) {
        Label heading = paragraph("heading");
        heading.setText(title);
        return heading;
    }

    private static Label paragraph(String style) {
        Label label = new Label();
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    private static VBox section() {
        VBox section = new VBox();
        section.getStyleClass().add("report-section");
        section.managedProperty().bind(section.visibleProperty());
        return section;
    }
}
