package org.switchbench.ui.forms;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Samples;
import org.switchbench.ui.WindowTest;

class ModelPaneTest extends WindowTest {
    private static final String TEXT = """
            [parameters]
            speed   = { value = 2, min = 0, max = 4 }  # how fast

            [states]
            x = -1 # below the surface

            [dynamics]
            x = 'speed - sign(x)'
            """;

    private String text() {
        return fx(() -> workbench.document().text());
    }

    private void retype(String id, String typed) {
        clickOn(id);
        await(() -> lookup(id).query() == stage.getScene().getFocusOwner());
        run(() -> lookup(id).queryTextInputControl().selectAll());
        write(typed, 0);
    }

    @Test
    void aFieldAndASliderChangeOnlyTheirValueAndUndoInOneStep() {
        open(TEXT);
        retype("#states-x-initial", "-0.5");
        assertThat(text()).isEqualTo(TEXT.replace("x = -1 #", "x = -0.5 #"));

        String typed = text();
        drag(lookup("#parameters-speed-slider").lookup(".thumb").<Node>query(), MouseButton.PRIMARY)
                .moveBy(30, 0)
                .moveBy(250, 0)
                .drop();
        assertThat(text()).isEqualTo(typed.replace("value = 2", "value = 4"));
        run(workbench.document()::undo);
        assertThat(text()).isEqualTo(typed);
        assertThat(fx(() -> lookup("#parameters-speed-value")
                        .queryTextInputControl()
                        .getText()))
                .isEqualTo("2");
    }

    @Test
    void aFormulaCompletesNamesShowsItsMistakeAndFollowsARename() {
        open(TEXT);
        retype("#dynamics-x", "sped");
        settle();
        assertThat(fx(() -> lookup(".field-message").queryAllAs(Label.class).stream()
                        .filter(Label::isVisible)
                        .map(Label::getText)
                        .toList()))
                .containsExactly("unknown name 'sped'; did you mean 'speed'?");

        retype("#dynamics-x", "3*");
        type(KeyCode.S, KeyCode.P, KeyCode.TAB);
        assertThat(text()).contains("3*speed");

        retype("#parameters-speed-name", "pace");
        type(KeyCode.ENTER);
        settle();
        assertThat(text()).contains("3*pace", "pace   = { value = 2");
        assertThat(fx(() -> workbench.document().broken())).isFalse();
    }

    @Test
    void everySectionOfTheMonopedUnfoldsWithoutChangingIt() {
        String monoped = Samples.find("monoped").orElseThrow().text();
        open(monoped);
        for (int depth = 0; depth < 2; depth++) {
            run(() -> lookup(".model-pane").lookup(".disclosure").queryAllAs(Button.class).stream()
                    .filter(heading -> heading.getAccessibleHelp().equals("folded"))
                    .forEach(Button::fire));
            settle();
        }
        assertThat(fx(() -> lookup("#mechanics-contacts-0-gap")
                        .queryTextInputControl()
                        .getText()))
                .isEqualTo("foot_z");
        assertThat(fx(() -> lookup("#optimal_control-intervals")
                        .queryTextInputControl()
                        .getText()))
                .isEqualTo("60");
        assertThat(text()).isEqualTo(monoped);
    }

    private String focused() {
        return fx(() -> stage.getScene().getFocusOwner().getId());
    }

    @Test
    void whatIsTypedStaysAndAnUnknownNameOffersASlider() {
        open(TEXT + "[definitions]\nthl = 1\n");
        retype("#dynamics-x", "");
        type(KeyCode.T, KeyCode.ENTER);
        assertThat(text()).containsPattern("x = .t.\n");
        retype("#dynamics-x", "2e-1x + ");
        type(KeyCode.S, KeyCode.P, KeyCode.ENTER);
        settle();
        assertThat(text()).contains("2e-1*x + sp");
        clickOn("#dynamics-x-add-slider");
        settle();
        assertThat(fx(() -> workbench.document().broken())).isFalse();
        assertThat(text()).contains("sp = { value = 1, min = 0, max = 2 }");
    }

    @Test
    void aNewEventTakesTheKeyboardAndAMistakeLeadsToItsField() {
        open(TEXT.replace("max = 4", "max = 'oops'"));
        run(() -> workbench.mend(workbench.document().diagnostics().get(0)));
        assertThat(focused()).isEqualTo("parameters-speed-max");
        retype("#parameters-speed-max", "4");
        settle();
        run(() -> lookup("#events-add").queryButton().fire());
        assertThat(focused()).isEqualTo("events-0-name");
        write("tick", 0);
        run(() -> workbench
                .document()
                .edit("clock", text -> EventFields.withTrigger(text, KeyPath.of("events", 0), "every")));
        settle();
        assertThat(fx(() -> workbench.solves().run().result().switches().stream()
                        .filter(change -> change.name().equals("tick"))
                        .count()))
                .isEqualTo(9);
    }
}
