package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [view]} table: how the model is shown. Empty names and missing ranges are chosen automatically.
 *
 * @param x the plane's horizontal axis: a state or {@code t}
 * @param slice values of the states that are on neither axis; one that is missing follows the time cursor
 * @param starts further initial points; a state that is not named keeps its initial value
 * @param show overlays of the plane
 * @param handles by switching function, the points with which it was drawn
 * @param plots the stacked plots, each a list of quantity names
 * @param follow the horizontal position that the scene's camera follows
 * @param runs the folder beside the project in which its runs are kept; empty if it has none
 * @param sliders the parameters that keep a slider in a lesson or a presentation; null if none have been chosen
 */
public record View(
        String x,
        String y,
        @Nullable Range xRange,
        @Nullable Range yRange,
        Map<String, Double> slice,
        List<Map<String, Double>> starts,
        List<Overlay> show,
        Map<String, Handles> handles,
        List<List<String>> plots,
        @Nullable Formula follow,
        @Nullable Range sceneXRange,
        @Nullable Range sceneYRange,
        FigureStyle style,
        String runs,
        @API(status = INTERNAL) @Nullable List<String> sliders) {
    /** So many sliders fit a projector's row. */
    private static final int USUAL_SLIDERS = 3;

    public static final View DEFAULT =
            new View("", "", null, null, Map.of(), List.of(), List.of(), Map.of(), List.of(), null, null, null);

    public View(
            String x,
            String y,
            @Nullable Range xRange,
            @Nullable Range yRange,
            Map<String, Double> slice,
            List<Map<String, Double>> starts,
            List<Overlay> show,
            Map<String, Handles> handles,
            List<List<String>> plots,
            @Nullable Formula follow,
            @Nullable Range sceneXRange,
            @Nullable Range sceneYRange) {
        this(
                x,
                y,
                xRange,
                yRange,
                slice,
                starts,
                show,
                handles,
                plots,
                follow,
                sceneXRange,
                sceneYRange,
                FigureStyle.DEFAULT,
                "");
    }

    public View(
            String x,
            String y,
            @Nullable Range xRange,
            @Nullable Range yRange,
            Map<String, Double> slice,
            List<Map<String, Double>> starts,
            List<Overlay> show,
            Map<String, Handles> handles,
            List<List<String>> plots,
            @Nullable Formula follow,
            @Nullable Range sceneXRange,
            @Nullable Range sceneYRange,
            FigureStyle style,
            String runs) {
        this(
                x,
                y,
                xRange,
                yRange,
                slice,
                starts,
                show,
                handles,
                plots,
                follow,
                sceneXRange,
                sceneYRange,
                style,
                runs,
                null);
    }

    /** The chosen ones of a model's parameters, or else the first few that have a range. */
    @API(status = INTERNAL)
    public List<Parameter> slidersOf(Model model) {
        if (sliders == null) {
            return model.parameters().stream()
                    .filter(one -> Double.isFinite(one.max() - one.min()))
                    .limit(USUAL_SLIDERS)
                    .toList();
        }
        return sliders.stream()
                .distinct()
                .flatMap(name ->
                        model.parameters().stream().filter(one -> one.name().equals(name)))
                .toList();
    }

    public record Range(double min, double max) {}

    public record Point(double x, double y) {}

    public enum Overlay implements Keyword {
        NULLCLINES,
        EQUILIBRIA
    }

    /** A drawn curve: the tool's name, the two axes it was drawn on, and its draggable points. */
    public record Handles(String shape, List<String> axes, List<Point> points) {}
}
