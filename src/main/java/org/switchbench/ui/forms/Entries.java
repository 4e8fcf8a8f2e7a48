package org.switchbench.ui.forms;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.fit.FitEdits;
import org.switchbench.model.Fit;
import org.switchbench.model.KeyPath;
import org.switchbench.plane.edit.CurveEdits;
import org.switchbench.project.Field;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Hover;

/** Editors for maps and lists: a row or a card for each entry, with ways to add, move and remove them. */
final class Entries {
    /** More cards than this start folded. */
    private static final int OPEN_CARDS = 4;

    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private Entries() {}

    /** A map whose keys the user names: {@code name = value}, with the rest of an entry's keys folded under it. */
    static Editor named(Form form, Supplier<KeyPath> table, Field field) {
        return Pages.of(table, () -> form.keys(table.get()), i -> {
            Supplier<KeyPath> place =
                    () -> table.get().child(form.keys(table.get()).get(i));
            Field element = field.element();
            Editor name = Values.name(form, place);
            if (element.type() != Field.Type.TABLE) {
                return Editor.row(
                        name,
                        Editor.label(() -> "=", "equals"),
                        Values.text(form, place, element, true).growing(),
                        menu(form, place, null));
            }
            BooleanProperty open = new SimpleBooleanProperty(element.shorthand().isEmpty());
            Editor details = Folding.content(
                    open,
                    () -> Tables.fields(form, place, element, element.shorthand())
                            .styled("details"));
            return Editor.column(List.of(summary(form, place, element, name, menu(form, place, open)), details));
        });
    }

    private static Editor summary(Form form, Supplier<KeyPath> place, Field element, Editor name, Editor menu) {
        Field main = element.field(element.shorthand());
        if (main == null) {
            return Editor.row(name.growing(), menu);
        }
        Editor value = Values.text(form, () -> place.get().child(main.key()), main, true)
                .growing();
        Editor line = Editor.row(
                name,
                Editor.label(() -> main.type() == Field.Type.RELATION ? ":" : "=", "equals"),
                value,
                Editor.label(() -> form.raw(place.get().child("unit")), "unit"),
                Editor.when(
                        () -> Set.of("Parameter", "State").contains(element.label()) && form.has(Fit.KEY),
                        () -> fitted(form, place)),
                menu);
        return element.label().equals("Parameter")
                ? Editor.column(List.of(line, ParameterSlider.of(form, place, value)))
                        .styled("parameter")
                : line;
    }

    /** The box that makes a parameter or an initial value one of the fit's unknowns. */
    private static Editor fitted(Form form, Supplier<KeyPath> place) {
        Supplier<String> name = () -> Form.last(place.get()).toString();
        return Values.check(
                        form,
                        "fit",
                        "Let the fit find this value, between its min and max",
                        () -> place.get().child("fit"),
                        () -> FitEdits.isUnknown(form.text(), name.get()),
                        (text, on) -> FitEdits.setUnknown(text, name.get(), on))
                .styled("fit-box");
    }

    /** A map with a row for every key that may stand in it, such as each state's rate. An empty row is no entry. */
    static Editor keyed(
            Form form, Supplier<KeyPath> table, Field field, Supplier<List<String>> possible, String suffix) {
        boolean adds = field.key().equals("dynamics") || field.key().equals("forces");
        // Keys that must not be there are listed too, so that they can be cleared.
        Supplier<List<String>> keys = () -> Stream.concat(possible.get().stream(), form.keys(table.get()).stream())
                .distinct()
                .toList();
        return Pages.of(
                table,
                keys,
                i -> Editor.row(
                        Editor.label(() -> keys.get().get(i) + suffix, "key"),
                        Editor.label(() -> "=", "equals"),
                        Values.prompted(
                                        Values.text(
                                                form,
                                                () -> table.get()
                                                        .child(keys.get().get(i)),
                                                field.element(),
                                                false),
                                        adds ? "0" : field.key().equals("set") ? "unchanged" : "")
                                .growing()));
    }

    static Editor listed(Form form, Supplier<KeyPath> list, Field field) {
        Supplier<List<String>> names = () -> Lists.tabulate(
                form.size(list.get()),
                i -> field.element().type() == Field.Type.TABLE
                        ? title(form, list.get().child(i), field, i)
                        : form.raw(list.get().child(i)));
        return Pages.of(list, names, i -> {
            Supplier<KeyPath> place = () -> list.get().child(i);
            return field.element().type() == Field.Type.TABLE
                    ? card(form, place, field, i)
                    : Editor.row(
                            Tables.value(form, place, field.element(), true).growing(), menu(form, place, null));
        });
    }

