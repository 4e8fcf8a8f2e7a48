package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import java.awt.Color;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.apiguardian.api.API;
import org.switchbench.project.Schema;

/** A swatch that opens a menu of the colours that have a name. The empty name is the automatic colour. */
@API(status = INTERNAL)
public final class ColorMenu extends MenuButton {
    private final Swatch patch = new Swatch(Color.GRAY);
    private final Function<String, Color> palette;

    public ColorMenu(Function<String, Color> palette, Consumer<String> onChoice) {
        this.palette = palette;
        setGraphic(patch);
        Buttons.describe(this, "Colour").getStyleClass().addAll(Styles.FLAT, "entry-menu");
        setOnShowing(event -> getItems()
                .setAll(Stream.concat(Stream.of(""), Schema.COLORS.stream())
                        .map(color -> {
                            MenuItem item = new Command(
                                            color.isEmpty() ? "automatic" : color, () -> onChoice.accept(color))
                                    .menuItem();
                            item.setGraphic(new Swatch(palette.apply(color)));
                            return item;
                        })
                        .toList()));
    }

    public void showColor(String name) {
        patch.paint(palette.apply(name));
    }
}
