package org.switchbench.ui.controls;

import java.awt.Color;
import javafx.scene.layout.Region;
import org.switchbench.figure.Theme;

/** A small square in a region's colour. */
public final class Swatch extends Region {
    public Swatch(Color color) {
        getStyleClass().add("swatch");
        paint(color);
    }

    public void paint(Color color) {
        setStyle("-fx-background-color: " + Theme.hex(color));
    }
}
