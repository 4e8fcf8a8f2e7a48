package org.switchbench.ui.forms;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import org.switchbench.model.KeyPath;
import org.switchbench.ui.controls.Disclosure;

/** Parts of a form that fold away. What is folded is not built, so a large project opens as fast as a small one. */
final class Folding {
    private Folding() {}

    static Editor header(BooleanProperty open, Supplier<String> title, Supplier<KeyPath> place) {
        Disclosure button = new Disclosure("", open);
        button.setUserData(open);
        return new Editor(button, () -> {
            button.setText(title.get());
            button.setId(Values.id(place.get()) + "-fold");
        });
    }

    static Editor content(BooleanProperty open, Supplier<Editor> content) {
        Editor shown = Editor.when(open::get, content);
        open.addListener((observable, was, now) -> shown.refresh().run());
        return shown;
    }
}
