package org.switchbench.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Feedback;
import org.switchbench.result.Playback;
import org.switchbench.result.Survey;

/** The keys of a result file that say how an optimum plays and how widely it was sought, both ways. */
final class PlaybackKeys {
    private PlaybackKeys() {}

    static Map<String, Object> of(ControlSolution control) {
        Map<String, Object> keys = JsonOut.object();
        Playback playback = control.playback();
        if (playback != null) {
            keys.put(
                    "playback",
                    JsonOut.object(
                            "error",
                            playback.error(),
                            "objective",
                            playback.objective(),
                            "feedback",
                            playback.feedback()));
        }
        Feedback law = control.feedback();
        if (law != null) {
            keys.put(
                    "feedback",
                    JsonOut.object(
                            "times",
                            numbers(law.times()),
                            "states",
                            rows(law.states()),
                            "controls",
                            rows(law.controls()),
                            "gains",
                            Lists.map(List.of(law.gains()), PlaybackKeys::rows)));
        }
        Survey survey = control.survey();
        if (survey != null) {
            keys.put(
                    "search",
                    JsonOut.object(
                            "starts",
                            survey.starts(),
                            "reached",
                            survey.reached(),
                            "others",
                            Lists.map(
                                    survey.others(),
                                    other -> JsonOut.object(
                                            "objective",
                                            other.objective(),
                                            "horizon",
                                            other.horizon(),
                                            "controls",
                                            ResultDocument.columns(control.controlNames(), other.controls()),
                                            "unknowns",
                                            other.unknowns()))));
        }
        return keys;
    }

    private static JsonOut.Numbers numbers(double[] values) {
        return new JsonOut.Numbers(values.length, i -> values[i]);
    }

    private static List<JsonOut.Numbers> rows(double[][] rows) {
        return Lists.map(List.of(rows), PlaybackKeys::numbers);
    }

    static ControlSolution read(JsonIn file, ControlSolution control) {
        JsonIn playback = file.get("playback");
        return control.checked(
                control.replayError(),
                file.has("playback")
                        ? new Playback(
                                playback.get("error").number(),
                                playback.get("objective").number(),
                                Boolean.parseBoolean(playback.get("feedback").text()))
                        : null,
                file.has("feedback")
                        ? feedback(
                                file.get("feedback"),
                                control.nodes()[0].length,
                                control.controlNames().size())
                        : null,
                file.has("search") ? survey(file.get("search"), control) : null);
    }

    private static Feedback feedback(JsonIn law, int states, int controls) {
        double[] times = DenseOutput.increasing(law.get("times"));
        return new Feedback(
                times,
                matrix(law.get("states"), times.length, states),
                matrix(law.get("controls"), times.length, controls),
                items(law.get("gains"), times.length).stream()
                        .map(gain -> matrix(gain, controls, states))
                        .toArray(double[][][]::new));
    }

    private static double[][] matrix(JsonIn rows, int height, int width) {
        return items(rows, height).stream().map(row -> row.numbers(width)).toArray(double[][]::new);
    }

    private static List<JsonIn> items(JsonIn list, int count) {
        List<JsonIn> items = list.items();
        list.require(items.size() == count, "has " + items.size() + " rows instead of " + count);
        return items;
    }

    private static Survey survey(JsonIn search, ControlSolution control) {
        return new Survey(
                (int) search.get("starts").number(),
                (int) search.get("reached").number(),
                Lists.map(search.get("others").items(), other -> {
                    Map<String, Double> unknowns = new LinkedHashMap<>();
                    other.get("unknowns")
                            .keys()
                            .forEach(name -> unknowns.put(
                                    name, other.get("unknowns").get(name).number()));
                    double horizon = other.get("horizon").number();
                    other.get("horizon").require(horizon > 0 && Double.isFinite(horizon), "is not a positive number");
                    return new Survey.Optimum(
                            other.get("objective").number(),
                            horizon,
                            ResultDocument.rows(
                                    other.get("controls"), control.controlNames(), control.controls().length),
                            unknowns);
                }));
    }
}
