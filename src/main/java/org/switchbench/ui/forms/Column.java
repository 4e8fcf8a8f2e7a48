package org.switchbench.ui.forms;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.layout.VBox;

/**
 * A column that remembers its height for each width. JavaFX does not do that for content that wraps, so one changed
 * field would have the whole form measured again, several times at each level of nesting.
 */
final class Column extends VBox {
    private final Map<Double, Double> heights = new HashMap<>();

    Column() {
        getStyleClass().add("form-column");
    }

    @Override
    public void requestLayout() {
        // The superclass asks for a layout before this class's fields exist.
        if (heights != null) {
            heights.clear();
        }
        super.requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        Double known = heights.get(width);
        if (known == null) {
            known = super.computePrefHeight(width);
            heights.put(width, known);
        }
        return known;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }
}