    private static String title(Form form, KeyPath entry, Field list, int index) {
        return Stream.of("name", "title", "shape")
                .map(key -> form.raw(entry.child(key)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(
                        list.key().equals("regions")
                                ? Notation.plainName("R#" + (index + 1))
                                : list.element().label() + " " + (index + 1));
    }

    private static Editor card(Form form, Supplier<KeyPath> place, Field list, int index) {
        boolean region = list.key().equals("regions");
        boolean event = list.key().equals("events");
        boolean few = form.size(Form.parent(place.get())) <= OPEN_CARDS;
        BooleanProperty open = new SimpleBooleanProperty(few
                && (region
                        || event
                        || list.key().equals("contacts")
                        || list.key().equals("waypoints")));
        Editor head = Folding.header(open, () -> title(form, place.get(), list, index), place)
                .growing();
        Editor line = region
                ? Editor.row(
                        Values.color(
                                form,
                                () -> place.get().child("color"),
                                color -> form.workbench.appearance().theme().region(index, color)),
                        head,
                        menu(form, place, null))
                : Editor.row(head, menu(form, place, null));
        Editor card = Editor.column(List.of(
                        line,
                        Folding.content(
                                open,
                                () -> event
                                        ? EventFields.of(form, place, list.element())
                                        : Tables.fields(form, place, list.element(), ""))))
                .styled("entry-card");
        if (region) {
            Hover.link(card.node(), form.workbench, index, LIT);
        }
        return card;
    }

    private static Editor menu(Form form, Supplier<KeyPath> place, @Nullable BooleanProperty details) {
        MenuButton button = Editor.styled(
                Buttons.describe(new MenuButton(null, new FontIcon(Material2MZ.MORE_VERT)), "More"),
                Styles.FLAT,
                "entry-menu");
        button.setUserData(details);
        button.setOnShowing(event -> {
            KeyPath key = place.get();
            KeyPath parent = Form.parent(key);
            int index = Form.last(key) instanceof Integer position
                    ? position
                    : form.keys(parent).indexOf(Form.last(key).toString());
            MenuItem up = item(
                    "Move up",
                    () -> form.document().edit("move " + key, text -> TomlEditor.move(text, key, index - 1)));
            MenuItem down = item(
                    "Move down",
                    () -> form.document().edit("move " + key, text -> TomlEditor.move(text, key, index + 1)));
            up.setDisable(index == 0);
            down.setDisable(
                    index + 1 == Math.max(form.size(parent), form.keys(parent).size()));
            button.getItems()
                    .setAll(
                            up,
                            down,
                            item("Show in Source", () -> form.workbench.reveal(key)),
                            new SeparatorMenuItem(),
                            item(
                                    "Remove",
                                    () -> form.document().edit("remove " + key, text -> remove(form, text, key))));
            if (details != null) {
                button.getItems()
                        .add(
                                0,
                                item(
                                        details.get() ? "Hide details" : "Bounds, unit and more",
                                        () -> details.set(!details.get())));
            }
        });
        return new Editor(button, () -> {
            button.setId(Values.id(place.get()) + "-menu");
            button.setAccessibleText("More for " + place.get());
        });
    }

    /** A curve is removed as in the plane, where the regions on its two sides grow together. */
    private static String remove(Form form, String text, KeyPath key) {
        Project project = form.document().project();
        return Form.parent(key).equals(KeyPath.of("switches"))
                        && project != null
                        && project.text().equals(text)
                ? CurveEdits.delete(project, List.of(Form.last(key).toString()))
                : Templates.remove(text, key);
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The button that adds an entry, or makes a table. */
    static Editor adder(Form form, Supplier<KeyPath> place, Field field, Runnable before) {
        Button button = Buttons.icon(
                Material2AL.ADD,
                (field.type() == Field.Type.TABLE ? "Add " : "Add to ")
                        + field.label().toLowerCase(Locale.ROOT),
                () -> {});
        button.setOnAction(event -> {
            Node whole = Focus.formOf(button);
            before.run();
            Focus.on(whole, add(form, place.get(), field), true);
        });
        return new Editor(button, () -> button.setId(Values.id(place.get()) + "-add"));
    }

    /** Returns the key of what is new. */
    private static KeyPath add(Form form, KeyPath to, Field field) {
        Project project = form.document().broken() ? null : form.document().project();
        List<String> known = form.keys(to);
        form.document()
                .edit(
                        "add to " + to,
                        text -> Templates.add(text, to, field, project == null ? null : project.system()));
        return switch (field.type()) {
            case LIST -> to.child(form.size(to) - 1);
            case MAP ->
                form.keys(to).stream()
                        .filter(name -> !known.contains(name))
                        .findFirst()
                        .map(to::child)
                        .orElse(to);
            default -> to;
        };
    }
}
