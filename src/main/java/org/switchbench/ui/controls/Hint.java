package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import org.apiguardian.api.API;

/** A few lines beside the pointer, within the node that holds it. */
@API(status = INTERNAL)
public final class Hint extends Label {
    private static final double GAP = 14;

    public Hint() {
        getStyleClass().add("pointer-hint");
        setMnemonicParsing(false);
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    /** Empty text hides it. */
    public void show(String text, double x, double y) {
        setText(text);
        setVisible(!text.isEmpty());
        applyCss();
        autosize();
        Bounds room = getParent().getLayoutBounds();
        relocate(
                Math.rint(x + GAP + getWidth() < room.getWidth() ? x + GAP : Math.max(0, x - GAP - getWidth())),
                Math.rint(Math.max(0, Math.min(y + GAP, room.getHeight() - getHeight()))));
    }
}
