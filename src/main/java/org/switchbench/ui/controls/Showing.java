package org.switchbench.ui.controls;

import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Whether a node is really on screen: in a scene, and visible along with all its ancestors. */
public final class Showing {
    private Showing() {}

    /** The node keeps the answer alive, so it is enough to add a listener to it. */
    public static ReadOnlyBooleanProperty of(Node node) {
        if (node.getProperties().get(Showing.class) instanceof ReadOnlyBooleanWrapper known) {
            return known.getReadOnlyProperty();
        }
        ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();
        node.getProperties().put(Showing.class, showing);
        ObservableValue<Boolean> above =
                node.parentProperty().flatMap(Showing::of).orElse(true);
        showing.bind(Bindings.createBooleanBinding(
                () -> above.getValue() && node.isVisible() && node.getScene() != null,
                above,
                node.visibleProperty(),
                node.sceneProperty()));
        return showing.getReadOnlyProperty();
    }

    /** Runs {@code update} whenever a source changes while the node is on screen, and whenever it comes on screen. */
    public static void whileShown(Node node, Runnable update, ObservableValue<?>... sources) {
        ReadOnlyBooleanProperty showing = of(node);
        ChangeListener<Object> listener = (observable, old, now) -> {
            if (showing.get()) {
                update.run();
            }
        };
        showing.addListener(listener);
        for (ObservableValue<?> source : sources) {
            source.addListener(listener);
        }
    }
}
