package org.switchbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Status;
import org.switchbench.study.Sweep.Marks;
import org.switchbench.study.Sweep.Plan;

class SweepTest {
    /** It sticks until x = grip, then swings round that point at the belt's speed: x = grip ± belt. */
    private static final Project BELT = Project.read("""
            [parameters]
            belt = { value = 0.2, min = 0.1, max = 0.5 }
            grip = "2*belt"
            [states]
            x = 0
            v = "belt"
            [dynamics]
            x = "v"
            v = "-x - grip*sign(v - belt)"
            [simulation]
            horizon = 7.5
            tolerance = 1e-11
            """, null);

    @Test
    void extremaAreExactAndDependentValuesFollow() {
        Sweep sweep = Sweep.run(BELT, new Plan("belt", 0.1, 0.5, 5, "x", 0, Marks.EXTREMA), Monitor.NONE);

        assertThat(sweep.complete()).isTrue();
        assertThat(sweep.runs()).extracting(Sweep.Run::value).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
        assertThat(sweep.runs())
                .allSatisfy(run -> assertThat(run.marks())
                        .containsExactly(new double[] {3 * run.value(), run.value()}, within(1e-8)));
    }

    @Test
    void aPlateauAddsNoExtremaOfItsOwn() {
        Sweep sweep = Sweep.run(BELT, new Plan("belt", 0.1, 0.5, 2, "v", 0, Marks.EXTREMA), Monitor.NONE);
        assertThat(sweep.runs().get(1).marks()).containsExactly(new double[] {-0.5}, within(1e-8));
    }

    @Test
    void switchesAreMarkedAndARunWithoutAnyShowsItsEnd() {
        Project project = Project.read(
                "[states]\nx = 0\ny = 0\n[dynamics]\nx = '2 - sign(x)'\ny = 1\n[simulation]\nhorizon = 1", null);
        Sweep sweep = Sweep.run(project, new Plan("x", -1.5, 1.5, 2, "y", 0, Marks.SWITCHES), Monitor.NONE);

        assertThat(sweep.runs().stream()
                        .flatMapToDouble(run -> Arrays.stream(run.marks()))
                        .toArray())
                .containsExactly(new double[] {0.5, 1}, within(1e-12));
    }

    @Test
    void aValueThatBreaksTheModelIsReportedAndTheRestGoOn() {
        Project project = Project.read("[parameters]\nm = 1\n[states]\nx = '1/m'\n[dynamics]\nx = 0", null);
        Sweep sweep = Sweep.run(project, new Plan("m", -1, 1, 3, "x", 0.5, Marks.FINAL), Monitor.NONE);

        assertThat(sweep.runs())
                .extracting(Sweep.Run::status)
                .containsExactly(Status.SOLVED, Status.FAILED, Status.SOLVED);
        assertThat(sweep.complete()).isFalse();
        assertThat(sweep.summary()).anyMatch(line -> line.contains("m = 0") && line.contains("division by zero"));
    }

    @Test
    void cancellingKeepsTheRunsSoFar() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Monitor afterTheFirstRun = new Monitor() {
            @Override
            public boolean cancelled() {
                return cancelled.get();
            }

            @Override
            public void report(Progress progress) {
                cancelled.compareAndSet(false, progress.fraction() > 0);
            }
        };

        Sweep sweep = Sweep.run(BELT, new Plan("belt", 0.1, 0.5, 10_000, "x", 0, Marks.FINAL), afterTheFirstRun);

        assertThat(sweep.runs()).hasSizeBetween(1, 9_999).allMatch(run -> run.status() == Status.SOLVED);
        assertThat(sweep.complete()).isFalse();
    }
}
