package org.switchbench.ui.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A text box that wraps and is exactly as tall as its text. Tab leaves it, as it does a one-line field. */
final class GrowingText extends TextArea {
    /** The padding and border around the text, as the style sheet sets them. */
    private static final double SIDES = 14;

    private static final double TOP_AND_BOTTOM = 8;

    /** One layout pass asks about a few widths, and a drag repeats them on every frame. */
    private static final int MOST_WIDTHS = 16;

    private final Text ruler = new Text();
    private final Map<Double, Double> heights = new HashMap<>();
    private List<?> measured = List.of();
    private @Nullable Text shown;

    /** With {@code paragraphs}, Enter starts a new line; otherwise only Shift+Enter does. */
    GrowingText(boolean paragraphs) {
        setWrapText(true);
        setPrefColumnCount(4);
        textProperty().addListener(observable -> requestLayout());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                // The skin moves the focus on Ctrl+Tab.
                fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            } else if (event.getCode() == KeyCode.ENTER && !paragraphs && !event.isShortcutDown()) {
                event.consume();
                if (event.isShiftDown()) {
                    replaceSelection("\n");
                }
            }
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        if (shown == null && lookup(".text") instanceof Text found) {
            shown = found;
        }
        if (shown == null) {
            ruler.setFont(getFont());
        } else {
            ruler.setFont(shown.getFont());
            ruler.setBoundsType(shown.getBoundsType());
            ruler.setLineSpacing(shown.getLineSpacing());
        }
        ruler.setText(getText());
        List<?> look = List.of(ruler.getText(), ruler.getFont(), ruler.getBoundsType());
        if (!look.equals(measured) || heights.size() > MOST_WIDTHS) {
            measured = look;
            heights.clear();
        }
        return heights.computeIfAbsent(width, this::measure);
    }

    private double measure(double width) {
        ruler.setWrappingWidth(Math.max(0, width - SIDES));
        return Math.ceil(ruler.getLayoutBounds().getHeight()) + TOP_AND_BOTTOM;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }
}
