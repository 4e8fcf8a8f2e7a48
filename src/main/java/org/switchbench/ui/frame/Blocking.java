package org.switchbench.ui.frame;

import java.util.ArrayList;
import java.util.List;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/**
 * Makes dialogs modal by keeping input from the windows under them. JavaFX's own modality fixes the size of those windows
 * on Linux, and some window managers then take a maximised one back to its normal size.
 */
final class Blocking {
    /** The main window, and then each open dialog. */
    private final List<Stage> stack = new ArrayList<>();

    Blocking(Stage main) {
        stack.add(main);
        guard(main);
    }

    Stage top() {
        return stack.get(stack.size() - 1);
    }

    /** Call it before the dialog is shown. */
    void adopt(Dialog<?> dialog, Stage window) {
        dialog.initModality(Modality.NONE);
        window.showingProperty().addListener((observable, old, showing) -> {
            stack.remove(window);
            if (showing) {
                stack.add(window);
            }
        });
        guard(window);
    }

    private void guard(Stage window) {
        EventHandler<Event> block = event -> {
            // A key or button that was down when the dialog opened must still be let go of.
            boolean release = event.getEventType() == MouseEvent.MOUSE_RELEASED
                    || event.getEventType() == KeyEvent.KEY_RELEASED
                    || event.getEventType() == MouseEvent.MOUSE_EXITED_TARGET;
            if (window != top() && window.isShowing() && !release) {
                event.consume();
                if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event instanceof WindowEvent) {
                    top().toFront();
                    top().requestFocus();
                }
            }
        };
        window.addEventFilter(InputEvent.ANY, block);
        window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
    }
}
