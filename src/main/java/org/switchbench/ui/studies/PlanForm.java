package org.switchbench.ui.studies;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.ui.controls.Buttons;

/** The fields of one study's plan. Each gives a supplier of its value, which refuses bad text by the field's name. */
final class PlanForm extends GridPane {
    PlanForm() {
        getStyleClass().add("fields");
        ColumnConstraints names = new ColumnConstraints();
        names.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(names, fields);
    }

    TextField text(String name, String help, String value) {
        return row(name, help, new TextField(value));
    }

    <T> ComboBox<T> choice(String name, String help, List<T> choices, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : label.apply(choice);
            }

            @Override
            public @Nullable T fromString(String text) {
                return choices.stream()
                        .filter(choice -> label.apply(choice).equals(text))
                        .findFirst()
                        .orElse(null);
            }
        });
        box.getSelectionModel().selectFirst();
        return row(name, help, box);
    }

    private <C extends Control> C row(String name, String help, C control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setId("study-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        Buttons.describe(control, help).setAccessibleText(name);
        addRow(getRowCount(), label, control);
        return control;
    }

    /** A number, or a formula of the project's parameters. */
    static double number(TextField field, Project project) {
        try {
            SwitchedSystem system = project.system();
            Expr value = system.valued(system.resolve(new Formula(field.getText(), KeyPath.ROOT)));
            if (value.isConstant()) {
                return value.value();
            }
        } catch (ModelException mistake) {
            throw refusal(field, mistake.problems().get(0).message());
        }
        throw refusal(field, "this must be a number");
    }

    static List<Integer> counts(TextField field) {
        try {
            return Pattern.compile("[,;\\s]+")
                    .splitAsStream(field.getText())
                    .filter(word -> !word.isEmpty())
                    .map(Integer::valueOf)
                    .toList();
        } catch (NumberFormatException mistake) {
            throw refusal(field, "give whole numbers, such as 10, 20, 40");
        }
    }

    static int count(TextField field) {
        try {
            return Integer.parseInt(field.getText().strip());
        } catch (NumberFormatException mistake) {
            throw refusal(field, "give a whole number");
        }
    }

    static String list(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static ModelException refusal(TextField field, String reason) {
        field.requestFocus();
        return new ModelException(KeyPath.ROOT, field.getAccessibleText() + ": " + reason);
    }
}
