package org.switchbench.export.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.study.StudyCharts;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.study.OrderCurve;
import org.switchbench.study.OrderStudy;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;
import org.switchbench.ui.state.Workbenches;

/** The store in the test resources is of format 1, and must open whole in every later version. */
class RunStoreTest {
    private static final Path RELEASED = Path.of("src/test/resources/compatibility/format-1.runs");

    /** From x = −1 at rate a the switch is at 1/a, so x(2) = 2 − 1/a. */
    private static void assertWhole(RunStore.Found found) {
        assertThat(found.problems()).isEmpty();
        Run run = found.work().pinned().get(0).run();
        assertThat(run.tag()).isEqualTo(new Run.Tag("fast", 3, true));
        assertThat(run.result().trajectory().finalState()[0]).isCloseTo(1.75, within(1e-9));
        assertThat(found.work().convergence()).containsExactly(new Progress("Relaxation", 0.5, 1, 2, Double.NaN, 4));
        List<Study> studies =
                found.work().studies().stream().map(Work.KeptStudy::study).toList();
        assertThat(((Sweep) studies.get(0)).runs())
                .extracting(one -> one.marks()[0])
                .zipSatisfy(
                        List.of(1.0, 1.5), (mark, wanted) -> assertThat(mark).isCloseTo(wanted, within(1e-9)));
        OrderStudy order = (OrderStudy) studies.get(1);
        assertThat(order.curves().get(0).method().stages()).isEqualTo(2);
        assertThat(order.curves().get(0).points())
                .extracting(OrderCurve.Point::steps)
                .containsExactly(3, 5);
        assertThat(((ReformulationStudy) studies.get(2)).runs())
                .hasSize(2)
                .allMatch(one -> one.size() == 3 && Double.isNaN(one.objective()));
        studies.forEach(study -> assertThat(StudyCharts.of(study, Theme.PRINT)).isNotEmpty());
    }

    @Test
    void aSweepIsStaleOnceAnythingButWhatItVariesHasChanged() {
        Project project = Project.read(
                Workbenches.CROSSING + "[measures]\nm = { kind = 'first', of = 'x', target = 'a/9' }", null);
        Sweep.Plan plan = new Sweep.Plan("a", 1, 2, 2, "m", 0.5, Sweep.Marks.FINAL);
        Work.KeptStudy kept = new Work.KeptStudy(project, Sweep.run(project, plan, Monitor.NONE));
        assertThat(Stream.of(
                                "parameters.a=7",
                                "title=New",
                                "states.x=-2",
                                "measures.m.target=0",
                                "simulation.horizon=3")
                        .map(setting -> kept.isOf(project.with(List.of(setting)))))
                .containsExactly(true, true, false, false, false);
    }

    @Test
    void aStoreOfTheFirstFormatOpensWhole() {
        assertWhole(new RunStore().read(RELEASED));
    }

    @Test
    void whatIsEncodedAnewReadsBackTheSame(@TempDir Path folder) throws IOException {
        new RunStore().write(folder, new RunStore().read(RELEASED).work());
        assertWhole(new RunStore().read(folder));
    }
}
