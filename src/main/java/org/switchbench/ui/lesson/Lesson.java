package org.switchbench.ui.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.model.Analysis;
import org.switchbench.model.LessonStep;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Job;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/**
 * Steps through a project's lesson. While it is under way, the step's settings lie over the project, its comparisons
 * are overlaid and its view is shown. None of that touches the text, and all of it ends with the lesson.
 */
final class Lesson {
    private final Workbench workbench;
    private final Document document;
    private final Solves solves;
    private final IntegerProperty index = new SimpleIntegerProperty();
    private final ObjectProperty<List<LessonStep>> steps = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable LessonStep> step = new SimpleObjectProperty<>();
    private final List<Run> comparisons = new ArrayList<>();
    private boolean active;

    /** The place of the step that has been set up. */
    private int begunAt;
    /** Whether the step still has to place the cursor, once its run is there. */
    private boolean cueing;

    private @Nullable Job comparing;
    private @Nullable Project compared;

    Lesson(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
        solves = workbench.solves();
        document.openedProperty().addListener((observable, old, now) -> index.set(0));
        document.projectProperty().subscribe(project -> {
            steps.set(project == null ? List.of() : project.model().lesson());
            choose();
            compare();
        });
        solves.runProperty().addListener((observable, old, now) -> cue());
    }

    void setActive(boolean now) {
        active = now;
        choose();
    }

    void go(int by) {
        index.set(Math.max(0, Math.min(steps.get().size() - 1, index.get() + by)));
        choose();
    }

    ReadOnlyIntegerProperty indexProperty() {
        return index;
    }

    ReadOnlyObjectProperty<List<LessonStep>> stepsProperty() {
        return steps;
    }

    /** The step under way, or null. */
    ReadOnlyObjectProperty<@Nullable LessonStep> stepProperty() {
        return step;
    }

    private void choose() {
        index.set(Math.max(0, Math.min(steps.get().size() - 1, index.get())));
        LessonStep next = active && !steps.get().isEmpty() ? steps.get().get(index.get()) : null;
        boolean sameView = next == null ? step.get() == null : isUnderWay(next) && begunAt == index.get();
        step.set(next);
        if (sameView) {
            return;
        }
        begunAt = index.get();
        cueing = false;
        dropComparisons();
        workbench
                .plotChoiceProperty()
                .set(
                        next == null
                                ? PlotChoice.DEFAULT
                                : new PlotChoice(next.plots(), null, next.elements(), next.numericalTime()));
        workbench.sectionsProperty().set(next == null ? List.of() : next.sections());
        workbench.arrange(next == null ? List.of() : panes(next));
        solves.sensitivitiesProperty().set(next != null && next.run() == LessonStep.Run.SENSITIVITY);
        document.setOverrides(next == null ? List.of() : next.set());
        if (next != null) {
            document.whenRead(project -> begin(next));
        }
    }

    /** Typing a step's words does not start it again. */
    private boolean isUnderWay(LessonStep some) {
        LessonStep now = step.get();
        return now != null && now.withoutWords().equals(some.withoutWords());
    }

    private List<PaneId> panes(LessonStep of) {
        Project project = document.project();
        return project == null ? List.of() : Lists.map(of.shown(project.model()), pane -> PaneId.valueOf(pane.name()));
    }

    private void begin(LessonStep begun) {
        if (!isUnderWay(begun)) {
            return;
        }
        if (begun.run() == LessonStep.Run.OPTIMIZE) {
            solves.showOptimum();
            if ((solves.optimumProperty().get() == null && !solves.optimising()) || solves.stale()) {
                solves.demonstrate();
            }
        } else if (begun.run() == LessonStep.Run.ORBIT) {
            solves.findOrbit(Double.POSITIVE_INFINITY);
        } else if (solves.shown() != Analysis.SIMULATION) {
            solves.simulate();
        }
        cueing = true;
        cue();
        compare();
    }

    /** A step with a time stops there. Without one, a scene or a plane plays, and plots stand at their start. */
    private void cue() {
        LessonStep now = step.get();
        Run run = solves.run();
        if (!cueing || now == null || run == null || solves.stale() || run.kind() == Run.Kind.ITERATE) {
            return;
        }
        if ((now.run() == LessonStep.Run.OPTIMIZE) == (run.result().control() != null)
                && (now.run() == LessonStep.Run.ORBIT) == (run.analysis() == Analysis.ORBIT)) {
            cueing = false;
            workbench.cursor().pauseAt(Objects.requireNonNullElse(now.time(), 0.0));
            workbench
                    .cursor()
                    .playingProperty()
                    .set(now.time() == null && !Collections.disjoint(panes(now), List.of(PaneId.SCENE, PaneId.PLANE)));
        }
    }

    /** The comparisons follow the project, so they stay true while the lecturer drags. */
    private void compare() {
        LessonStep now = step.get();
        Project project = document.project();
        if (now == null
                || project == null
                || project == compared
                || now.compare().isEmpty()) {
            return;
        }
        compared = project;
        stopComparing();
        comparing = workbench.jobs().start("Comparing", monitor -> solveAll(now, project, monitor), runs -> {
            solves.overlays().removeAll(comparisons);
            comparisons.clear();
            comparisons.addAll(runs);
            solves.overlays().addAll(runs);
        });
    }

    private List<Run> solveAll(LessonStep now, Project project, Monitor monitor) {
        List<Run> runs = new ArrayList<>();
        for (List<String> settings : now.compare()) {
            Project other = project.with(settings);
            Result result = switch (now.run()) {
                case OPTIMIZE -> workbench.solvers().optimize(other.system(), null, monitor);
                case ORBIT -> OrbitSearch.find(other.system(), Double.POSITIVE_INFINITY, monitor);
                case SIMULATE, SENSITIVITY ->
                    workbench.solvers().simulate(other.system(), now.run() == LessonStep.Run.SENSITIVITY, monitor);
            };
            Run.Kind kind = switch (now.run()) {
                case OPTIMIZE -> Run.Kind.OPTIMUM;
                case ORBIT -> Run.Kind.ORBIT;
                case SIMULATE, SENSITIVITY -> Run.Kind.SIMULATION;
            };

            runs.add(new Run(other, result, kind, ""));
        }
        return runs;
    }

    private void dropComparisons() {
        stopComparing();
        compared = null;
        solves.overlays().removeAll(comparisons);
        comparisons.clear();
    }

    private void stopComparing() {
        if (comparing != null) {
            comparing.cancel();
        }
    }
}
