package org.switchbench.ui.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.switchbench.project.Samples;
import org.switchbench.ui.WindowTest;
import org.switchbench.ui.state.PaneId;

class StructurePaneTest extends WindowTest {
    /** The pattern a < 0 and b > 0 has no region. From (−1, −2) the state crosses a at t = 1 and slides on b from t = 2. */
    private static final String WITH_GAP = """
            [states]
            x = -1
            y = -2
            [switches]
            a = "x"
            b = "y"
            [[regions]]
            name = "under"
            where = "b < 0"
            dynamics = { x = 1, y = 1 }
            [[regions]]
            name = "over"
            where = "a > 0 and b > 0"
            dynamics = { x = 1, y = -3 }
            """;

    private List<String> texts(String selector) {
        return fx(() -> lookup(".structure-pane").lookup(selector).queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    @Test
    void everyRegionOfAWideMatrixHasARowAndItsColumnsArePaged() {
        StringBuilder text = new StringBuilder("states.x = 0\n");
        for (int k = 0; k <= 20; k++) {
            String where = k == 0 ? "x < 1" : k == 20 ? "x > 20" : "x > " + k + " and x < " + (k + 1);
            text.append(
                    "[[regions]]\nname = 'band " + k + "'\nwhere = '" + where + "'\ndynamics.x = " + (k + 1) + "\n");
        }
        openInSource(text.toString());
        show(PaneId.STRUCTURE);
        assertThat(texts(".owner")).contains("band 0", "band 10", "band 20");
        assertThat(texts(".head .sign")).contains("ψ₁").doesNotContain("ψ₂₀");

        while (!fx(() -> lookup("#later-columns").query().isDisabled())) {
            clickOn("#later-columns");
            settle();
        }
        assertThat(texts(".head .sign")).contains("ψ₂₀").doesNotContain("ψ₁");
    }

    @Test
    void aGapIsMarkedAndMendedAndTheValuesFollowTheCursor() {
        open(WITH_GAP);
        show(PaneId.MODEL);
        show(PaneId.STRUCTURE);
        assertThat(texts("#signsnp .owner")).containsExactly("gap");

        clickOn("#signsnp");
        clickOn((Node) fx(() -> lookup(".menu-item").lookup("over").query()));
        settle();
        assertThat(fx(() -> workbench.document().broken())).isFalse();
        assertThat(texts("#signsnp .owner")).containsExactly("over");

        // Sliding needs θ_under · 1 = θ_over · 3.
        run(() -> workbench.cursor().pauseAt(3));
        settle();
        assertThat(texts(".value")).contains("0.75", "0.25");
        assertThat(fx(() -> lookup(".sign-row").queryAll().stream()
                        .filter(row -> row.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current")))
                        .map(Node::getId)
                        .toList()))
                .containsExactlyInAnyOrder("signspp", "signspn");
    }

    @Test
    void liftingIsWrittenToTheProjectAndCopiedAsLatex() {
        open(Samples.find("thrown-block").orElseThrow().text());
        show(PaneId.STRUCTURE);
        run(() -> lookup("#lifting-2").queryAs(ToggleButton.class).fire());
        settle();
        run(() -> lookup("#lifted-copy").queryButton().fire());
        assertThat(fx(() -> workbench
                        .document()
                        .project()
                        .model()
                        .simulation()
                        .discretization()
                        .lifting()))
                .isEqualTo(2);
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("{\\beta}_{1} = (1 - {\\alpha}_{1})\\,(1 - {\\alpha}_{2})");
    }
}
