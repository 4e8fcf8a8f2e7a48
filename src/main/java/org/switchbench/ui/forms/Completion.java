package org.switchbench.ui.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lexer;

/** Offers the names that start like the word at the caret. Arrows choose and Enter accepts; Tab also takes the first. Otherwise what was typed stays. */
final class Completion {
    private static final int MOST_SHOWN = 8;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final TextInputControl input;
    private final Supplier<List<String>> names;
    private @Nullable Popup popup;
    private final VBox list = Editor.styled(new VBox(), "completions");
    private List<String> offered = List.of();
    private int wordStart;
    private int chosen;

    /** {@code around} is a parent of the input, so that it sees the keys first. */
    Completion(Node around, TextInputControl input, Supplier<List<String>> names) {
        this.input = input;
        this.names = names;
        around.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        around.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
            if (!event.getCode().isNavigationKey()
                    && !event.getCode().isModifierKey()
                    && !event.isShortcutDown()
                    && !List.of(KeyCode.TAB, KeyCode.ENTER, KeyCode.ESCAPE).contains(event.getCode())) {
                offer();
            }
        });
        input.focusedProperty().addListener(observable -> hide());
        input.caretPositionProperty().addListener(observable -> hide());
    }

    /** The names that continue a word. A word that is a whole name already needs nothing. */
    static List<String> matching(String word, List<String> names) {
        String folded = word.toLowerCase(Locale.ROOT);
        return names.contains(word)
                ? List.of()
                : names.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(folded))
                        .limit(MOST_SHOWN)
                        .toList();
    }

    private void offer() {
        Optional<Lexer.Token> word = Lexer.tokens(input.getText()).stream()
                .filter(token -> token.kind() == Lexer.Kind.NAME && token.end() == input.getCaretPosition())
                .findFirst();
        offered = word.map(token -> matching(token.text(), names.get())).orElse(List.of());
        Bounds place = input.localToScreen(input.getLayoutBounds());
        if (offered.isEmpty() || place == null || !input.isFocused()) {
            hide();
            return;
        }
        wordStart = word.orElseThrow().start();
        list.getChildren().setAll(offered.stream().map(this::entry).toList());
        mark(-1);
        if (popup == null) {
            popup = new Popup();
            popup.setHideOnEscape(false);
            popup.setAutoHide(true);
            popup.setConsumeAutoHidingEvents(false);
            popup.getContent().add(list);
            list.getStylesheets().add(FormulaField.STYLES);
        }
        popup.show(input, place.getMinX(), place.getMaxY());
    }

    private Label entry(String name) {
        Label entry = new Label(name.endsWith("(") ? name + "…)" : name);
        entry.setMnemonicParsing(false);
        entry.setMaxWidth(Double.MAX_VALUE);
        entry.setOnMousePressed(event -> accept(name));
        return entry;
    }

    private void press(KeyEvent event) {
        if (popup == null || !popup.isShowing()) {
            return;
        }
        switch (event.getCode()) {
            case DOWN -> choose(chosen + 1);
            case UP -> choose(Math.max(0, chosen) - 1);
            case TAB -> accept(offered.get(Math.max(0, chosen)));
            case ENTER -> {
                if (chosen < 0) {
                    hide();
                    return;
                }
                accept(offered.get(chosen));
            }
            case ESCAPE -> hide();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void choose(int index) {
        mark(Math.floorMod(index, offered.size()));
    }

    private void mark(int index) {
        chosen = index;
        for (int i = 0; i < offered.size(); i++) {
            list.getChildren().get(i).pseudoClassStateChanged(CHOSEN, i == chosen);
        }
    }

    private void accept(String name) {
        input.replaceText(wordStart, input.getCaretPosition(), name);
        hide();
    }

    private void hide() {
        if (popup != null) {
            popup.hide();
        }
    }
}
