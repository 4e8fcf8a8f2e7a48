package org.switchbench.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.export.lesson.Prose;
import org.switchbench.figure.Formulas;
import org.switchbench.model.LessonStep;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.ui.state.MarkingSolvers;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.Solvers;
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
        assertThat(workbench.solves().shelf().lineup().others())
                .extracting(run -> run.label() + " with " + run.system().parameterValues()[0])
                .containsExactly(
                        "a = 4, x(0) = −1 with 4.0", "a = 8, x(0) = −0.5 with 8.0", "a = 9, x(0) = −1 with 9.0");
        assertThat(workbench.plotChoice()).isEqualTo(new PlotChoice(List.of(List.of("alpha_1")), null, true, false));

        lesson.setActive(false);
        assertThat(workbench.solves().run().system().parameterValues()).containsExactly(4);
        assertThat(workbench.solves().overlays()).hasSize(1);
        assertThat(workbench.plotChoice()).isEqualTo(PlotChoice.DEFAULT);
        assertThat(workbench.document().text()).isEqualTo(TEXT);
    }

    private static List<Result> everyStep(Sample sample) {
        Project project = Project.read(sample.text(), null);
        return project.model().lesson().stream()
                .filter(step -> step.run() != LessonStep.Run.OPTIMIZE)
                .map(step -> step.run() == LessonStep.Run.ORBIT
                        ? OrbitSearch.find(project.with(step.set()).system(), Double.POSITIVE_INFINITY, Monitor.NONE)
                        : Solvers.FESD.simulate(
                                project.with(step.set()).system(),
                                step.run() == LessonStep.Run.SENSITIVITY,
                                Monitor.NONE))
                .toList();
    }

    @Test
    void everyBundledStepIsSolvedAndItsFormulasCanBeTypeset() {
        for (Sample sample : Samples.all()) {
            assertThat(everyStep(sample)).as(sample.name()).allMatch(result -> result.status() == Status.SOLVED);
            assertThat(Project.readModel(sample.text(), null).lesson().stream()
                            .flatMap(step -> Prose.paragraphs(step.text()).stream())
                            .flatMap(List::stream)
                            .filter(Prose.Piece::formula))
                    .allMatch(piece -> Formulas.typeset(piece.text(), 14).valid());
        }
    }

    @Test
    void theLessonsShowWhatTheirTextsSay() {
        assertThat(everyStep(Samples.find("lesson-sensitivities").orElseThrow()).stream()
                        .mapToDouble(result -> result.sensitivity().values()[0][0])
                        .toArray())
                .containsExactly(new double[] {1.0 / 3, 1, 0, 1, 1.0 / 3}, within(1e-9));
        assertThat(everyStep(Samples.find("lesson-four-cases").orElseThrow()).subList(1, 5))
                .extracting(
                        result -> result.switches().stream().map(Switch::kind).toList())
                .containsExactly(
                        List.of(Switch.Kind.CROSSING),
                        List.of(Switch.Kind.ENTER_SLIDING),
                        List.of(Switch.Kind.LEAVE_SLIDING),
                        List.of());
    }

    @Test
    void theLessonsOnOrbitsShowWhatTheirTextsSay() {
        assertThat(everyStep(Samples.find("lesson-route-to-chaos").orElseThrow())
                        .subList(0, 4))
                .extracting(result -> result.cycle().stable())
                .containsExactly(true, true, false, false);
        assertThat(everyStep(Samples.find("lesson-sliding-bifurcations").orElseThrow()))
                .extracting(result -> result.switches().stream()
                        .filter(one -> one.kind() == Switch.Kind.ENTER_SLIDING)
                        .count())
                .containsExactly(0L, 0L, 2L, 2L, 4L, 0L);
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
