package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * A part of a form. It finds its place in the text through a supplier, so a rename or a move needs no new nodes, and
 * the keyboard's focus stays where it is.
 *
 * @param refresh makes the node show what the text says now
 */
record Editor(Node node, Runnable refresh) {
    static Editor fixed(Node node) {
        return new Editor(node, () -> {});
    }

    static Editor column(List<Editor> parts) {
        return of(new Column(), parts);
    }

    static Editor row(Editor... parts) {
        return of(styled(new HBox(), "form-row"), List.of(parts));
    }

    private static Editor of(Pane pane, List<Editor> parts) {
        parts.forEach(part -> pane.getChildren().add(part.node()));
        return new Editor(pane, () -> parts.forEach(part -> part.refresh().run()));
    }

    /** An editor that is built, shown and refreshed only while a condition holds. */
    static Editor when(Supplier<Boolean> condition, Supplier<Editor> content) {
        VBox box = new Column();
        List<Editor> built = new ArrayList<>();
        return new Editor(box, () -> {
            boolean wanted = condition.get();
            if (!wanted) {
                built.clear();
                box.getChildren().clear();
            } else if (built.isEmpty()) {
                built.add(content.get());
                box.getChildren().add(built.get(0).node());
            }
            show(box, wanted);
            built.forEach(each -> each.refresh().run());
        });
    }

    static Editor label(Supplier<String> text, String style) {
        Label label = styled(new Label(), style);
        label.setMnemonicParsing(false);
        return new Editor(label, () -> label.setText(text.get()));
    }

    /** This editor, taking the width that is left in its row. */
    Editor growing() {
        HBox.setHgrow(node, Priority.ALWAYS);
        node.getStyleClass().add("growing");
        return this;
    }

    Editor styled(String style) {
        node.getStyleClass().add(style);
        return this;
    }

    Editor also(Runnable more) {
        return new Editor(node, () -> {
            refresh.run();
            more.run();
        });
    }

    static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
