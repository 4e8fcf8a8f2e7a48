package org.switchbench.ui.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Orientation;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;

/**
 * Parts side by side or one above the other, with a sash between them that mouse and arrow keys move. Each has a share
 * of the whole; what collapsed or hidden parts leave goes to the main one. Unlike a split pane it keeps the shares
 * while parts come and go, and while the window finds its size.
 */
final class Split extends Region {
    /** A part that is not visible or not managed takes no room, and a collapsed one only what it asks for. */
    record Part(Region node, DoubleProperty share, ObservableBooleanValue collapsed) {
        boolean placed() {
            return node.isVisible() && node.isManaged();
        }

        boolean open() {
            return placed() && !collapsed.get();
        }
    }

    private static final double SMALLEST_SHARE = 0.12;
    private static final double KEY_STEP = 0.02;
    private static final double SASH_REACH = 3;

    private final boolean across;
    private final List<Part> parts;
    private final Part main;
    private final List<Region> sashes = new ArrayList<>();

    Split(Orientation orientation, List<Part> parts, int main) {
        this.across = orientation == Orientation.HORIZONTAL;
        this.parts = parts;
        this.main = parts.get(main);
        setMinSize(0, 0);
        InvalidationListener changed = observable -> requestLayout();
        for (Part part : parts) {
            getChildren().add(part.node());
            part.share().addListener(changed);
            part.collapsed().addListener(changed);
            part.node().visibleProperty().addListener(changed);
            part.node().managedProperty().addListener(changed);
        }
        for (int i = 1; i < parts.size(); i++) {
            sashes.add(sash(parts.get(i - 1), parts.get(i)));
        }
        getChildren().addAll(sashes);
    }

    private Region sash(Part before, Part after) {
        Region sash = new Region();
        sash.getStyleClass().addAll("sash", across ? "upright" : "flat");
        sash.setAccessibleText("Divider: the arrow keys move it");
        sash.setFocusTraversable(true);
        sash.setPickOnBounds(true);
        sash.setOnMouseDragged(
                event -> move(before, after, ((across ? event.getX() : event.getY()) - SASH_REACH) / length()));
        sash.setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                boolean back = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.UP;
                move(before, after, back ? -KEY_STEP : KEY_STEP);
                event.consume();
            }
        });
        return sash;
    }

    private void move(Part before, Part after, double wanted) {
        double step = Math.max(
                SMALLEST_SHARE - before.share().get(), Math.min(after.share().get() - SMALLEST_SHARE, wanted));
        before.share().set(before.share().get() + step);
        after.share().set(after.share().get() - step);
        layoutChildren();
    }

    private double length() {
        return across ? getWidth() : getHeight();
    }

    @Override
    protected void layoutChildren() {
        double[] sizes = parts.stream().mapToDouble(this::wantedSize).toArray();
        Part filler = main.open()
                ? main
                : parts.stream()
                        .filter(Part::open)
                        .reduce((first, last) -> last)
                        .orElse(main);
        sizes[parts.indexOf(filler)] += length() - Arrays.stream(sizes).sum();
        double at = 0;
        for (int i = 0; i < parts.size(); i++) {
            Region node = parts.get(i).node();
            if (parts.get(i).placed()) {
                place(node, at, Math.max(0, sizes[i]));
            } else if (node.isVisible()) {
                node.relocate(-node.getWidth(), 0);
            }
            if (i > 0) {
                Region sash = sashes.get(i - 1);
                place(sash, at - SASH_REACH, 2 * SASH_REACH + 1);
                sash.setVisible(at > 0 && parts.get(i).placed());
                sash.setDisable(!parts.get(i).open() || !parts.get(i - 1).open());
            }
            at += sizes[i];
        }
    }

    private double wantedSize(Part part) {
        if (!part.placed()) {
            return 0;
        }
        double folded = part.open()
                ? 0
                : across ? part.node().prefWidth(-1) : part.node().prefHeight(-1);
        return snapSizeX(part.open() ? part.share().get() * length() : folded);
    }

    private void place(Region node, double at, double size) {
        if (across) {
            node.resizeRelocate(at, 0, size, getHeight());
        } else {
            node.resizeRelocate(0, at, getWidth(), size);
        }
    }
}
