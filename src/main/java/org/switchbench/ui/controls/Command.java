package org.switchbench.ui.controls;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do, described once for its menu item, its button and the list of shortcuts. */
public final class Command {
    private final String name;
    private final Runnable action;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable KeyCombination keys;
    private @Nullable BooleanProperty state;

    public Command(String name, Runnable action) {
        this.name = name;
        this.action = action;
    }

    /** A command that turns something on and off. */
    public static Command toggling(String name, BooleanProperty state) {
        Command command = new Command(name, () -> state.set(!state.get()));
        command.state = state;
        return command;
    }

    /** The shortcut, such as {@code Shortcut+S}. It works once the command is in a menu. */
    public Command keys(String combination) {
        keys = KeyCombination.keyCombination(combination);
        return this;
    }

    public Command disabledWhen(ObservableValue<Boolean> condition) {
        disabled.bind(condition);
        return this;
    }

    public void run() {
        if (!disabled.get()) {
            action.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(name);
        item.setOnAction(event -> run());
        if (state != null) {
            CheckMenuItem check = new CheckMenuItem(name);
            check.selectedProperty().bindBidirectional(state);
            item = check;
        }
        item.setMnemonicParsing(false);
        item.setAccelerator(keys);
        item.disableProperty().bind(disabled);

        return item;
    }

    public ButtonBase button(Ikon icon) {
        ButtonBase button = state == null ? Buttons.icon(icon, name, this::run) : Buttons.toggle(icon, name, state);
        return finish(button);
    }

    /** A button that shows the name beside the icon. */
    public Button labelledButton(Ikon icon) {
        Button button = Buttons.describe(new Button(name, new FontIcon(icon)), name);
        button.setOnAction(event -> run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return finish(button);
    }

    private <B extends ButtonBase> B finish(B button) {
        button.disableProperty().bind(disabled);
        if (keys != null) {
            button.getTooltip().setText(name + "  (" + keys.getDisplayText() + ")");
        }
        return button;
    }
}
