package org.switchbench.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.switchbench.ui.controls.Buttons;

/** Names and values in two columns. Rows are reused, since the values change many times a second. */
final class Figures extends GridPane {
    Figures() {
        getStyleClass().add("figures");
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        values.setHalignment(HPos.RIGHT);
        values.setMinWidth(USE_PREF_SIZE);
        getColumnConstraints().addAll(new ColumnConstraints(), values);
        managedProperty().bind(visibleProperty());
    }

    void show(List<Report.Entry> entries) {
        setVisible(!entries.isEmpty());
        getChildren()
                .remove(
                        Math.min(getChildren().size(), 2 * entries.size()),
                        getChildren().size());
        for (int i = 0; i < entries.size(); i++) {
            if (getChildren().size() == 2 * i) {
                Label name = Buttons.describe(new Label(), "");
                name.setAccessibleText(null);
                name.getStyleClass().add(Styles.TEXT_MUTED);
                addRow(i, name, new Label());
            }
            Label name = (Label) getChildren().get(2 * i);
            name.setText(entries.get(i).name());
            name.getTooltip().setText(entries.get(i).help());
            ((Label) getChildren().get(2 * i + 1)).setText(entries.get(i).value());
        }
    }
}
