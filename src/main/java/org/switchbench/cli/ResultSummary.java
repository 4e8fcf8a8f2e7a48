package org.switchbench.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Notation;
import org.switchbench.model.State;
import org.switchbench.project.Project;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.ErrorEstimate;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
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
        if (result.sensitivity() != null) {
            text.append("\nIts derivatives by the initial state and the parameters\n")
                    .append(sensitivity(result.sensitivity()));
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
        double[] values = result.trajectory().finalState();
        List<State> states = project.model().states();
        for (int i = 0; i < states.size(); i++) {
            table.add(List.of(states.get(i).name(), values[i], states.get(i).unit()));
        }
        return table;
    }

    private static TextTable sensitivity(Sensitivity sensitivity) {
        List<Object> headings = new ArrayList<>(List.of(""));
        headings.addAll(sensitivity.inputs());
        TextTable table = new TextTable(6).add(headings);
        for (int i = 0; i < sensitivity.states().size(); i++) {
            List<Object> row = new ArrayList<>(List.of(sensitivity.states().get(i)));
            Arrays.stream(sensitivity.values()[i]).forEach(row::add);
            table.add(row);
        }
        return table;
    }
}
