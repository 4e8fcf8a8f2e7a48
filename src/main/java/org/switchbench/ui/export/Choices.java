package org.switchbench.ui.export;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.switchbench.ui.controls.Buttons;

/** A column of labelled controls that says when any of them changes. */
final class Choices extends GridPane {
    private Runnable onChange = () -> {};
    private boolean quiet;

    Choices() {
        getStyleClass().add("export-choices");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(labels, controls);
    }

    void setOnChange(Runnable action) {
        onChange = action;
    }

    /** Makes several changes that count as one. */
    void together(Runnable changes) {
        boolean nested = quiet;
        quiet = true;
        changes.run();
        quiet = nested;
        if (!nested) {
            onChange.run();
        }
    }

    /** Adds a row, which takes no room while its control is invisible. */
    <N extends Node> N row(String name, N control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        for (Node node : List.of(label, control)) {
            node.managedProperty().bind(control.visibleProperty());
            setMargin(node, new Insets(0, 0, 8, 0));
        }
        label.visibleProperty().bind(control.visibleProperty());
        label.disableProperty().bind(control.disableProperty());
        addRow(getRowCount(), label, control);
        return control;
    }

    <T> ComboBox<T> choice(String id, String help, List<T> items, T chosen, Function<T, String> names) {
        ComboBox<T> box = named(new ComboBox<>(), id, help);
        box.getItems().setAll(items);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : names.apply(item);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.setValue(chosen);
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().addListener((observable, old, now) -> together(() -> {}));
        return box;
    }

    TextField field(String id, String help, String text) {
        TextField field = named(new TextField(text), id, help);
        field.setPrefColumnCount(4);
        field.textProperty().addListener((observable, old, now) -> together(() -> {}));
        return field;
    }

    CheckBox check(String id, String text, boolean selected) {
        CheckBox box = new CheckBox(text);
        box.setId("export-" + id);
        box.setSelected(selected);
        box.selectedProperty().addListener((observable, old, now) -> together(() -> {}));
        return row("", box);
    }

    private static <C extends Control> C named(C control, String id, String help) {
        control.setId("export-" + id);
        return Buttons.describe(control, help);
    }

    private static String typed(TextField field) {
        return field.getText().strip().replace(',', '.').replace('−', '-');
    }

    static boolean holdsNumber(TextField field) {
        return typed(field).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    }

    /** What a field holds, with a decimal point or comma. */
    static double number(TextField field, String name) {
        if (!holdsNumber(field)) {
            throw new IllegalArgumentException("The " + name + " must be a number.");
        }
        return Double.parseDouble(typed(field));
    }
}
