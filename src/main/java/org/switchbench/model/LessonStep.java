package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;

/**
 * One {@code [[lesson]]} entry.
 *
 * @param text a few sentences, with formulas between dollar signs
 * @param set overrides in the form of {@code --set}, which hold for this step only
 * @param compare further runs to overlay, each a list of overrides on top of {@code set}
 * @param plots the stacked plots; empty keeps the project's
 * @param elements whether finite elements and stage points are drawn
 * @param time where the cursor stands
 * @param panes the panes that get the room; empty leaves that to {@code show}
 * @param sections all that Structure shows; empty for its usual ones
 */
public record LessonStep(
        String title,
        String text,
        List<String> set,
        List<List<String>> compare,
        Run run,
        Show show,
        List<List<String>> plots,
        boolean elements,
        boolean numericalTime,
        @Nullable Double time,
        @API(status = INTERNAL) List<Pane> panes,
        @API(status = INTERNAL) List<Part> sections) {

    public LessonStep(
            String title,
            String text,
            List<String> set,
            List<List<String>> compare,
            Run run,
            Show show,
            List<List<String>> plots,
            boolean elements,
            boolean numericalTime,
            @Nullable Double time) {
        this(title, text, set, compare, run, show, plots, elements, numericalTime, time, List.of(), List.of());
    }

    /** The panes that the step shows of a model. Sections of Structure bring that pane with them. */
    @API(status = INTERNAL)
    public List<Pane> shown(Model model) {
        Pane picture = model.scene().isEmpty() ? Pane.PLANE : Pane.SCENE;
        List<Pane> named = !panes.isEmpty()
                ? panes
                : switch (show) {
                    case PLOTS -> List.of(Pane.PLOTS);
                    case PLANE -> List.of(Pane.PLANE, Pane.PLOTS);
                    case SCENE -> List.of(Pane.SCENE, Pane.PLOTS);
                    case STRUCTURE -> List.of(picture, Pane.PLOTS, Pane.STRUCTURE);
                    case SOLVER -> List.of(picture, Pane.PLOTS, Pane.SOLVER);
                };
        return sections.isEmpty() || named.contains(Pane.STRUCTURE)
                ? named
                : Lists.join(named, List.of(Pane.STRUCTURE));
    }

    /** What the step computes and shows, whatever it says about it. */
    @API(status = INTERNAL)
    public LessonStep withoutWords() {
        return new LessonStep("", "", set, compare, run, show, plots, elements, numericalTime, time, panes, sections);
    }

    @API(status = INTERNAL)
    public enum Pane implements Keyword {
        SCENE,
        PLANE,
        PLOTS,
        STRUCTURE,
        SWITCHES,
        SOLVER,
        RUNS
    }

    /** A section of the Structure pane. */
    @API(status = INTERNAL)
    public enum Part implements Keyword {
        SIGN_MATRIX,
        SWITCHING_FUNCTIONS,
        THETA,
        LIFTED,
        FIELDS,
        MECHANICS,
        ALGEBRAIC,
        EVENTS,
        OPTIMAL_CONTROL,
        FIT,
        ORBIT,
        HEAVISIDE,
        STEWART,
        SIZES
    }

    public enum Run implements Keyword {
        SIMULATE,
        SENSITIVITY,
        OPTIMIZE,
        ORBIT
    }

    public enum Show implements Keyword {
        PLOTS,
        PLANE,
        SCENE,
        STRUCTURE,
        SOLVER
    }
}
