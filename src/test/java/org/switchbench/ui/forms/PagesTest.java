package org.switchbench.ui.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.switchbench.ui.WindowTest;

class PagesTest extends WindowTest {
    private static final String TEXT = IntStream.range(0, 60)
            .mapToObj(k -> "x" + k + " = " + k + "\n")
            .collect(Collectors.joining("", "[states]\n", "[dynamics]\nx0 = 1\n"));

    private boolean built(String id) {
        return fx(() -> lookup(id).tryQuery().isPresent());
    }

    @Test
    void aLongTableIsPagedSearchedAndTurnedToANewEntry() {
        open(TEXT);
        assertThat(built("#states-x24-initial")).isTrue();
        assertThat(built("#states-x25-initial")).isFalse();
        clickOn("#next-states");
        await(() -> lookup("#states-x25-initial").tryQuery().isPresent());
        assertThat(built("#states-x0-initial")).isFalse();

        clickOn("#find-states");
        write("X57", 0);
        await(() -> lookup("#states-x57-initial").tryQuery().isPresent());
        assertThat(built("#states-x56-initial")).isFalse();
        run(() -> stage.getScene().getRoot().layout());
        clickOn("#states-x57-initial");
        run(() -> lookup("#states-x57-initial").queryTextInputControl().selectAll());
        write("-1", 0);
        assertThat(fx(() -> workbench.document().text())).isEqualTo(TEXT.replace("x57 = 57", "x57 = -1"));

        clickOn("#states-add");
        await(() -> lookup("#states-x59-initial").tryQuery().isPresent());
        assertThat(fx(() -> stage.getScene().getFocusOwner().getId()))
                .startsWith("states-")
                .endsWith("-name");
    }
}
