package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.ui.state.Settings;

/** A dialog's column of labelled controls. It says when any of them changes, and can remember them for the next time. */
@API(status = INTERNAL)
public final class Choices extends GridPane {
    private final String prefix;
    private final Settings settings;
    private final String scope;
    private Runnable onChange = () -> {};
    private boolean quiet;

    /** The grid's own count leaves out hidden rows, and would put the next one on top of them. */
    private int rows;

    /** The controls' ids start with {@code prefix}, and their values are remembered under {@code scope}. */
    public Choices(String prefix, Settings settings, String scope) {
        this.prefix = prefix;
        this.settings = settings;
        this.scope = scope;
        getStyleClass().add("choices");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(labels, controls);
    }

    public void setOnChange(Runnable action) {
        onChange = action;
    }

    /** Makes several changes that count as one. */
    public void together(Runnable changes) {
        boolean nested = quiet;
        quiet = true;
        changes.run();
        quiet = nested;
        if (!nested) {
            onChange.run();
        }
    }

    /** Adds a row, which takes no room while its control is invisible. */
    public <N extends Node> N row(String name, N control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        for (Node node : List.of(label, control)) {
            node.managedProperty().bind(control.visibleProperty());
            setMargin(node, new Insets(0, 0, 8, 0));
        }
        label.visibleProperty().bind(control.visibleProperty());
        label.disableProperty().bind(control.disableProperty());
        if (!name.isEmpty()) {
            control.setAccessibleText(name);
        }
        add(label, 0, rows);
        add(control, 1, rows++);
        return control;
    }

    public <T> ComboBox<T> choice(String id, String help, List<T> items, T chosen, Function<T, String> names) {
        ComboBox<T> box = new ComboBox<>();
        box.getItems().setAll(items);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : names.apply(item);
            }

            @Override
            public T fromString(String text) {
                return box.getItems().stream()
                        .filter(item -> names.apply(item).equals(text))
                        .findFirst()
                        .orElse(box.getValue());
            }
        });
        box.setValue(chosen);
        box.setMaxWidth(Double.MAX_VALUE);
        return watched(box, id, help, box.valueProperty());
    }

    public TextField field(String id, String help, String text) {
        TextField field = new TextField(text);
        field.setPrefColumnCount(4);
        return watched(field, id, help, field.textProperty());
    }

    public CheckBox check(String id, String text, boolean selected) {
        CheckBox box = new CheckBox(text);
        box.setSelected(selected);
        return row("", watched(box, id, text, box.selectedProperty()));
    }

    public Slider slider(String id, String help, double min, double max, double value) {
        Slider slider = new Slider(min, max, value);
        slider.setBlockIncrement((max - min) / 100);
        return watched(slider, id, help, slider.valueProperty());
    }

    private <C extends Control> C watched(C control, String id, String help, ObservableValue<?> value) {
        control.setId(prefix + "-" + id);
        value.addListener((observable, old, now) -> together(() -> {}));
        return Buttons.describe(control, help);
    }

    /** Gives a control the value that it had when it was last changed, and notes its changes. */
    public <T> ComboBox<T> remembered(ComboBox<T> box) {
        StringConverter<T> names = box.getConverter();
        box.setValue(names.fromString(settings.text(key(box), "")));
        box.valueProperty().addListener((observable, old, now) -> settings.put(key(box), names.toString(now)));
        return box;
    }

    public TextField remembered(TextField field) {
        field.setText(settings.text(key(field), field.getText()));
        field.textProperty().addListener((observable, old, now) -> settings.put(key(field), now));
        return field;
    }

    public CheckBox remembered(CheckBox box) {
        settings.remember(key(box), box.selectedProperty());
        return box;
    }

    private String key(Node control) {
        return scope + "." + control.getId();
    }

    private static String typed(TextField field) {
        return field.getText().strip().replace(',', '.').replace('−', '-');
    }

    public static boolean holdsNumber(TextField field) {
        return typed(field).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    }

    /** What a field holds, with a decimal point or comma. */
    public static double number(TextField field, String name) {
        if (!holdsNumber(field)) {
            throw new IllegalArgumentException("The " + name + " must be a number.");
        }
        return Double.parseDouble(typed(field));
    }
}
