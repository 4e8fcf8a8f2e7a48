package org.switchbench.ui.source;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import org.switchbench.project.Diagnostic;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.TextChange;
import org.switchbench.ui.state.Workbench;

/** The project's text in an editor. Undo belongs to the document, so it is shared with every other pane. */
public final class SourcePane extends BorderPane {
    private static final java.time.Duration HOVER_DELAY = java.time.Duration.ofMillis(350);

    private final Document document;
    private final CodeArea area = new CodeArea();
    private final FindBar find = new FindBar(area);
    private final Tooltip hint = new Tooltip();
    private final Newest styling;

    private boolean following;

    public SourcePane(Workbench workbench) {
        document = workbench.document();
        styling = new Newest(workbench.threads());
        area.setId("source");
        area.setAccessibleText("Project source");
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setWrapText(true);
        area.setParagraphGraphicFactory(
                LineNumberFactory.get(area, digits -> "%1$" + Math.max(2, digits) + "s", null, null));
        area.textProperty().addListener((observable, old, now) -> typed(now));
        // TOML needs no tabs, so the key keeps its usual job of moving on to the next control.
        Nodes.addInputMap(area, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
        area.setContextMenu(clipboardMenu());
        // The list of mistakes must not push the line that is being typed out of sight.
        area.heightProperty().subscribe(() -> {
            if (area.isFocused()) {
                area.requestFollowCaret();
            }
        });
        showHintsOnHover();
        setTop(find);
        setCenter(new VirtualizedScrollPane<>(area));
        setBottom(new ProblemList(workbench));

        document.openedProperty().addListener((observable, old, now) -> select(0, 0, false));
        Showing.whileShown(
                this, new Calm(document, this::follow), document.textProperty(), document.diagnosticsProperty());
    }

    /** Selects a stretch of the document's text and gives the editor the keyboard. */
    public void select(int start, int end) {
        select(start, end, true);
    }

    @Override
    public void requestFocus() {
        area.requestFocus();
    }

    public void find() {
        find.open();
    }

    private void select(int start, int end, boolean focus) {
        follow();
        area.selectRange(LineEnds.toEditor(document.text(), start), LineEnds.toEditor(document.text(), end));
        area.requestFollowCaret();
        if (focus) {
            area.requestFocus();
        }
    }

    private void typed(String now) {
        hint.hide();
        if (!following) {
            document.type("Typing", text -> LineEnds.apply(text, now));
        }
    }

    /** Brings the editor up to date by changing only what differs, so the caret and the scroll position stay. */
    private void follow() {
        String text = document.text();
        String wanted = LineEnds.forEditor(text);
        if (!wanted.equals(area.getText())) {
            boolean first = area.getLength() == 0;
            TextChange change = TextChange.between(area.getText(), wanted);
            following = true;
            try {
                area.replaceText(
                        change.position(), change.position() + change.removed().length(), change.inserted());
            } finally {
                following = false;
            }
            if (first) {
                area.moveTo(0);
                area.showParagraphAtTop(0);
            } else if (area.isFocused()) {
                area.requestFollowCaret();
            }
        }
        List<Diagnostic> diagnostics = document.diagnostics();
        styling.submit(() -> SourceStyles.of(text, diagnostics), spans -> {
            if (wanted.equals(area.getText())) {
                area.setStyleSpans(0, spans);
            }
        });
    }

    private ContextMenu clipboardMenu() {
        ObservableValue<Boolean> nothing = area.selectedTextProperty().map(String::isEmpty);
        return new ContextMenu(
                new Command("Cut", area::cut).disabledWhen(nothing).menuItem(),
                new Command("Copy", area::copy).disabledWhen(nothing).menuItem(),
                new Command("Paste", area::paste).menuItem(),
                new Command("Select all", area::selectAll).menuItem());
    }

    private void showHintsOnHover() {
        hint.setWrapText(true);
        hint.setMaxWidth(420);
        area.setMouseOverTextDelay(HOVER_DELAY);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hint.hide());
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            for (Diagnostic diagnostic : document.diagnostics()) {
                IndexRange range = SourceStyles.underlined(document.text(), diagnostic);
                if (range.getStart() <= event.getCharacterIndex() && event.getCharacterIndex() < range.getEnd()) {
                    hint.setText(diagnostic.message());
                    hint.show(
                            area,
                            event.getScreenPosition().getX(),
                            event.getScreenPosition().getY() + 14);
                }
            }
        });
    }
}
