package org.switchbench.ui.source;

import atlantafx.base.theme.Styles;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.ui.controls.Buttons;

/** Finds text in the editor, whatever its case. Enter goes on, Shift+Enter goes back, Escape closes. */
final class FindBar extends HBox {
    private final CodeArea area;
    private final TextField query = Buttons.describe(new TextField(), "Text to find");

    FindBar(CodeArea area) {
        this.area = area;
        getStyleClass().add("find-bar");
        query.setId("find");
        query.setPromptText("Find");
        query.textProperty().addListener((observable, old, now) -> search(0, 1));
        HBox.setHgrow(query, Priority.ALWAYS);
        getChildren()
                .addAll(
                        query,
                        Buttons.icon(Material2AL.EXPAND_LESS, "Previous match", () -> search(-1, -1)),
                        Buttons.icon(Material2AL.EXPAND_MORE, "Next match", () -> search(1, 1)),
                        Buttons.icon(Material2AL.CLOSE, "Close", this::close));
        query.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                int direction = event.isShiftDown() ? -1 : 1;
                search(direction, direction);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                close();
                event.consume();
            }
        });
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void open() {
        setVisible(true);
        query.requestFocus();
        query.selectAll();
    }

    private void close() {
        setVisible(false);
        area.requestFocus();
    }

    /** Searches once around the text, beginning at an offset from the selection. */
    private void search(int offset, int direction) {
        String text = area.getText();
        String wanted = query.getText();
        int from = area.getSelection().getStart() + offset;
        OptionalInt found = IntStream.range(0, text.length())
                .map(i -> Math.floorMod(from + direction * i, text.length()))
                .filter(at -> text.regionMatches(true, at, wanted, 0, wanted.length()))
                .findFirst();
        query.pseudoClassStateChanged(Styles.STATE_DANGER, found.isEmpty());
        found.ifPresent(at -> {
            area.selectRange(at, at + wanted.length());
            area.requestFollowCaret();
        });
    }
}
