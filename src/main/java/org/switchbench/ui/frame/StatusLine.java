package org.switchbench.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Job;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** The status bar: how things stand, a passing message, and the work under way with its Cancel button. */
final class StatusLine extends HBox {
    private static final Duration MESSAGE_TIME = Duration.seconds(7);
    /** Work that ends sooner than this never appears. */
    private static final Duration JOB_DELAY = Duration.millis(250);

    private final Workbench workbench;
    private final Label summary = new Label();
    private final HBox remedies = new HBox();
    private final Label message = new Label();
    private final HBox jobs = new HBox();
    private final HBox reading = new HBox();
    private final PauseTransition readingDelay = new PauseTransition(JOB_DELAY);
    private final PauseTransition messageTime = new PauseTransition(MESSAGE_TIME);
    private final Map<Summary.Tone, FontIcon> icons = Map.of(
            Summary.Tone.GOOD, new FontIcon(Material2AL.CHECK_CIRCLE),
            Summary.Tone.DOUBTFUL, new FontIcon(Material2MZ.WARNING),
            Summary.Tone.BAD, new FontIcon(Material2AL.ERROR));

    StatusLine(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("status-line");
        summary.setId("status");
        Buttons.describe(summary, "").getTooltip().textProperty().bind(summary.textProperty());
        summary.accessibleTextProperty().bind(summary.textProperty());
        icons.forEach((tone, icon) -> icon.getStyleClass().add(tone.name().toLowerCase(Locale.ROOT)));
        message.setId("message");
        message.getStyleClass().add(Styles.TEXT_MUTED);
        messageTime.setOnFinished(event -> message.setText(""));
        remedies.setMinWidth(USE_PREF_SIZE);
        jobs.setMinWidth(USE_PREF_SIZE);
        reading.setMinWidth(USE_PREF_SIZE);
        reading.setId("reading");
        reading.managedProperty().bind(Bindings.isNotEmpty(reading.getChildren()));
        setMinWidth(0);
        getChildren().addAll(summary, remedies, Buttons.spacer(), message, reading, jobs);
        Solves solves = workbench.solves();
        Showing.whileShown(
                this,
                new Calm(workbench.document(), this::summarise),
                workbench.document().diagnosticsProperty(),
                workbench.document().brokenProperty(),
                solves.runProperty(),
                solves.staleProperty(),
                solves.optimisingProperty(),
                solves.refusalProperty());
        workbench.jobs().running().addListener((ListChangeListener<Job>) change -> {
            while (change.next()) {
                jobs.getChildren().removeIf(row -> change.getRemoved().contains((Job) row.getUserData()));
                change.getAddedSubList().forEach(this::listLater);
            }
        });
        workbench.document().readingProperty().addListener((observable, old, now) -> followReading(now));
        followReading(workbench.document().readingProperty().get());
    }

    void say(String text) {
        message.setText(text);
        messageTime.playFromStart();
    }

    private void summarise() {
        Summary now = Summary.of(workbench);
        summary.setText(now.text().replace('\n', ' '));
        summary.setGraphic(icons.get(now.tone()));
        remedies.getChildren().clear();
        for (Summary.Remedy remedy : now.remedies()) {
            Hyperlink link = new Hyperlink(remedy.name());
            link.setOnAction(event -> remedy.action().run());
            remedies.getChildren().add(link);
        }
    }

    /** A reading has no Cancel button, since the text would then have no model; a newer edit ends it. */
    private void followReading(@Nullable Job job) {
        reading.getChildren().clear();
        readingDelay.stop();
        if (job != null) {
            readingDelay.setOnFinished(event -> reading.getChildren().setAll(row(job)));
            readingDelay.playFromStart();
        }
    }

    private void listLater(Job job) {
        PauseTransition pause = new PauseTransition(JOB_DELAY);
        pause.setOnFinished(event -> {
            if (workbench.jobs().running().contains(job)) {
                HBox row = row(job);
                row.getChildren().add(Buttons.icon(Material2AL.CLOSE, "Cancel", job::cancel));
                jobs.getChildren().add(row);
            }
        });
        pause.play();
    }

    private static HBox row(Job job) {
        Label phase = new Label();
        phase.textProperty()
                .bind(job.progressProperty()
                        .map(now -> now.phase().isEmpty() || now.phase().equalsIgnoreCase(job.title())
                                ? job.title()
                                : job.title() + ": " + now.phase()));
        ProgressBar bar = Buttons.describe(new ProgressBar(), job.title());
        bar.getStyleClass().add(Styles.SMALL);
        bar.progressProperty()
                .bind(job.progressProperty()
                        .map(now ->
                                Double.isNaN(now.fraction()) ? ProgressBar.INDETERMINATE_PROGRESS : now.fraction()));
        HBox row = new HBox(phase, bar);
        row.getStyleClass().add("job");
        row.setUserData(job);
        return row;
    }
}
