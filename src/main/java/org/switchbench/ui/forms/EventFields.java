package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.plane.edit.Snap;
import org.switchbench.project.Field;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Buttons;

/** An event's form: its name, its one trigger, and the new value of each state. */
final class EventFields {
    private static final List<String> TRIGGERS = List.of("when", "every", "at");

    private EventFields() {}

    static Editor of(Form form, Supplier<KeyPath> event, Field table) {
        Function<String, Supplier<KeyPath>> place = key -> () -> event.get().child(key);
        Function<String, Editor> row = key -> Tables.labelled(form, place.apply(key), table.known(key));
        List<Editor> rows = new ArrayList<>(List.of(row.apply("name")));
        for (String trigger : TRIGGERS) {
            // A second trigger is a mistake, which is shown so that it can be mended.
            rows.add(Editor.when(
                    () -> form.has(event.get().child(trigger)) || trigger.equals(trigger(form, event.get())),
                    () -> Editor.row(
                            chooser(form, event, trigger),
                            Tables.value(form, place.apply(trigger), table.known(trigger), true)
                                    .growing())));
        }
        rows.add(Editor.when(
                () -> form.has(event.get().child("every"))
                        || form.has(event.get().child("first")),
                () -> row.apply("first")));
        rows.add(Tables.value(form, place.apply("set"), table.known("set"), false));
        rows.add(row.apply("stop"));
        return Editor.column(rows);
    }

    private static String trigger(Form form, KeyPath event) {
        return TRIGGERS.stream()
                .filter(key -> form.has(event.child(key)))
                .findFirst()
                .orElse("when");
    }

    private static Editor chooser(Form form, Supplier<KeyPath> event, String trigger) {
        MenuButton button = Editor.styled(
                Buttons.describe(new MenuButton(trigger), "What fires it: a condition, a clock, or a list of times"),
                "trigger");
        for (String other : TRIGGERS) {
            MenuItem item = new MenuItem(
                    switch (other) {
                        case "when" -> "when a condition turns true";
                        case "every" -> "every period of a clock";
                        default -> "at a list of times";
                    });
            item.setOnAction(chosen -> form.document()
                    .edit("change what fires " + event.get(), text -> withTrigger(text, event.get(), other)));
            button.getItems().add(item);
        }
        return new Editor(button, () -> button.setId(Values.id(event.get().child(trigger)) + "-trigger"));
    }

    /** The event with this trigger alone, which is given a value if it has none. */
    static String withTrigger(String text, KeyPath event, String trigger) {
        double horizon = TomlEditor.get(text, KeyPath.of("simulation", "horizon")) instanceof Number number
                ? number.doubleValue()
                : 10;
        Object value = switch (trigger) {
            case "when" -> Templates.threshold(text);
            case "every" -> Snap.round(horizon / 10, horizon / 100);
            default -> List.of(Snap.round(horizon / 2, horizon / 100));
        };
        String changed =
                TomlEditor.has(text, event.child(trigger)) ? text : TomlEditor.set(text, event.child(trigger), value);
        for (String key : Lists.join(TRIGGERS, trigger.equals("every") ? List.of() : List.of("first"))) {
            changed = key.equals(trigger) ? changed : TomlEditor.remove(changed, event.child(key));
        }
        return changed;
    }
}
