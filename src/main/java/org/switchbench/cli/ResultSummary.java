package org.switchbench.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Run;
import org.switchbench.model.State;
import org.switchbench.project.Project;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.ErrorEstimate;
import org.switchbench.result.FitQuality;
import org.switchbench.result.Playback;
import org.switchbench.result.Result;
import org.switchbench.result.Rounding;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Survey;
import org.switchbench.result.Switch;
import org.switchbench.result.measure.Measures;

/** A result for a person to read. */
final class ResultSummary {
    private static final int DIGITS = 10;

    /** About one screen. */
    private static final int MOST_SWITCHES = 40;

    private ResultSummary() {}

    static String of(Project project, Result result) {
        StringBuilder text = new StringBuilder();
        if (!project.model().title().isBlank()) {
            text.append(Excerpt.printable(project.model().title())).append('\n');
        }
        text.append(result.status().keyword())
                .append(": ")
                .append(result.message())
                .append('\n');
        result.notes().forEach(note -> text.append("note: ").append(note).append('\n'));
        text.append(figures(result));
        if (!result.unknowns().isEmpty()) {
            text.append("\nUnknowns\n").append(unknowns(result));
        }
        FitQuality fit = result.fit();
        if (fit != null && result.unknowns().size() > 1) {
            List<String> names = List.copyOf(result.unknowns().keySet());
            text.append("\nCorrelations\n").append(matrix(names, names, fit.correlations(), 3));
        }
        if (result.cycle() != null) {
            text.append(OrbitSummary.of(new Run(project.system(), result, ""), result.cycle()));
        }
        if (!project.model().measures().isEmpty()) {
            TextTable measures = new TextTable(DIGITS);
            Measures.values(project.system(), result).forEach((name, value) -> measures.add(List.of(name, value)));
            text.append("\nMeasures\n").append(measures);
        }
        if (!result.switches().isEmpty()) {
            text.append("\nSwitches\n").append(switches(result.switches()));
        }
        text.append("\nState at t = ")
                .append(Notation.number(result.trajectory().endTime(), DIGITS))
                .append('\n')
                .append(finalState(project, result));
        Sensitivity sensitivity = result.sensitivity();
        if (sensitivity != null) {
            text.append("\nIts derivatives by the initial state and the parameters\n")
                    .append(matrix(
                            sensitivity.states(),
                            sensitivity.inputs(),
                            Rounding.sensitivities(project.model(), result),
                            6));
        }
        return text.toString();
    }

    private static TextTable figures(Result result) {
        TextTable table = new TextTable(2);
        ControlSolution control = result.control();
        if (control != null) {
            table.add(List.of("objective", Notation.number(control.objective(), DIGITS)))
                    .add(List.of("intervals", control.controls().length))
                    .add(List.of("replay error", control.replayError()))
                    .add(List.of("complementarity", control.complementarity()));
            Playback playback = control.playback();
            if (playback != null) {
                table.add(List.of("playback error", playback.error()))
                        .add(List.of("played cost", Notation.number(playback.objective(), DIGITS)));
            }
            if (control.feedback() != null) {
                table.add(List.of("feedback samples", control.feedback().times().length));
            }
            Survey survey = control.survey();
            if (survey != null) {
                table.add(List.of("starts", survey.starts() + ", of which " + survey.reached() + " reached this cost"));
                survey.others()
                        .forEach(other -> table.add(List.of(
                                "other optimum " + (survey.others().indexOf(other) + 1),
                                Notation.number(other.objective(), DIGITS))));
            }
        }
        FitQuality fit = result.fit();
        if (fit != null) {
            table.add(List.of("objective", Notation.number(fit.objective(), DIGITS)))
                    .add(List.of("points", fit.points()));
        }
        ErrorEstimate estimate = result.estimate();
        if (estimate != null && !Double.isNaN(estimate.finalError())) {
            table.add(List.of("error estimate", estimate.finalError()));
        }
        return table.add(List.of("FESD residual", result.fesdResidual()))
                .add(List.of("elements", result.trajectory().elements()))
                .add(List.of("iterations", result.iterations()))
                .add(List.of("seconds", Notation.number(result.seconds(), 3)));
    }

    private static TextTable switches(List<Switch> switches) {
        TextTable table = new TextTable(DIGITS);
        switches.stream()
                .limit(MOST_SWITCHES)
                .forEach(event -> table.add(
                        List.of(event.time(), event.name(), event.kind().keyword())));
        if (switches.size() > MOST_SWITCHES) {
            table.add(
                    List.of("… and " + (switches.size() - MOST_SWITCHES) + " more; --out run.switches.csv lists all"));
        }
        return table;
    }

    private static TextTable finalState(Project project, Result result) {
        TextTable table = new TextTable(DIGITS);
        double[] values = Rounding.ofStates(result.trajectory())
                .read(result.trajectory().endTime(), result.trajectory().finalState());
        List<State> states = project.model().states();
        for (int i = 0; i < states.size(); i++) {
            table.add(List.of(states.get(i).name(), values[i], states.get(i).unit()));
        }
        return table;
    }

    private static TextTable unknowns(Result result) {
        TextTable table = new TextTable(DIGITS);
        FitQuality fit = result.fit();
        List<String> names = List.copyOf(result.unknowns().keySet());
        for (int j = 0; j < names.size(); j++) {
            double error = fit == null ? Double.NaN : fit.standardErrors()[j];
            table.add(List.of(
                    names.get(j),
                    result.unknowns().getOrDefault(names.get(j), Double.NaN),
                    Double.isNaN(error) ? "" : "± " + Notation.number(error, 3)));
        }
        return table;
    }

    private static TextTable matrix(List<String> rows, List<String> columns, double[][] values, int digits) {
        TextTable table = new TextTable(digits).add(Lists.join(List.of(""), columns));
        for (int i = 0; i < rows.size(); i++) {
            List<Object> row = new ArrayList<>(List.of(rows.get(i)));
            Arrays.stream(values[i]).forEach(row::add);
            table.add(row);
        }
        return table;
    }
}
