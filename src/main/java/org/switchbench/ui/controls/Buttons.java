package org.switchbench.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons that show an icon, and so need a name for the tooltip and for screen readers. */
public final class Buttons {
    private static final Duration TOOLTIP_DELAY = Duration.millis(450);

    private Buttons() {}

    public static Button icon(Ikon icon, String name, Runnable action) {
        Button button = new Button(null, new FontIcon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "tool");
        button.setOnAction(event -> action.run());
        return describe(button, name);
    }

    public static ToggleButton toggle(Ikon icon, String name, BooleanProperty selected) {
        ToggleButton button = new ToggleButton(null, new FontIcon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "tool");
        button.selectedProperty().bindBidirectional(selected);
        return describe(button, name);
    }

    /** A toggle for one flag of a record that a property holds. */
    public static <T> ToggleButton toggle(
            Ikon icon, String name, ObjectProperty<T> holder, Predicate<T> flag, BiFunction<T, Boolean, T> with) {
        ToggleButton button = toggle(icon, name, new SimpleBooleanProperty());
        holder.subscribe(now -> button.setSelected(flag.test(now)));
        button.setOnAction(event -> holder.set(with.apply(holder.get(), button.isSelected())));
        return button;
    }

    /** Gives a control its tooltip and its accessible name. */
    public static <C extends Control> C describe(C control, String name) {
        Tooltip tooltip = new Tooltip(name);
        tooltip.setShowDelay(TOOLTIP_DELAY);
        control.setTooltip(tooltip);
        control.setAccessibleText(name);
        return control;
    }

    /** Takes up the room that is left in a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }
}
