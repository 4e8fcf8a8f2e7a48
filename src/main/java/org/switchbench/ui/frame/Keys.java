package org.switchbench.ui.frame;

import javafx.event.EventHandler;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.state.Workbench;

/** The keys that work anywhere in the window but are not a menu's shortcuts, or must get past a text field. */
final class Keys {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.keyCombination("Shortcut+Shift+Z");
    private static final KeyCombination OTHER_REDO = KeyCombination.keyCombination("Shortcut+Y");

    private Keys() {}

    static void install(Node root, Workbench workbench, Commands commands, Desk desk) {
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Command command = null;
            if (UNDO.match(event)) {
                command = commands.undo;
            } else if (REDO.match(event) || OTHER_REDO.match(event)) {
                command = commands.redo;
            } else if (event.getCode() == KeyCode.SPACE && !event.isShortcutDown() && !wantsSpace(event.getTarget())) {
                command = commands.play;
            }
            if (command != null) {
                event.consume();
                command.run();
            }
        });
        EventHandler<KeyEvent> escape = event -> {
            if (event.getCode() == KeyCode.ESCAPE && !desk.unfill()) {
                workbench.appearance().presentingProperty().set(false);
            }
        };
        root.addEventHandler(KeyEvent.KEY_PRESSED, escape);
        // These take Esc even while their lists are closed.
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean closedList = (event.getTarget() instanceof MenuButton menu && !menu.isShowing())
                    || (event.getTarget() instanceof ChoiceBox<?> box && !box.isShowing());
            if (closedList && event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                escape.handle(event);
            }
        });
    }

    /** Text takes the space bar, and so does a control that was reached by keyboard, but not one that was clicked. */
    private static boolean wantsSpace(EventTarget target) {
        return target instanceof TextInputControl
                || target instanceof CodeArea
                || target instanceof ComboBoxBase<?>
                || target instanceof Spinner<?>
                || (target instanceof Node node && node.isFocusVisible() && !(node instanceof Slider));
    }
}
