package org.switchbench.ui.structure;

import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Disclosure;
import org.switchbench.ui.state.Workbench;

/** A folding part of the Structure pane, with a button that copies it as LaTeX. */
final class Chapter extends VBox {
    final BooleanProperty open;

    Chapter(
            Workbench workbench,
            String id,
            String title,
            boolean unfolded,
            Supplier<String> latex,
            Node body,
            Node... tools) {
        open = new SimpleBooleanProperty(unfolded);
        Disclosure heading = new Disclosure(title, open);
        heading.setId(id + "-fold");
        HBox.setHgrow(heading, Priority.ALWAYS);
        Button copy = Buttons.icon(Material2AL.CONTENT_COPY, "Copy as LaTeX: " + title, () -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, latex.get()));
            workbench.say("Copied as LaTeX. It needs the amsmath package.");
        });
        copy.setId(id + "-copy");
        HBox head = new HBox(heading);
        head.getChildren().addAll(tools);
        head.getChildren().add(copy);
        head.getStyleClass().addAll("form-row", "section-head");
        body.getStyleClass().add("section-body");
        body.visibleProperty().bind(open);
        body.managedProperty().bind(open);
        getStyleClass().add("section");
        managedProperty().bind(visibleProperty());
        getChildren().addAll(head, body);
    }
}
