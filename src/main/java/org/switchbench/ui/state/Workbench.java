package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Plots;
import org.switchbench.model.KeyPath;
import org.switchbench.model.LessonStep;
import org.switchbench.model.Model;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Span;
import org.switchbench.project.TomlEditor;

/** Holds the view models that all panes share. A pane takes it in its constructor and binds to what it needs. */
public final class Workbench {
    /** What only the frame can do. */
    public interface Navigator {
        default void show(PaneId pane) {}

        default void stage(@Nullable PaneId pane) {
            arrange(pane == null ? List.of() : List.of(pane));
        }

        @API(status = INTERNAL)
        default void arrange(List<PaneId> panes) {}

        @API(status = INTERNAL)
        default void addStep() {}

        /** Selects a stretch of the text in the Source pane. */
        default void select(int start, int end) {}

        default void say(String message) {}
    }

    private final Threads threads;
    private final Dialogs dialogs;
    private final Settings settings;
    private final Document document;
    private final Jobs jobs;
    private final Solvers solvers;
    private final Solves solves;
    private final Appearance appearance;
    private final Cursor cursor = new Cursor();
    private final IntegerProperty hoveredRegion = new SimpleIntegerProperty(-1);
    private final ObjectProperty<PlotChoice> plotChoice = new SimpleObjectProperty<>(PlotChoice.DEFAULT);
    private final ObjectProperty<SceneChoice> sceneChoice = new SimpleObjectProperty<>(SceneChoice.DEFAULT);
    private final ObjectProperty<PlaneChoice> planeChoice = new SimpleObjectProperty<>(PlaneChoice.DEFAULT);
    private final ObjectProperty<List<LessonStep.Part>> sections = new SimpleObjectProperty<>(List.of());
    private final Set<LessonStep.Part> unfolded = EnumSet.noneOf(LessonStep.Part.class);
    private Navigator navigator = new Navigator() {};
    private Predicate<KeyPath> fields = key -> false;

    public Workbench(Threads threads, Dialogs dialogs, Settings settings, Solvers solvers) {
        this.threads = threads;
        this.dialogs = dialogs;
        this.settings = settings;
        this.solvers = solvers;
        appearance = new Appearance(settings);
        document = new Document(threads, System::nanoTime, this::say);
        jobs = new Jobs(threads, dialogs);
        solves = new Solves(document, threads, jobs, solvers);
        settings.remember("warm-start", solves.warmStartProperty());
        settings.remember("loop", cursor.loopProperty());
        solves.runProperty().addListener((observable, old, run) -> follow(run));
        solves.optimisingProperty().addListener((observable, old, now) -> {
            if (now) {
                cursor.playingProperty().set(false);
            }
        });
        document.openedProperty().addListener((observable, old, now) -> {
            cursor.pauseAt(0);
            cursor.speedProperty().set(1);
            hoveredRegion.set(-1);
            plotChoice.set(PlotChoice.DEFAULT);
            sceneChoice.set(SceneChoice.DEFAULT);
        });
    }

    /** An optimum plays as soon as it has been found. */
    private void follow(@Nullable Run run) {
        cursor.follow(run == null ? null : run.result());
        if (run != null && run.kind() == Run.Kind.OPTIMUM && solves.optimising()) {
            cursor.seek(0);
            cursor.playingProperty().set(true);
        }
    }

    public void setNavigator(Navigator navigator) {
        this.navigator = navigator;
    }

    /** Brings a pane to the front. */
    public void show(PaneId pane) {
        navigator.show(pane);
    }

    /** Gives the room to one picture, as a lesson's step asks; null returns to the usual arrangement. */
    public void stage(@Nullable PaneId pane) {
        navigator.stage(pane);
    }

    /** Gives the room to some panes, as a lesson's step asks; none returns to the usual arrangement. */
    @API(status = INTERNAL)
    public void arrange(List<PaneId> panes) {
        navigator.arrange(panes);
    }

    /** Adds what the window shows to the lesson, and asks for the step's words. */
    @API(status = INTERNAL)
    public void addStep() {
        navigator.addStep();
    }

    /** The only sections that Structure is to show; empty for all. */
    @API(status = INTERNAL)
    public ObjectProperty<List<LessonStep.Part>> sectionsProperty() {
        return sections;
    }

    /** The sections that Structure has open. That pane keeps the set up to date. */
    @API(status = INTERNAL)
    public Set<LessonStep.Part> unfolded() {
        return unfolded;
    }

    /** Shows a value in the Source pane. */
    public void reveal(KeyPath key) {
        Span span;
        try {
            span = TomlEditor.range(document.text(), key);
        } catch (ProjectException unreadable) {
            span = null;
        }
        show(PaneId.SOURCE);
        if (span != null) {
            navigator.select(span.start(), span.end());
        }
    }

    /** {@code finder} gives the keyboard to a key's field in the Model pane, and tells whether there is one. */
    @API(status = INTERNAL)
    public void setFields(Predicate<KeyPath> finder) {
        fields = finder;
    }

    /** Leads to a mistake's field, or to its place in Source if it has none. */
    @API(status = INTERNAL)
    public void mend(Diagnostic mistake) {
        boolean keyed = !mistake.key().segments().isEmpty();
        if (keyed) {
            show(PaneId.MODEL);
        }
        if (!keyed || !fields.test(mistake.key())) {
            reveal(mistake);
        }
    }

    /** Shows a mistake in the Source pane. */
    public void reveal(Diagnostic mistake) {
        show(PaneId.SOURCE);
        navigator.select(mistake.start(), mistake.end());
    }

    /** The model whose view and measures the figures of a run follow: the document's, even if the run is stale. */
    @API(status = INTERNAL)
    public Model author(org.switchbench.figure.Run run) {
        Project project = document.project();
        return project == null ? run.system().model() : project.model();
    }

    /** The plots of some runs as the Plots pane has them. */
    @API(status = INTERNAL)
    public Plots plots(Lineup runs, Theme theme) {
        PlotChoice choice = plotChoice();
        return new Plots(
                runs.front(),
                theme,
                choice.stacks(),
                runs.overlaid(),
                choice.range(),
                choice.elements(),
                choice.numericalTime(),
                -1,
                false,
                author(runs.front()));
    }

    /** Puts a passing message in the status bar. */
    public void say(String message) {
        navigator.say(message);
    }

    public Threads threads() {
        return threads;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Settings settings() {
        return settings;
    }

    public Document document() {
        return document;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Solvers solvers() {
        return solvers;
    }

    public Solves solves() {
        return solves;
    }

    public Appearance appearance() {
        return appearance;
    }

    public Cursor cursor() {
        return cursor;
    }

    /** The index among the system's regions of the one under the mouse, in whichever pane; -1 for none. */
    public IntegerProperty hoveredRegionProperty() {
        return hoveredRegion;
    }

    public int hoveredRegion() {
        return hoveredRegion.get();
    }

    public ObjectProperty<PlotChoice> plotChoiceProperty() {
        return plotChoice;
    }

    public PlotChoice plotChoice() {
        return plotChoice.get();
    }

    public ObjectProperty<PlaneChoice> planeChoiceProperty() {
        return planeChoice;
    }

    public ObjectProperty<SceneChoice> sceneChoiceProperty() {
        return sceneChoice;
    }

    public SceneChoice sceneChoice() {
        return sceneChoice.get();
    }
}
