package org.switchbench.ui.export;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.switchbench.export.DataExport;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Ticks;
import org.switchbench.result.Series;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** A result's numbers as CSV, JSON or MAT, on the solver's grid or at even times. */
final class DataForm implements Form {
    private final Run run;
    private final List<Series> series;
    private final TablePreview preview;
    private final ComboBox<Format> format;
    private final ComboBox<Times> times;
    private final TextField samples;
    private final TextField period;
    private final Map<Series.Kind, CheckBox> kinds = new EnumMap<>(Series.Kind.class);

    private enum Times {
        GRID("The solver's grid"),
        COUNT("Evenly spaced"),
        PERIOD("At a sample period");

        private final String label;

        Times(String label) {
            this.label = label;
        }
    }

    private enum Format {
        CSV("CSV", "csv", "A row for each time, at full precision. The first rows are shown."),
        SWITCHES("CSV of the switch times", "csv", "A row for each switch. The first rows are shown."),
        JSON("JSON", "json", "Holds the switch times and the project too, and opens again without solving."),
        MAT("MAT", "mat", "For MATLAB, Octave and SciPy; holds the switch times too.");

        private final String label;
        private final String extension;
        private final String summary;

        Format(String label, String extension, String summary) {
            this.label = label;
            this.extension = extension;
            this.summary = summary;
        }
    }

    DataForm(Workbench workbench, Choices choices, Run run) {
        this.run = run;
        series = run.drawable().readout().series();
        preview = new TablePreview(workbench);
        format = choices.row(
                "Format",
                choices.choice("format", "The kind of file", List.of(Format.values()), Format.CSV, one -> one.label));
        times = choices.row(
                "Times",
                choices.choice(
                        "times",
                        "At which times values are written",
                        List.of(Times.values()),
                        Times.GRID,
                        one -> one.label));
        samples = choices.row("Samples", choices.field("samples", "How many evenly spaced times", "1001"));
        String usual = Notation.number(
                Ticks.step(Math.max(Double.MIN_NORMAL, run.result().trajectory().endTime()) / 1000), 1);
        period = choices.row(
                "Period", choices.field("period", "The time from one row to the next, in the model's own unit", usual));
        choices.remembered(format);
        choices.remembered(times);
        choices.remembered(samples);
        choices.remembered(period);
        times.visibleProperty().bind(format.valueProperty().isNotEqualTo(Format.SWITCHES));
        samples.visibleProperty()
                .bind(times.visibleProperty().and(times.valueProperty().isEqualTo(Times.COUNT)));
        period.visibleProperty()
                .bind(times.visibleProperty().and(times.valueProperty().isEqualTo(Times.PERIOD)));
        series.stream().map(Series::kind).distinct().forEach(kind -> {
            CheckBox box = choices.remembered(
                    choices.check(kind.name().toLowerCase(Locale.ROOT), name(kind), kind != Series.Kind.RESIDUAL));
            box.visibleProperty().bind(times.visibleProperty());
            kinds.put(kind, box);
        });
    }

    private static String name(Series.Kind kind) {
        return switch (kind) {
            case STATE -> "States";
            case CONTROL -> "Controls";
            case SIGNAL -> "Signals";
            case DEFINITION -> "Definitions";
            case PSI -> "Switching functions ψ";
            case ALPHA -> "Step functions α";
            case THETA -> "Region weights θ";
            case LAMBDA -> "Multipliers λ";
            case FORCE -> "Contact forces";
            case STEP_SIZE -> "Step sizes";
            case RESIDUAL -> "Residuals, interpolated";
        };
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {
        Format chosen = format.getValue();
        boolean switches = chosen == Format.SWITCHES;
        List<String> columns = series.stream()
                .filter(one ->
                        kinds.containsKey(one.kind()) && kinds.get(one.kind()).isSelected())
                .map(Series::name)
                .toList();
        if (columns.isEmpty() && !switches) {
            throw new IllegalArgumentException("Choose at least one kind of quantity.");
        }
        DataExport.Options options = new DataExport.Options(
                samples.isVisible() ? count() : 0, columns, switches, period.isVisible() ? period() : 0);
        options.requireFits(run.result().trajectory().endTime());
        preview.show(() -> DataExport.preview(run.project(), run.result(), options, TablePreview.ROWS));
        return new Plan(
                switches ? "-switches" : "",
                new FileType(chosen.label, chosen.extension),
                chosen.summary,
                (file, monitor) -> DataExport.write(file, run.project(), run.result(), options, monitor));
    }

    private double period() {
        double step = Choices.number(period, "sample period");
        if (step <= 0) {
            throw new IllegalArgumentException("The sample period must be a positive number.");
        }
        return step;
    }

    private int count() {
        double count = Choices.number(samples, "count of samples");
        if (count != (int) count || count < 2) {
            throw new IllegalArgumentException("The count of samples must be a whole number from 2 to ten million.");
        }
        return (int) count;
    }
}
