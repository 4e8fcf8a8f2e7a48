package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Notation;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Field;
import org.switchbench.project.TomlEditor;
import org.switchbench.project.csv.ColumnName;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.ColorMenu;

/** Editors for single values: text, numbers, formulas, choices and switches. */
final class Values {
    /** Names of up to this width line up; a longer one takes room from its value. */
    private static final double NAME_EMS = 6.6;

    private static final double EMS_A_LETTER = 0.6;

    private Values() {}

    /** A control's id, which is its key with hyphens: {@code regions-0-where}. */
    static String id(KeyPath key) {
        return key.segments().stream().map(String::valueOf).collect(Collectors.joining("-"));
    }

    /** Writes a formula or number; clearing the field removes the key. */
    static String optional(String text, KeyPath key, String typed) {
        return typed.isBlank() ? TomlEditor.remove(text, key) : TomlEditor.setFormula(text, key, typed);
    }

    /** A text field. With {@code kept}, clearing it leaves the key in place, as a name or a list's entry needs. */
    static Editor text(Form form, Supplier<KeyPath> place, Field field, boolean kept) {
        boolean words = switch (field.type()) {
            case TEXT, COLOR, NAME, CONDITION, RELATION, OVERRIDE -> true;
            default -> false;
        };
        return text(
                form,
                place,
                field,
                (text, key, typed) -> typed.isBlank() && !kept && !field.required()
                        ? TomlEditor.remove(text, key)
                        : words ? TomlEditor.set(text, key, typed) : TomlEditor.setFormula(text, key, typed));
    }

    static Editor text(Form form, Supplier<KeyPath> place, Field field, FormulaField.Writer writer) {
        FormulaField editor = new FormulaField(form, place, field.type(), input(field), writer);
        return new Editor(editor, () -> {
            editor.refresh();
            editor.input().setAccessibleText(field.label() + ", " + place.get());
        });
    }

    /** A text field with what it shows while it is empty. */
    static Editor prompted(Editor text, String prompt) {
        ((FormulaField) text.node()).input().setPromptText(prompt);
        return text;
    }

    private static TextInputControl input(Field field) {
        boolean prose = field.key().equals("description") || field.help().contains("sentences");
        boolean wide = switch (field.type()) {
            case FORMULA, CONDITION, RELATION -> true;
            default -> prose;
        };
        TextInputControl input = Buttons.describe(wide ? new GrowingText(prose) : new TextField(), field.help());
        input.setPromptText(
                field.fallback() == null
                        ? ""
                        : field.fallback() instanceof Double number
                                ? Notation.number(number, 6)
                                : field.fallback().toString());
        return input;
    }

    /** A colour as a swatch, with a menu of the others. */
    static Editor color(Form form, Supplier<KeyPath> place, Function<String, java.awt.Color> palette) {
        ColorMenu menu = new ColorMenu(
                palette,
                color -> form.document()
                        .edit(
                                "change colour",
                                text -> color.isEmpty()
                                        ? TomlEditor.remove(text, place.get())
                                        : TomlEditor.set(text, place.get(), color)));
        return new Editor(menu, () -> menu.showColor(form.raw(place.get())));
    }

    /** A column of a signal's file. Digits count columns, and a heading of digits stands in quotes. */
    static Editor column(Form form, Supplier<KeyPath> place, Field field) {
        Editor editor = text(
                form,
                place,
                field,
                (text, key, typed) -> typed.isBlank()
                        ? TomlEditor.remove(text, key)
                        : TomlEditor.set(text, key, ColumnName.typed(typed)));
        ((FormulaField) editor.node())
                .reading(key -> form.get(key) instanceof String heading && heading.matches("[0-9]+")
                        ? '"' + heading + '"'
                        : form.raw(key));
        return prompted(editor, "found by itself");
    }

    /** A list of numbers or names as one field, with commas between them. */
    static Editor commaList(Form form, Supplier<KeyPath> place, Field field, boolean kept) {
        FormulaField editor = new FormulaField(
                        form,
                        place,
                        field.element().type(),
                        Buttons.describe(new GrowingText(false), field.help()),
                        (text, key, typed) -> {
                            List<String> entries = split(typed);
                            if (entries.isEmpty() && !kept) {
                                return TomlEditor.remove(text, key);
                            }
                            return TomlEditor.set(
                                    text,
                                    key,
                                    entries.stream().map(Values::numberOrText).toList());
                        })
                .reading(key -> IntStream.range(0, form.size(key))
                        .mapToObj(i -> form.raw(key.child(i)))
                        .collect(Collectors.joining(", ")));
        editor.input().setPromptText(field.element().type() == Field.Type.NAME ? "a, b, …" : "0, 1, …");
        return new Editor(editor, editor::refresh);
    }

