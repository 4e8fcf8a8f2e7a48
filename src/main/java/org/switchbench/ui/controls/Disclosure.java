package org.switchbench.ui.controls;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;

/** A heading that folds and unfolds what follows it. */
public final class Disclosure extends Button {
    public Disclosure(String title, BooleanProperty open) {
        super(title);
        FontIcon arrow = new FontIcon(Material2AL.CHEVRON_RIGHT);
        arrow.rotateProperty().bind(Bindings.when(open).then(90).otherwise(0));
        accessibleHelpProperty().bind(Bindings.when(open).then("unfolded").otherwise("folded"));
        setGraphic(arrow);
        setMnemonicParsing(false);
        setMaxWidth(Double.MAX_VALUE);
        getStyleClass().setAll("disclosure");
        setOnAction(event -> open.set(!open.get()));
    }
}
