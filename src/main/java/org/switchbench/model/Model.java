package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A whole project. Lists and maps keep file order. */
public record Model(
        @ReadBy({}) String title,
        @ReadBy({}) String description,
        List<Parameter> parameters,
        List<State> states,
        List<Control> controls,
        List<Signal> signals,
        Map<String, Formula> definitions,
        Map<String, Formula> switches,
        Map<String, Formula> dynamics,
        List<Region> regions,
        @Nullable Mechanics mechanics,

        @ReadBy({Analysis.SIMULATION, Analysis.FIT, Analysis.ORBIT, Analysis.PLAYBACK})
        SimulationSettings simulation,

        @ReadBy({Analysis.OPTIMUM, Analysis.PLAYBACK}) @Nullable
        OptimalControl optimalControl,

        @ReadBy({}) View view,
        @ReadBy({}) List<Shape> scene,
        @ReadBy({}) List<LessonStep> lesson,
        @ReadBy({}) List<Measure> measures,
        List<Event> events,
        List<Unknown> unknowns,

        @API(status = INTERNAL) @ReadBy(Analysis.FIT) @Nullable
        Fit fit,

        @API(status = INTERNAL) @ReadBy(Analysis.ORBIT) OrbitSettings orbit) {
    /** A model without measures, events or algebraic unknowns. */
    public Model(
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
        this(
                title,
                description,
                parameters,
                states,
                controls,
                signals,
                definitions,
                switches,
                dynamics,
                regions,
                mechanics,
                simulation,
                optimalControl,
                view,
                scene,
                lesson,
                List.of(),
                List.of(),
                List.of(),
                null,
                OrbitSettings.DEFAULT);
    }

    @API(status = INTERNAL)
    public Model withSignals(List<Signal> signals) {
        return new Model(
                title,
                description,
                parameters,
                states,
                controls,
                signals,
                definitions,
                switches,
                dynamics,
                regions,
                mechanics,
                simulation,
                optimalControl,
                view,
                scene,
                lesson,
                measures,
                events,
                unknowns,
                fit,
                orbit);
    }

    public boolean hasContacts() {
        return mechanics != null && !mechanics.contacts().isEmpty();
    }
}
