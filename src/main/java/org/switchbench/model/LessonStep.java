package org.switchbench.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [[lesson]]} entry.
 *
 * @param text a few sentences, with formulas between dollar signs
 * @param set overrides in the form of {@code --set}, which hold for this step only
 * @param compare further runs to overlay, each a list of overrides on top of {@code set}
 * @param plots the stacked plots; empty keeps the project's
 * @param elements whether finite elements and stage points are drawn
 * @param time where the cursor stands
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
        @Nullable Double time) {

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
