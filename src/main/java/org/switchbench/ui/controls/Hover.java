package org.switchbench.ui.controls;

import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.switchbench.ui.state.Workbench;

/** Ties a node to a region, so that hovering over either lights both, in whichever pane. */
public final class Hover {
    private Hover() {}

    public static void link(Node node, Workbench workbench, int region, PseudoClass lit) {
        node.hoverProperty().addListener((observable, was, over) -> {
            if (over || workbench.hoveredRegion() == region) {
                workbench.hoveredRegionProperty().set(over ? region : -1);
            }
        });
        ChangeListener<Number> light =
                (observable, old, hovered) -> node.pseudoClassStateChanged(lit, hovered.intValue() == region);
        node.getProperties().put(Hover.class, light);
        workbench.hoveredRegionProperty().addListener(new WeakChangeListener<>(light));
    }
}
