package org.switchbench.ui.export;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** The first rows of a CSV file in columns, with each cell as the file has it. They are made in the background. */
final class TablePreview extends TableView<List<String>> {
    static final int ROWS = 30;

    /** A table makes a cell for every column of a row, in view or not. */
    private static final int MOST_COLUMNS = 60;

    private final Newest tables;

    TablePreview(Workbench workbench) {
        tables = new Newest(workbench.threads());
        setId("export-table");
        setAccessibleText("Preview of the file");
        setPlaceholder(new Label("No rows"));
        getStyleClass().addAll("export-text", "dense", "striped");
    }

    /** Reports the column of a cell that is clicked. */
    void onColumn(IntConsumer action) {
        getSelectionModel().setCellSelectionEnabled(true);
        setOnMouseClicked(event -> {
            getSelectionModel().getSelectedCells().stream()
                    .findFirst()
                    .ifPresent(cell -> action.accept(cell.getColumn()));
            getSelectionModel().clearSelection();
        });
    }

    /** Tints the columns of a signal's times and values; −1 is none. */
    void mark(int times, int values) {
        for (int i = 0; i < getColumns().size(); i++) {
            List<String> styles = getColumns().get(i).getStyleClass();
            styles.removeAll(List.of("times", "values"));
            styles.addAll(i == values ? List.of("values") : i == times ? List.of("times") : List.of());
        }
        refresh();
    }

    void show(Supplier<String> csv) {
        tables.submit(
                () -> CsvReader.builder().ofCsvRecord(csv.get()).stream()
                        .map(CsvRecord::getFields)
                        .toList(),
                this::fill);
    }

    /** The first row holds the headings. */
    void fill(List<List<String>> rows) {
        getColumns().clear();
        getItems().setAll(rows.subList(1, rows.size()));
        for (int i = 0; i < Math.min(MOST_COLUMNS, rows.get(0).size()); i++) {
            int index = i;
            TableColumn<List<String>, String> column =
                    new TableColumn<>(rows.get(0).get(i));
            column.setCellValueFactory(
                    cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
            column.setSortable(false);
            column.setReorderable(false);
            getColumns().add(column);
        }
    }
}
