package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.model.KeyPath;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.NameSearch;

/** The rows of a map or a list. Of a long one only a page is built, under a field that searches it. */
final class Pages {
    private static final int PAGE = 25;

    private final Supplier<List<String>> names;
    private final IntFunction<Editor> row;
    private final Supplier<KeyPath> place;
    private final Column box = new Column();
    private final Map<Integer, Editor> built = new HashMap<>();
    private final Editor bar;
    private @Nullable NameSearch search;
    private List<Integer> shown = List.of();

    private int entries;
    private int matches;
    private int first;

    private Pages(Supplier<KeyPath> place, Supplier<List<String>> names, IntFunction<Editor> row) {
        this.place = place;
        this.names = names;
        this.row = row;
        bar = Editor.when(() -> entries > PAGE, this::bar);
        box.setUserData(this);
    }

    /** {@code names} has for each entry the text by which it is found. */
    static Editor of(Supplier<KeyPath> place, Supplier<List<String>> names, IntFunction<Editor> row) {
        Pages pages = new Pages(place, names, row);
        return new Editor(pages.box, pages::refresh);
    }

    static String id(KeyPath table) {
        return Values.id(table) + "-pages";
    }

    /** Turns to an entry, given by its name or its index. */
    void reveal(Object entry) {
        int index = entry instanceof Integer position ? position : names.get().indexOf(entry.toString());
        if (index >= 0 && !shown.contains(index)) {
            if (search != null) {
                search.clear();
            }
            first = index / PAGE * PAGE;
            refresh();
        }
    }

    private Editor bar() {
        NameSearch field = new NameSearch("");
        search = field;
        field.setPrefColumnCount(4);
        field.textProperty().addListener((observable, was, typed) -> {
            first = 0;
            refresh();
        });
        Editor count = Editor.label(
                () -> matches == 0 ? "None" : (first + 1) + "–" + (first + shown.size()) + " of " + matches, "count");
        ((Label) count.node()).setMinWidth(Label.USE_PREF_SIZE);
        return Editor.row(
                        new Editor(field, () -> field.setId("find-" + Values.id(place.get()))).growing(),
                        count,
                        turner(Material2AL.CHEVRON_LEFT, "Previous", -PAGE),
                        turner(Material2AL.CHEVRON_RIGHT, "Next", PAGE))
                .styled("page-bar");
    }

    private Editor turner(Ikon icon, String name, int by) {
        Button button = Buttons.icon(icon, name + " entries", () -> {
            first += by;
            refresh();
        });
        return new Editor(button, () -> {
            button.setId(name.toLowerCase(Locale.ROOT) + "-" + Values.id(place.get()));
            button.setDisable(first + by < 0 || first + by >= matches);
        });
    }

    private void refresh() {
        List<String> all = names.get();
        entries = all.size();
        search = entries > PAGE ? search : null;
        List<Integer> indices = IntStream.range(0, entries).boxed().toList();
        List<Integer> found = search == null ? indices : search.matching(indices, all::get);
        matches = found.size();
        first = Math.min(first, Math.max(0, matches - 1) / PAGE * PAGE);
        shown = found.subList(first, Math.min(matches, first + PAGE));
        built.keySet().retainAll(shown);
        List<Node> nodes = new ArrayList<>(entries > PAGE ? List.of(bar.node()) : List.of());
        shown.forEach(i -> nodes.add(built.computeIfAbsent(i, row::apply).node()));
        // A node that stays is not moved, so that it keeps the keyboard.
        box.getChildren().retainAll(nodes);
        for (int k = 0; k < nodes.size(); k++) {
            if (nodes.get(k).getParent() != box) {
                box.getChildren().add(k, nodes.get(k));
            }
        }
        box.setId(id(place.get()));
        Editor.show(box, entries > 0);
        bar.refresh().run();
        shown.forEach(i -> Objects.requireNonNull(built.get(i)).refresh().run());
    }
}
