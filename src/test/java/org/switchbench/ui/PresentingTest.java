package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.model.LessonStep;
import org.switchbench.model.LessonStep.Pane;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.PaneId;

/** A lecturer's window: the full screen, its sliders, a pane that fills it, and recording a step. */
class PresentingTest extends WindowTest {
    private static final String TEXT = """
        [parameters]
        a = { value = 1, min = 0, max = 8 }
        [states]
        x = 0
        [dynamics]
        x = "a - 0.5*sign(x - 100)"
        [simulation]
        horizon = 2
        """;

    private double end() {
        return fx(workbench.solves()::run).result().trajectory().finalState()[0];
    }

    private boolean shown(String query) {
        return fx(() -> Showing.of(lookup(query).query()).get());
    }

    @Test
    void aSliderMovesWhatTheStepHasSetAndLeavesTheText() {
        String lesson = TEXT + "[[lesson]]\nset = ['parameters.a=2']\npanes = ['plots', 'switches']\n";
        open(lesson);
        type(KeyCode.F5);
        settle();
        assertThat(fx(stage::isFullScreen)).isTrue();
        assertThat(List.of(shown("#simulate"), shown("#present-a"), shown("#tab-plane")))
                .containsExactly(false, true, false);
        assertThat(end()).isEqualTo(5, within(1e-9));

        run(() -> lookup("#present-a").queryAs(Slider.class).setValue(4));
        run(() -> lookup("#fill-plots").queryAs(ToggleButton.class).fire());
        settle();
        assertThat(fx(() -> lookup("#plots").queryAs(Region.class).getWidth())).isEqualTo(fx(frame::getWidth));
        assertThat(end()).isEqualTo(9, within(1e-9));

        type(KeyCode.ESCAPE);
        assertThat(List.of(fx(stage::isFullScreen), shown("#tab-switches"))).containsExactly(true, true);
        run(() -> lookup("#speed").query().requestFocus());
        type(KeyCode.ESCAPE);
        settle();
        assertThat(fx(stage::isFullScreen)).isFalse();
        assertThat(end()).isEqualTo(5, within(1e-9));
        assertThat(fx(workbench.document()::text)).isEqualTo(lesson);
    }

    @Test
    void aRecordedStepOutlivesLaterEditsAndIsShownAsItIsTyped() {
        openInSource(TEXT);
        run(() -> {
            workbench.cursor().pauseAt(0.75);
            workbench.addStep();
        });
        settle();
        run(() -> workbench.cursor().pauseAt(1.5));
        write("Up");
        settle();
        assertThat(fx(() -> lookup("#lesson-title").queryLabeled().getText())).isEqualTo("Up");
        assertThat(fx(workbench.cursor()::time))
                .as("typing does not start the step again")
                .isEqualTo(1.5);
        LessonStep step = fx(workbench.document()::project).model().lesson().get(0);
        assertThat(step.panes()).containsExactly(Pane.PLANE, Pane.PLOTS, Pane.SWITCHES);
        assertThat(step.plots()).contains(List.of("x"));

        show(PaneId.SOURCE);
        run(() -> workbench.document().edit("Faster", text -> TomlEditor.set(text, KeyPath.of("parameters", "a"), 3)));
        settle();
        assertThat(end()).isEqualTo(7, within(1e-9));
        show(PaneId.LESSON);
        assertThat(end()).isEqualTo(3, within(1e-9));
        assertThat(fx(workbench.cursor()::time)).isEqualTo(0.75);
    }
}
