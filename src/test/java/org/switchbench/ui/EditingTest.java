package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.switchbench.result.Result;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbenches;

/** Typing in the Source pane, through to the table of switches. */
class EditingTest extends WindowTest {
    private void selectInSource(String text) {
        show(PaneId.SOURCE);
        CodeArea source = lookup("#source").query();
        run(() -> {
            int at = source.getText().indexOf(text);
            source.selectRange(at, at + text.length());
            source.requestFocus();
        });
    }

    private String firstSwitchTime() {
        TableView<?> table = lookup("#switches").query();
        return fx(() -> String.valueOf(table.getColumns().get(0).getCellData(0)));
    }

    private String status() {
        return fx(() -> lookup("#status").queryLabeled().getText());
    }

    @Test
    void anEditedEquationChangesTheSwitchTimeInTheTable() {
        openInSource(Workbenches.CROSSING);
        clickOn("#tab-switches");
        settle();
        assertThat(firstSwitchTime()).isEqualTo("0.25");

        selectInSource("a\" }");
        type(KeyCode.LEFT);
        write("2*");
        settle();
        assertThat(firstSwitchTime()).isEqualTo("0.125");
        assertThat(status()).startsWith("Solved in").endsWith("1 switch");

        clickOn("0.125");
        assertThat(fx(workbench.cursor()::time)).isEqualTo(0.125, within(1e-12));
    }

    @Test
    void aMistakeIsUnderlinedWhileTheLastGoodPictureStays() {
        openInSource(Workbenches.CROSSING);
        Result good = fx(workbench.solves()::run).result();
        selectInSource("a\" }");
        type(KeyCode.LEFT);
        write("a");
        settle();

        CodeArea source = lookup("#source").query();
        int at = fx(source::getText).indexOf("\"aa\"");
        assertThat(fx(() -> source.getStyleOfChar(at + 1))).contains("mistake");
        assertThat(fx(() -> source.getStyleOfChar(at - 2))).doesNotContain("mistake");
        assertThat(status()).startsWith("Mistake: unknown name 'aa'");
        assertThat(fx(workbench.solves()::run).result()).isSameAs(good);
        await(() -> lookup(".veil").queryAllAs(Node.class).stream().anyMatch(Node::isVisible));

        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(fx(() -> source.getText())).isEqualTo(Workbenches.CROSSING);
        assertThat(lookup(".veil").queryAllAs(Node.class)).noneMatch(Node::isVisible);
    }

    @Test
    void aFileWithErrorsOpensInSourceAtTheMistake() throws IOException {
        Path file =
                Files.writeString(folder.resolve("bad.toml"), "[states]\r\nx = 1\r\n\r\n[dynamics]\r\nx = \"-xx\"\r\n");
        run(() -> frame.opener().open(file));
        settle();

        CodeArea source = lookup("#source").query();
        assertThat(fx(() -> Showing.of(source).get())).isTrue();
        assertThat(fx(source::getSelectedText)).isEqualTo("xx");

        write("x");
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        assertThat(Files.readString(file)).isEqualTo("[states]\r\nx = 1\r\n\r\n[dynamics]\r\nx = \"-x\"\r\n");
        assertThat(status()).startsWith("Solved");

        type(KeyCode.TAB);
        assertThat(fx(source::isFocused)).isFalse();
        assertThat(fx(workbench.document()::dirty)).isFalse();
    }

    @Test
    void closingWithUnsavedWorkAsks() {
        openInSource(Workbenches.CROSSING);
        run(() -> workbench.document().edit("Note", text -> text + "# mine\n"));
        dialogs.answers.add("Cancel");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        assertThat(dialogs.questions).hasSize(1);
        assertThat(fx(stage::isShowing)).isTrue();

        dialogs.answers.add("Save");
        dialogs.files.add(folder.resolve("kept.toml"));
        run(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(fx(stage::isShowing)).isFalse();
        assertThat(folder.resolve("kept.toml")).content().endsWith("# mine\n");
    }
}
