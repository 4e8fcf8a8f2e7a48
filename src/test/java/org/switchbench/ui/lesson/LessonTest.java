package org.switchbench.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.ui.state.MarkingSolvers;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.Threads;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.state.Workbenches;

class LessonTest {
    private static final String TEXT = Workbenches.CROSSING + """

            [[lesson]]
            title = "As written"
            time = 0.5

            [[lesson]]
            title = "Faster"
            set = ["parameters.a=8"]
            compare = [["states.x=-0.5"], ["parameters.a=9"]]
            plots = [["alpha_1"]]
            elements = true
            """;

    @Test
    void aStepLiesOverTheProjectAndLeavesNoTrace(@TempDir Path settings) {
        Workbench workbench = Workbenches.on(new Threads(Runnable::run, Runnable::run), settings, new MarkingSolvers());
        workbench.document().open(TEXT, Origin.unsaved("Test"));
        workbench.solves().pin();
        Lesson lesson = new Lesson(workbench);
        lesson.setActive(true);
        assertThat(workbench.cursor().time()).isEqualTo(0.5);

        lesson.go(1);
        assertThat(workbench.solves().run().system().parameterValues()).containsExactly(8);
        assertThat(workbench.solves().overlays())
                .extracting(run -> run.label() + " with " + run.system().parameterValues()[0])
                .containsExactly("Pin 1: a = 4 with 4.0", "x = -0.5 with 8.0", "a = 9 with 9.0");
        assertThat(workbench.plotChoice()).isEqualTo(new PlotChoice(List.of(List.of("alpha_1")), null, true, false));

        lesson.setActive(false);
        assertThat(workbench.solves().run().system().parameterValues()).containsExactly(4);
        assertThat(workbench.solves().overlays()).hasSize(1);
        assertThat(workbench.plotChoice()).isEqualTo(PlotChoice.DEFAULT);
        assertThat(workbench.document().text()).isEqualTo(TEXT);
    }

    @Test
    void formulasStandBetweenDollarSigns() {
        assertThat(Prose.paragraphs("It costs \\$5 if\n$x >\n0$.\n\n$$y$$ and a lone $"))
                .containsExactly(
                        List.of(
                                new Prose.Piece("It costs $5 if ", false),
                                new Prose.Piece("x > 0", true),
                                new Prose.Piece(".", false)),
                        List.of(new Prose.Piece("y", true), new Prose.Piece(" and a lone $", false)));
    }
}