    /** Splits at the commas outside brackets. */
    static List<String> split(String typed) {
        List<String> entries = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (Lexer.Token token : Lexer.tokens(typed)) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (token.is(",") && depth == 0) {
                entries.add(typed.substring(start, token.start()).strip());
                start = token.end();
            }
        }
        entries.add(typed.substring(start).strip());
        return entries.stream().filter(entry -> !entry.isEmpty()).toList();
    }

    private static Object numberOrText(String entry) {
        if (entry.matches("-?[0-9]{1,15}")) {
            return Long.valueOf(entry);
        }
        return entry.matches("-?[0-9]{1,15}(\\.[0-9]+)?([eE][-+]?[0-9]{1,2})?") ? Double.valueOf(entry) : entry;
    }

    static Editor choice(Form form, Supplier<KeyPath> place, Field field, FormulaField.Writer writer) {
        ChoiceBox<String> box = Buttons.describe(new ChoiceBox<>(), field.help());
        box.setAccessibleText(field.label());
        box.setMaxWidth(Double.MAX_VALUE);
        box.getItems().setAll(field.choices());
        Supplier<String> current =
                () -> form.has(place.get()) ? form.raw(place.get()) : Objects.toString(field.fallback(), "");
        box.valueProperty().addListener((observable, old, chosen) -> {
            if (chosen != null && !chosen.equals(current.get())) {
                form.document().edit("change " + place.get(), text -> writer.write(text, place.get(), chosen));
            }
        });
        return new Editor(box, () -> {
            box.setId(id(place.get()));
            box.setValue(current.get());
        });
    }

    static Editor check(Form form, Supplier<KeyPath> place, Field field) {
        Supplier<Boolean> current =
                () -> Objects.equals(true, form.has(place.get()) ? form.get(place.get()) : field.fallback());
        return check(
                form, field.label(), field.help(), place, current, (text, on) -> TomlEditor.set(text, place.get(), on));
    }

    static Editor check(
            Form form,
            String label,
            String help,
            Supplier<KeyPath> place,
            Supplier<Boolean> current,
            BiFunction<String, Boolean, String> change) {
        CheckBox box = Buttons.describe(new CheckBox(label), help);
        box.setAccessibleText(label);
        box.setOnAction(event ->
                form.document().edit("change " + place.get(), text -> change.apply(text, box.isSelected())));
        return new Editor(box, () -> {
            box.setId(id(place.get()));
            box.setSelected(current.get());
        });
    }

    /** The name of a table's entry. A new one takes effect on Enter or on leaving the field, in every use at once. */
    static Editor name(Form form, Supplier<KeyPath> place) {
        TextField input = Editor.styled(
                Buttons.describe(new TextField(), "The name. Changing it changes every use."), "name-field");
        String[] shown = {""};
        Runnable commit = () -> {
            String old = shown[0];
            String name = input.getText().strip();
            if (!name.equals(old) && input.getScene() != null && form.readable()) {
                input.setText(old);
                KeyPath key = place.get();
                form.document()
                        .edit(
                                "rename " + old,
                                text -> Form.holdsSymbols(Form.parent(key))
                                        ? TomlEditor.rename(text, old, name)
                                        : TomlEditor.renameKey(text, key, name));
            }
        };
        input.setOnAction(event -> commit.run());
        input.focusedProperty().addListener((observable, was, focused) -> commit.run());
        return new Editor(input, () -> {
            String name = Form.last(place.get()).toString();
            input.setId(id(place.get()) + "-name");
            input.setAccessibleText("Name of " + place.get());
            if (!name.equals(shown[0])) {
                shown[0] = name;
                input.setText(name);
                input.setStyle("-fx-min-width: "
                        + Math.max(NAME_EMS, Math.min(2 * NAME_EMS, 1.4 + EMS_A_LETTER * name.length())) + "em");
            }
        });
    }
}
