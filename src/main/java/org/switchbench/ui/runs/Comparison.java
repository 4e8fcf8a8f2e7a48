package org.switchbench.ui.runs;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Differences;
import org.switchbench.figure.Run;
import org.switchbench.figure.Ticks;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.Measure;
import org.switchbench.model.Model;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.ui.controls.Wording;

/** The measures of some runs, and the settings in which they differ, as rows for people and for the clipboard. */
record Comparison(List<Run> runs, List<RunTable.Row> measures, List<RunTable.Row> differences, String exact) {
    private static final int DIGITS = 4;
    private static final int MOST_DIFFERENCES = 30;
    private static final int LONGEST_VALUE = 22;

    /** This takes as long as the runs are, so it belongs in the background. */
    static Comparison of(List<Run> runs, Model author) {
        List<RunTable.Row> measures = new ArrayList<>();
        StringBuilder exact = new StringBuilder("measure");
        runs.forEach(run -> exact.append('\t').append(run.label()));
        for (int m = 0; m < author.measures().size(); m++) {
            Measure measure = author.measures().get(m);
            List<RunTable.Cell> cells = new ArrayList<>();
            exact.append('\n').append(measure.name());
            for (Run run : runs) {
                double value = run.measured(author.measures()).get(m).value();
                cells.add(cell(measure, value, run, author.view().style()));
                exact.append('\t').append(value);
            }
            measures.add(new RunTable.Row(
                    measure.name(),
                    measure.kind().keyword() + " of " + measure.of().text(),
                    cells));
        }
        List<RunTable.Row> differences = Differences.among(Lists.map(runs, Run::question)).stream()
                .limit(MOST_DIFFERENCES)
                .map(one -> new RunTable.Row(
                        one.name(), one.path().toString(), Lists.map(one.values(), Comparison::setting)))
                .toList();
        return new Comparison(runs, measures, differences, exact + "\n");
    }

    private static RunTable.Cell setting(String value) {
        return new RunTable.Cell(
                value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE - 1) + "…" : value, value);
    }

    /** A value that rests on a doubtful stretch of its run has a question mark. */
    private static RunTable.Cell cell(Measure measure, double value, Run run, FigureStyle style) {
        if (Double.isNaN(value)) {
            return new RunTable.Cell("–", "This does not exist for this run.");
        }
        String text = switch (measure.kind()) {
            case OVERSHOOT -> Ticks.format(100 * value, DIGITS) + " %";
            case RISE, SETTLING, FIRST, PERIOD -> Wording.time(value, style, DIGITS);
            case MIN, MAX, FINAL, MEAN, RMS, INTEGRAL -> Ticks.format(value, DIGITS);
        };
        Result result = run.result();
        double end = measure.to() == null ? run.endTime() : measure.to().value();
        return result.status() == Status.SOLVED && result.trustedUntil() >= end
                ? new RunTable.Cell(text, Ticks.format(value, 10))
                : new RunTable.Cell(text + " ?", "This reads a part of the run that is not to be trusted.");
    }
}
