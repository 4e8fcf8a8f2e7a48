package org.switchbench.export;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.export.JsonOut.Numbers;
import org.switchbench.model.Control;
import org.switchbench.model.ModelException;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.ErrorEstimate;
import org.switchbench.result.FitQuality;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;

/** The keys of a result file that do not depend on the grid it is written on, both ways. */
final class ResultDocument {
    static final int FORMAT = 1;

    private ResultDocument() {}

    static Map<String, Object> of(Result result) {
        Map<String, Object> document = JsonOut.object(
                "format", FORMAT,
                "status", result.status(),
                "message", result.message(),
                "notes", result.notes(),
                "seconds", result.seconds(),
                "iterations", result.iterations(),
                "fesd_residual", result.fesdResidual());
        ControlSolution control = result.control();
        if (control == null) {
            ErrorEstimate estimate = result.estimate();
            document.put("error_estimate", estimate == null ? Double.NaN : estimate.finalError());
            document.put("trusted_until", Double.isFinite(result.trustedUntil()) ? result.trustedUntil() : Double.NaN);
        } else {
            document.putAll(JsonOut.object(
                    "objective", control.objective(),
                    "complementarity", control.complementarity(),
                    "replay_error", control.replayError(),
                    "control_times", new Numbers(control.times().length, k -> control.times()[k]),
                    "nodes", columns(result.trajectory().stateNames(), control.nodes()),
                    "controls", columns(control.controlNames(), control.controls())));
            document.putAll(PlaybackKeys.of(control));
        }
        if (!result.unknowns().isEmpty()) {
            document.put("unknowns", result.unknowns());
        }
        FitQuality fit = result.fit();
        if (fit != null) {
            List<String> names = List.copyOf(result.unknowns().keySet());
            document.putAll(JsonOut.object(
                    "objective", fit.objective(),
                    "points", fit.points(),
                    "standard_errors", JsonOut.byName(names, j -> fit.standardErrors()[j]),
                    "correlations", JsonOut.byName(names, i -> JsonOut.byName(names, j -> fit.correlations()[i][j]))));
        }
        Sensitivity sensitivity = result.sensitivity();
        if (sensitivity != null) {
            document.put(
                    "sensitivity",
                    JsonOut.byName(
                            sensitivity.states(),
                            i -> JsonOut.byName(
                                    sensitivity.inputs(), j -> sensitivity.values()[i][j])));
        }
        document.put(
                "switches",
                result.switches().stream()
                        .map(event -> JsonOut.object("time", event.time(), "name", event.name(), "kind", event.kind()))
                        .toList());
        return document;
    }

    static Map<String, Object> columns(List<String> names, double[][] rows) {
        return JsonOut.byName(names, i -> new Numbers(rows.length, k -> rows[k][i]));
    }

    static Result read(JsonIn file, SwitchedSystem system) {
        boolean optimised = file.has("control_times");
        Map<String, Double> unknowns = new LinkedHashMap<>();
        if (file.has("unknowns")) {
            file.get("unknowns")
                    .keys()
                    .forEach(name ->
                            unknowns.put(name, file.get("unknowns").get(name).number()));
        }
        SwitchedSystem found = at(system, unknowns);
        return new Result(
                file.get("status").keyword(Status.values()),
                file.get("message").text(),
                file.get("notes").items().stream().map(JsonIn::text).toList(),
                DenseOutput.read(file, optimised ? found : found.driven()),
                file.get("switches").items().stream()
                        .map(event -> new Switch(
                                event.get("time").number(),
                                event.get("name").text(),
                                event.get("kind").keyword(Switch.Kind.values())))
                        .toList(),
                file.get("seconds").number(),
                (int) file.get("iterations").number(),
                file.get("fesd_residual").number(),
                file.has("sensitivity") ? sensitivity(file.get("sensitivity")) : null,
                optimised ? PlaybackKeys.read(file, control(file, system)) : null,
                file.has("error_estimate") ? estimate(file) : null,
                Collections.unmodifiableMap(unknowns),
                file.has("standard_errors") ? fit(file, List.copyOf(unknowns.keySet())) : null,
                file.has("multipliers") ? OrbitDocument.read(file) : null);
    }

    private static SwitchedSystem at(SwitchedSystem system, Map<String, Double> unknowns) {
        if (!unknowns.values().stream().allMatch(Double::isFinite)) {
            throw new JsonIn.Malformed("'unknowns' has a value that is not a number");
        }
        try {
            return system.at(unknowns);
        } catch (ModelException foreign) {
            throw new JsonIn.Malformed("'unknowns' does not suit the project: " + foreign.getMessage());
        }
    }

    private static FitQuality fit(JsonIn file, List<String> names) {
        return new FitQuality(
                file.get("objective").number(),
                (int) file.get("points").number(),
                members(file.get("standard_errors"), names),
                names.stream()
                        .map(name -> members(file.get("correlations").get(name), names))
                        .toArray(double[][]::new));
    }

    private static double[] members(JsonIn table, List<String> names) {
        return names.stream().mapToDouble(name -> table.get(name).number()).toArray();
    }

    private static @Nullable ErrorEstimate estimate(JsonIn file) {
        double error = file.get("error_estimate").number();
        double until = file.get("trusted_until").number();
        return Double.isNaN(error) && Double.isNaN(until)
                ? null
                : new ErrorEstimate(error, Double.isNaN(until) ? Double.POSITIVE_INFINITY : until);
    }

    private static Sensitivity sensitivity(JsonIn table) {
        List<String> states = table.keys();
        List<String> inputs =
                states.isEmpty() ? List.of() : table.get(states.get(0)).keys();
        double[][] values =
                states.stream().map(state -> members(table.get(state), inputs)).toArray(double[][]::new);
        return new Sensitivity(states, inputs, values);
    }

    private static ControlSolution control(JsonIn file, SwitchedSystem system) {
        List<String> names =
                system.model().controls().stream().map(Control::name).toList();
        double[] times = DenseOutput.increasing(file.get("control_times"));
        return new ControlSolution(
                names,
                times,
                rows(file.get("nodes"), system.stateNames(), times.length),
                rows(file.get("controls"), names, times.length - 1),
                file.get("objective").number(),
                file.get("complementarity").number(),
                file.get("replay_error").number());
    }

    static double[][] rows(JsonIn table, List<String> names, int count) {
        double[][] columns = DenseOutput.columns(table, names, count);
        return IntStream.range(0, count)
                .mapToObj(row -> DenseOutput.rows(columns, row, 1))
                .toArray(double[][]::new);
    }
}
