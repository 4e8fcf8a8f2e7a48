package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Measure;
import org.switchbench.model.Shape;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.project.TomlEditor;
import org.switchbench.project.toml.NumberLists;
import org.switchbench.ui.controls.Buttons;

/** Chooses and lays out the editor for each field of the schema. */
final class Tables {
    /** Maps with a row for each state; a start is an unnamed one. */
    private static final Set<String> BY_STATE = Set.of("dynamics", "guess", "slice", "set", "");

    /** A word of this many letters fits the column of labels. */
    private static final int SHORT_WORD = 9;

    private static final double EMS_A_LETTER = 0.6;

    private Tables() {}

    /** A table's fields with their labels, all but one that is shown elsewhere. */
    static Editor fields(Form form, Supplier<KeyPath> table, Field field, String except) {
        List<Editor> rows = new ArrayList<>();
        for (Field member : field.fields()) {
            Supplier<KeyPath> place = () -> table.get().child(member.key());
            if (!member.key().equals(except)) {
                rows.add(Editor.when(
                        () -> matters(form, place.get(), field, member), () -> labelled(form, place, member)));
            }
        }
        return Editor.column(rows);
    }

    /** Whether a key is worth a row: a shape or a signal shows those of its kind, and a region's colour has its own button. */
    private static boolean matters(Form form, KeyPath key, Field table, Field member) {
        if (table.label().equals("Region") && member.type() == Field.Type.COLOR) {
            return form.has(key);
        }
        if (table.label().equals("Signal") && !form.has(key)) {
            boolean fromFile = form.has(Form.parent(key).child("file"));
            return !Set.of(fromFile ? "times" : "column", fromFile ? "values" : "time")
                    .contains(member.key());
        }
        if (table.label().equals("Measure")
                && !form.has(key)
                && Set.of("target", "band").contains(member.key())) {
            String kind = form.raw(Form.parent(key).child("kind"));
            return Stream.of(Measure.Kind.values())
                    .anyMatch(known -> known.keyword().equals(kind)
                            && (member.key().equals("band") ? known == Measure.Kind.SETTLING : known.hasTarget()));
        }
        if (!table.label().equals("Shape") || member.required() || form.has(key)) {
            return true;
        }
        String kind = form.raw(Form.parent(key).child("shape"));
        return Stream.of(Shape.Kind.values())
                .anyMatch(known ->
                        known.keyword().equals(kind) && Schema.shapeKeys(known).contains(member.key()));
    }

    static Editor labelled(Form form, Supplier<KeyPath> place, Field field) {
        if (field.type() == Field.Type.TABLE && !field.key().equals("horizon")) {
            BooleanProperty open = new SimpleBooleanProperty();
            return Editor.column(List.of(
                    Folding.header(open, field::label, place),
                    Folding.content(open, () -> fields(form, place, field, "").styled("details"))));
        }
        Editor value = value(form, place, field, false);
        if (field.type() == Field.Type.BOOLEAN
                || field.type() == Field.Type.TABLE
                || field.key().equals("dynamics")) {
            return value;
        }
        Label label = Editor.styled(Buttons.describe(new Label(field.label()), field.help()), "field-label");
        label.setWrapText(true);
        int longest = Stream.of(field.label().split(" "))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        // A label wraps between words, and takes room from its field rather than break one.
        label.setStyle(longest > SHORT_WORD ? "-fx-min-width: " + EMS_A_LETTER * longest + "em" : "");
        label.setMinHeight(Label.USE_PREF_SIZE);
        label.setAccessibleText(field.label());
        if (canAdd(field)) {
            return Editor.column(List.of(
                    Editor.row(Editor.fixed(label).growing(), Entries.adder(form, place, field, () -> {})), value));
        }
        boolean wide = field.type() == Field.Type.MAP
                || field.key().endsWith("_cost")
                || field.key().endsWith("_energy")
                || field.help().contains("sentences");
        return wide
                ? Editor.column(List.of(Editor.fixed(label).growing(), value))
                : Editor.row(Editor.fixed(label), value.growing());
    }

    /** Whether a field's entries come from a button. Handles come from drawing. */
    static boolean canAdd(Field field) {
        return switch (field.type()) {
            case MAP ->
                !BY_STATE.contains(field.key())
                        && !field.key().equals("forces")
                        && !field.key().equals("handles");
            case LIST -> !isCommaList(field) && field.element().type() != Field.Type.CHOICE;
            default -> false;
        };
    }

    private static boolean isCommaList(Field list) {
        Field.Type element = list.element().type();
        return element == Field.Type.NUMBER
                || element == Field.Type.NAME
                || (element == Field.Type.OVERRIDE && list.key().isEmpty());
    }

