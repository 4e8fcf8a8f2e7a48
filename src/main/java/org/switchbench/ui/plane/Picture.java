package org.switchbench.ui.plane;

import java.util.Arrays;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Feature;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plane.Framing;
import org.switchbench.figure.plane.PlaneBuffer;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.plane.PlaneLayout;
import org.switchbench.model.View;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;
import org.switchbench.project.Project;
import org.switchbench.result.Result;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** Keeps the plane's picture up with the document, the run and the cursor. All the work is done in the background. */
final class Picture {
    /** How long a dragged curve waits for a slow simulation before it moves on alone. */
    private static final Duration PATIENCE = Duration.millis(60);

    private final PlaneState state;
    private final Workbench workbench;
    private final FigureView view;
    /** Each document gets its own, since it remembers the room that a legend has taken. */
    private volatile PlaneBuffer buffer = new PlaneBuffer();

    private final EarlyPulse earlyPulse = new EarlyPulse();
    private final FurtherRuns further;
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private @Nullable Subject subject;

    /** The parts of the last picture that lead to their settings. */
    volatile List<Hotspot> hotspots = List.of();

    private List<?> viewed = List.of();

    /** Whether the model has moved on alone, after which it must not jump back to meet its trajectory. */
    private boolean ahead;

    /** A project with the result that is drawn over it, and the frame that suits them, found when first needed. */
    private static final class Subject {
        final Project project;
        final SwitchedSystem system;
        final @Nullable Result result;
        final List<Result> further;
        final @Nullable Lineup runs;
        private @Nullable Plane plane;
        private @Nullable Framing home;

        Subject(Project project, @Nullable Run run, List<Result> further, @Nullable Lineup runs) {
            this.project = project;
            // The field must be that of the values which a run has found, for as long as it answers the project.
            this.system = run != null && run.project() == project ? run.system() : project.system();
            this.result = run == null ? null : run.result();
            this.further = further;
            this.runs = runs;
        }

        synchronized Plane plane() {
            plane = plane == null ? Plane.of(system, result) : plane;
            return plane;
        }

        synchronized Framing home() {
            home = home == null ? Framing.around(plane(), further, runs == null ? List.of() : runs.overlaid()) : home;
            return home;
        }
    }

    Picture(PlaneState state, FigureView view) {
        this.state = state;
        state.document.openedProperty().addListener((observable, old, now) -> buffer = new PlaneBuffer());
        this.view = view;
        workbench = state.workbench;
        further = new FurtherRuns(workbench);
        patience.setOnFinished(event -> {
            ahead = true;
            show(state.document.project(), workbench.solves().run());
        });
        Showing.whileShown(
                view,
                this::follow,
                state.document.projectProperty(),
                workbench.solves().shelf().lineupProperty(),
                further.results);
        Showing.whileShown(
                view,
                this::draw,
                workbench.appearance().scaleProperty(),
                workbench.appearance().themeProperty(),
                workbench.hoveredRegionProperty(),
                state.framing,
                state.group,
                state.selection);
        Showing.whileShown(view, this::followCursor, workbench.cursor().timeProperty());
        Showing.of(view).subscribe(state.document.pace()::setFollowed);

        state.document.draggingProperty().addListener((observable, old, dragging) -> {
            if (!dragging && Showing.of(view).get()) {
                follow();
            }
        });
    }

    /** During a drag, a model waits a moment for its trajectory, so that each move is drawn once and in one piece. */
    private void follow() {
        Project project = state.document.project();
        Run run = workbench.solves().run();
        if (run == null
                || run.project() == project
                || (run.kind() != Run.Kind.SIMULATION && run.kind() != Run.Kind.ORBIT)
                || !state.document.dragging()) {
            patience.stop();
            ahead = false;
            show(project, run);
        } else if (subject == null || subject.result != run.result()) {
            patience.playFromStart();
            show(ahead ? project : run.project(), run);
        } else {
            patience.play();
        }
    }

    private void show(@Nullable Project project, @Nullable Run run) {
        if (project == null) {
            subject = null;
            state.shown.set(null);
            view.setFigure(null);
            return;
        }
        boolean found = run != null
                && (run.result().control() != null || !run.result().unknowns().isEmpty());
        further.request(found ? null : project);
        subject = new Subject(
                project, run, further.results.get(), workbench.solves().shelf().lineup());
        View wanted = project.model().view();
        boolean fitted = wanted.xRange() == null || wanted.yRange() == null;
        List<?> now = Arrays.asList(wanted.x(), wanted.y(), wanted.xRange(), wanted.yRange(), fitted && found);
        if (!now.equals(viewed)) {
            viewed = now;
            state.framing.set(null);
        }
        draw();
    }

    /** The dot is not part of the picture, so only a slice that moves with the cursor needs a new one. */
    private void followCursor() {
        Shown shown = state.shown.get();
        if (shown == null
                || !Feature.among(shown.plane().system(), Feature.HYSTERESIS).isEmpty()
                || shown.plane().hidden().stream()
                        .map(shown.plane().names()::get)
                        .anyMatch(
                                name -> !shown.project().model().view().slice().containsKey(name))) {
            draw();
        }
    }

    /** Frames the trajectories. */
    void fit() {
        if (subject != null) {
            Framing fitted = Framing.fitted(subject.plane(), subject.further);
            state.framing.set(
                    new Framing(fitted.frame(), fitted.round() || subject.home().round()));
        }
    }

    private void draw() {
        Subject drawn = subject;
        if (drawn == null) {
            return;
        }
        Shown last = state.shown.get();
        Framing chosen = state.framing.get() == null && last != null && state.document.dragging()
                ? last.framing()
                : state.framing.get();
        Theme theme = workbench.appearance().theme();

        Selection selected = state.selection.get();
        int lit = workbench.hoveredRegion() >= 0 ? workbench.hoveredRegion() : selected.indexOf(Selection.Kind.REGION);
        int group = state.group.get();
        int opened = state.document.opened();
        double time = workbench.cursor().time();
        double scale = view.scale();
        boolean hurried = state.document.dragging();
        view.setPainter(
                (graphics, width, height) -> {
                    Framing framing = chosen == null ? drawn.home() : chosen;
                    Slice slice = drawn.plane().slice(time);
                    PlaneFigure plain = PlaneFigure.of(drawn.plane(), drawn.further, framing, theme)
                            .group(group)
                            .highlight(lit)
                            .buffered(buffer)
                            .hurried(hurried);
                    PlaneFigure figure = drawn.runs == null ? plain : plain.among(drawn.runs);
                    PlaneLayout layout = figure.drawStill(graphics, width, height, slice);
                    hotspots = hurried ? hotspots : figure.drawnHotspots();
                    return Shown.of(drawn.project, slice, framing, layout, selected, scale);
                },
                shown -> {
                    if (shown.project() == state.document.project()) {
                        state.document.pace().pictured();
                    }
                    state.shown.set(opened == state.document.opened() ? shown : null);
                    if (hurried) {
                        earlyPulse.request();
                    }
                });
    }
}
