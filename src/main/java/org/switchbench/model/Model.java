package org.switchbench.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole project. Lists and maps keep file order. */
public record Model(
        String title,
        String description,
        List<Parameter> parameters,
        List<State> states,
        List<Control> controls,
        List<Signal> signals,
        Map<String, Formula> definitions,
        Map<String, Formula> switches,
        Map<String, Formula> dynamics,
        List<Region> regions,
        @Nullable Mechanics mechanics,
        SimulationSettings simulation,
        @Nullable OptimalControl optimalControl,
        View view,
        List<Shape> scene,
        List<LessonStep> lesson) {

    public boolean hasContacts() {
        return mechanics != null && !mechanics.contacts().isEmpty();
    }
}