    /** The editor of any field. With {@code kept}, clearing it does not remove its key. */
    static Editor value(Form form, Supplier<KeyPath> place, Field field, boolean kept) {
        return switch (field.type()) {
            case BOOLEAN -> Values.check(form, place, field);
            case COLUMN -> Values.column(form, place, field);
            case COLOR ->
                Editor.row(
                        Values.text(form, place, field, kept).growing(),
                        Values.color(
                                        form,
                                        place,
                                        color -> form.workbench
                                                .appearance()
                                                .theme()
                                                .color(
                                                        color,
                                                        form.workbench
                                                                .appearance()
                                                                .theme()
                                                                .grid()))
                                .styled("beside-field"));
            case CHOICE ->
                Values.choice(
                        form, place, field, field.key().equals("shape") ? Templates::changeShape : TomlEditor::set);
            case PAIR -> Editor.row(half(form, place, field, 0, kept), half(form, place, field, 1, kept));
            case TABLE -> field.key().equals("horizon") ? horizon(form, place, field) : fields(form, place, field, "");
            case MAP -> map(form, place, field);
            case LIST ->
                isCommaList(field)
                        ? shortList(form, place, field, kept)
                        : field.element().type() == Field.Type.CHOICE
                                ? options(form, place, field)
                                : Entries.listed(form, place, field);
            default ->
                place.get().segments().contains("waypoints") && field.type() == Field.Type.NUMBER
                        ? Values.text(form, place, field, Templates::timeWaypoint)
                        : Values.text(form, place, field, kept);
        };
    }

    /** A field could not lay out the points of a measured signal. */
    private static Editor shortList(Form form, Supplier<KeyPath> place, Field field, boolean kept) {
        Supplier<Boolean> tooLong = () -> form.size(place.get()) > NumberLists.LONGEST_SHORT;
        return Editor.column(List.of(
                Editor.when(() -> !tooLong.get(), () -> Values.commaList(form, place, field, kept)),
                Editor.when(
                        tooLong,
                        () -> Editor.label(
                                () -> String.format(Locale.ROOT, "%,d entries, in Source", form.size(place.get())),
                                "hint"))));
    }

    private static Editor map(Form form, Supplier<KeyPath> place, Field field) {
        if (field.key().equals("forces")) {
            return Entries.keyed(form, place, field, () -> form.keys(KeyPath.of("mechanics", "coordinates")), "");
        }
        return BY_STATE.contains(field.key())
                ? Entries.keyed(
                        form,
                        place,
                        field,
                        form::states,
                        field.key().equals("dynamics") ? "′" : field.key().equals("set") ? "⁺" : "")
                : Entries.named(form, place, field);
    }

    /** One half of a pair. The pair exists while either half is filled in. */
    private static Editor half(Form form, Supplier<KeyPath> pair, Field field, int index, boolean kept) {
        return Values.text(form, () -> pair.get().child(index), field.element(), (text, key, typed) -> {
                    KeyPath whole = Form.parent(key);
                    if (typed.isBlank()
                            && !kept
                            && TomlEditor.raw(text, whole.child(1 - index)).isBlank()) {
                        return TomlEditor.remove(text, whole);
                    }
                    return TomlEditor.setFormula(
                            TomlEditor.size(text, whole) == 2 ? text : TomlEditor.set(text, whole, List.of("", "")),
                            key,
                            typed);
                })
                .growing();
    }

    /** A list of choices, as a box to tick for each. */
    private static Editor options(Form form, Supplier<KeyPath> list, Field field) {
        List<String> choices = field.element().choices();
        Predicate<String> chosen =
                choice -> form.get(list.get()) instanceof List<?> entries && entries.contains(choice);
        return Editor.column(choices.stream()
                .map(choice -> Values.check(
                        form,
                        choice,
                        field.help(),
                        () -> list.get().child(choice),
                        () -> chosen.test(choice),
                        (text, on) -> TomlEditor.set(
                                text,
                                list.get(),
                                choices.stream()
                                        .filter(each -> each.equals(choice) ? on : chosen.test(each))
                                        .toList())))
                .toList());
    }

    private static Editor horizon(Form form, Supplier<KeyPath> place, Field field) {
        Supplier<Boolean> free = () -> form.get(place.get()) instanceof Map;
        Field fixed = new Field(
                field.key(),
                Field.Type.NUMBER,
                field.label(),
                "The end time.",
                null,
                true,
                field.min(),
                field.max(),
                List.of(),
                List.of(),
                "");
        return Editor.column(List.of(
                Editor.when(() -> !free.get(), () -> labelled(form, place, fixed)),
                Values.check(
                        form,
                        "Free end time",
                        "Lets the optimiser choose the end time.",
                        () -> place.get().child("free"),
                        free,
                        (text, on) -> Templates.freeHorizon(text, place.get(), on)),
                Editor.when(free, () -> fields(form, place, field, "").styled("details"))));
    }
}
