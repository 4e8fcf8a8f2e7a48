package org.switchbench.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;

/** Leads to a key's field: unfolds what hides it, scrolls to it, and gives it the keyboard. */
final class Focus {
    /** Pixels kept in view above and below the field. */
    private static final double MARGIN = 48;

    private Focus() {}

    /** The whole form that a node is part of. */
    static Node formOf(Node node) {
        return node.getStyleClass().contains("model-pane") || node.getParent() == null
                ? node
                : formOf(node.getParent());
    }

    /** False if the form has no field at the key or inside it. An entry of a map is led to by its name if {@code name}. */
    static boolean on(Node form, KeyPath key, boolean name) {
        String id = Values.id(key);
        for (int depth = 1; depth <= key.segments().size(); depth++) {
            KeyPath part = new KeyPath(key.segments().subList(0, depth));
            if (depth > 1 && withId(form, Pages.id(Form.parent(part))) instanceof Pages pages) {
                pages.reveal(Form.last(part));
            }
            unfold(form, Values.id(part) + "-fold");
        }
        if (key.segments().size() > 1 && find(form, id::equals).isEmpty()) {
            unfold(form, Values.id(Form.parent(key)) + "-menu");
        }
        Optional<Node> field = find(form, (name ? id + "-name" : id)::equals)
                .or(() -> find(form, other -> other.startsWith(id + "-") && (name || !other.equals(id + "-name"))))
                .or(() -> Form.last(key) instanceof Integer
                        ? find(form, Values.id(Form.parent(key))::equals)
                        : Optional.empty());
        field.ifPresent(found -> {
            form.applyCss();
            ((Parent) form).layout();
            scrollTo(found);
            found.requestFocus();
            if (name && found instanceof TextInputControl input) {
                input.selectAll();
            }
        });
        return field.isPresent();
    }

    private static void unfold(Node form, String id) {
        if (withId(form, id) instanceof BooleanProperty open) {
            open.set(true);
        }
    }

    /** What the node with this id carries. */
    private static @Nullable Object withId(Node form, String id) {
        return nodes(form)
                .filter(node -> id.equals(node.getId()))
                .findFirst()
                .map(Node::getUserData)
                .orElse(null);
    }

    private static Optional<Node> find(Node form, Predicate<String> id) {
        return nodes(form)
                .filter(node ->
                        node instanceof TextInputControl || node instanceof ChoiceBox || node instanceof CheckBox)
                .filter(node -> node.getId() != null && id.test(node.getId()))
                .findFirst();
    }

    private static Stream<Node> nodes(Node node) {
        List<Node> inside = node instanceof ScrollPane scroll
                ? List.of(scroll.getContent())
                : node instanceof Pane pane ? pane.getChildren() : List.of();
        return Stream.concat(Stream.of(node), inside.stream().flatMap(Focus::nodes));
    }

    private static void scrollTo(Node field) {
        for (Node above = field; above != null; above = above.getParent()) {
            if (above instanceof ScrollPane scroll) {
                Bounds place = scroll.getContent().sceneToLocal(field.localToScene(field.getLayoutBounds()));
                double window = scroll.getViewportBounds().getHeight();
                double room = Math.max(1, scroll.getContent().getLayoutBounds().getHeight() - window);
                double top = Math.min(
                        place.getMinY() - MARGIN,
                        Math.max(place.getMaxY() + MARGIN - window, scroll.getVvalue() * room));
                scroll.setVvalue(Math.max(0, Math.min(1, top / room)));
            }
        }
    }
}
