package org.switchbench.ui.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.fit.FitEdits;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Keyword;
import org.switchbench.model.Signal;
import org.switchbench.model.Unknown;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.SignalFiles;
import org.switchbench.project.TomlEditor;
import org.switchbench.project.csv.TableException;
import org.switchbench.project.toml.Renaming;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbench;

/** Shows the first rows of a data file with its columns to pick from, and adds the signal to the project. */
final class ImportDialog extends PreviewDialog {
    private static final KeyPath SIGNALS = KeyPath.of("signals");

    private final DataFile file;
    private final TablePreview preview;
    private final Newest readings;
    private final ComboBox<Integer> values;
    private final ComboBox<Integer> time;
    private final TextField period;
    private final TextField name;
    private final ComboBox<Signal.Interpolation> interpolation;
    private final ComboBox<String> measured;
    private DataFile.@Nullable Choice choice;
    private String obstacle = "";

    ImportDialog(Workbench workbench, DataFile file, Choices choices, TablePreview preview) {
        super(workbench, "Import data from " + file.path().getFileName(), "Add the signal");
        present(choices, preview);
        this.file = file;
        this.preview = preview;
        readings = new Newest(workbench.threads());
        List<Integer> columns = Lists.tabulate(file.table().headings().size(), i -> i);
        Integer likelyTime = file.likelyTime();
        int likelyValues = file.table().valueColumns().stream()
                .filter(i -> !i.equals(likelyTime))
                .findFirst()
                .orElse(columns.size() - 1);
        values = choices.row(
                "Values",
                choices.choice("values", "The column with the signal's values", columns, likelyValues, this::label));
        time = choices.row(
                "Time",
                choices.choice(
                        "time",
                        "The column with its times",
                        Lists.join(columns, List.of(DataFile.EVENLY_SPACED)),
                        DataFile.EVENLY_SPACED,
                        this::label));
        time.setValue(likelyTime);
        time.setPromptText("Choose…");
        period = choices.row("Period", choices.field("period", "The time between two rows", ""));
        period.visibleProperty().bind(time.valueProperty().isEqualTo(DataFile.EVENLY_SPACED));
        name = choices.row("Name", choices.field("name", "What formulas call the signal", freeName(likelyValues)));
        interpolation = choices.row(
                "Between points",
                choices.choice(
                        "interpolation",
                        "What holds between two points",
                        List.of(Signal.Interpolation.values()),
                        Signal.Interpolation.LINEAR,
                        Keyword::keyword));
        choices.remembered(interpolation);
        Project project = workbench.document().project();
        List<String> quantities = project == null
                ? List.of()
                : Lists.join(
                        project.system().stateNames(),
                        Lists.map(project.model().unknowns(), Unknown::name),
                        List.copyOf(project.model().definitions().keySet()));
        measured = choices.row(
                "Fit",
                choices.choice(
                        "measured",
                        "The quantity that these are measurements of, for a fit",
                        Lists.join(List.of(""), quantities),
                        "",
                        quantity -> quantity.isEmpty() ? "Nothing" : quantity + " to these points"));
        preview.fill(Lists.join(
                List.of(Lists.map(columns, this::label)), file.table().firstRows()));
        preview.onColumn(values::setValue);
        choices.setOnChange(this::update);
        values.valueProperty().addListener((observable, old, now) -> {
            name.setText(name.getText().equals(freeName(old)) ? freeName(now) : name.getText());
            read();
        });
        time.valueProperty().addListener(observable -> read());
        confirm.addEventFilter(ActionEvent.ACTION, event -> add());
        read();
    }

    private String label(int column) {
        if (column == DataFile.EVENLY_SPACED) {
            return "Evenly spaced";
        }
        String heading = file.table().headings().get(column).replaceAll("\\s+", " ");
        return heading.isEmpty() ? "Column " + (column + 1) : heading;
    }

    private String freeName(int column) {
        String wish = file.signalName(column);
        return Stream.concat(Stream.of(wish), IntStream.range(2, 100).mapToObj(n -> wish + "_" + n))
                .filter(free -> refusal(free).isEmpty())
                .findFirst()
                .orElse(wish);
    }

    /** Why the project cannot have a signal of some name, or nothing. */
    private String refusal(String wanted) {
        try {
            return Renaming.obstacle(TomlDocument.of(workbench.document().text()), wanted);
        } catch (ProjectException unreadable) {
            return "the project is not valid TOML; mend the source first";
        }
    }

    private void read() {
        int valueColumn = values.getValue();
        Integer timeColumn = time.getValue();
        preview.mark(timeColumn == null ? -1 : timeColumn, valueColumn);
        readings.discard();
        choice = null;
        obstacle = timeColumn == null
                ? "No column is clearly the time. Choose one, or evenly spaced times."
                : timeColumn == valueColumn ? "The values and the time must be different columns." : "";
        update();
        if (timeColumn != null && obstacle.isEmpty()) {
            readings.submit(() -> attempt(valueColumn, timeColumn), Runnable::run);
        }
    }

    /** Reads in the background, and returns what shows the outcome. */
    private Runnable attempt(int valueColumn, int timeColumn) {
        try {
            DataFile.Choice made = file.choose(valueColumn, timeColumn);
            return () -> {
                choice = made;
                update();
            };
        } catch (TableException unreadable) {
            return () -> {
                obstacle = Failures.describe(unreadable);
                update();
            };
        }
    }

    private void update() {
        DataFile.Choice made = choice;
        String misnamed = refusal(name.getText().strip());
        caution.setText(file.content().note());
        if (made == null) {
            tell(obstacle.isEmpty() ? "Reading…" : "", obstacle);
            confirm.setDisable(true);
        } else if (period.isVisible() && !(Choices.holdsNumber(period) && step() > 0)) {
            tell("", "Give the time between two rows, as a positive number.");
        } else {
            tell(
                    made.summary(period.isVisible() ? step() : 0),
                    misnamed.isEmpty() ? "" : "Choose another name: " + misnamed + ".");
        }
    }

    private double step() {
        return Choices.number(period, "period");
    }

    private void add() {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("file", SignalFiles.name(file.path(), workbench.document().folder()));
        entry.putAll(Objects.requireNonNull(choice).keys());
        if (period.isVisible()) {
            entry.put("sample_period", step());
        }
        if (interpolation.getValue() != Signal.Interpolation.LINEAR) {
            entry.put("interpolation", interpolation.getValue());
        }
        String signal = name.getText().strip();
        String quantity = measured.getValue();
        workbench.document().edit("import " + signal, text -> {
            String added = TomlEditor.set(text, SIGNALS.child(signal), entry);
            return quantity.isEmpty() ? added : FitEdits.measure(added, quantity, signal);
        });
        workbench.show(PaneId.MODEL);
        workbench.say("Added the signal " + signal
                + (quantity.isEmpty() ? ", which any formula can use." : ". Tick the values to fit, and press Fit."));
    }
}
