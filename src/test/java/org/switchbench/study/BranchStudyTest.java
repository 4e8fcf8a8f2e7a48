package org.switchbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.switchbench.model.ModelException;
import org.switchbench.orbit.Models;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;

class BranchStudyTest {
    private static BranchStudy run(Project project, BranchStudy.Plan plan) {
        return BranchStudy.run(project, plan, null, Monitor.NONE);
    }

    @Test
    void eachCircleHasItsTwoExtrema() {
        BranchStudy study =
                run(Models.project(Models.BAUTIN), new BranchStudy.Plan("m", 0.2, 0, "x", Sweep.Marks.EXTREMA, 0));
        assertThat(study.complete()).isTrue();
        for (int k = 0; k < study.marks().size(); k++) {
            double radius = Math.sqrt(
                    0.5 + Math.sqrt(0.25 + study.branch().points().get(k).value()));
            assertThat(study.marks().get(k)).containsExactly(new double[] {-radius, radius}, within(1e-6));
        }
        assertThat(study.table().rows()).hasSize(2 * study.marks().size());
    }

    /** The orbit of two steps is at (r + 1 ± √((r − 3)(r + 1))) / 2r. */
    @Test
    void aStrobeShowsABranchAndASweepAlike() {
        Project project = Models.project(Models.LOGISTIC);
        double half = Math.sqrt(0.3 * 4.3) / 6.6;
        double[] expected = {4.3 / 6.6 - half, 4.3 / 6.6 + half};
        BranchStudy study = run(project, new BranchStudy.Plan("r", 2.9, 3.3, "x", Sweep.Marks.STROBE, 1));
        assertThat(study.marks().get(study.marks().size() - 1)).containsExactly(expected, within(1e-7));
        Sweep sweep = Sweep.run(project, new Sweep.Plan("r", 2.9, 3.3, 2, "x", 0.9, Sweep.Marks.STROBE), Monitor.NONE);
        assertThat(study.suits(sweep)).isTrue();
        assertThat(DoubleStream.of(sweep.runs().get(1).marks()).boxed())
                .hasSize(6)
                .allMatch(mark -> Math.abs(Math.abs(mark - 4.3 / 6.6) - half) < 1e-6);
    }

    /** Between m = −¼ and 0, rest and a circle are both stable. */
    @Test
    void aContinuedSweepShowsHysteresis() {
        Sweep.Plan plan = new Sweep.Plan("m", 0.2, -0.4, 3, "x", 0.7, Sweep.Marks.EXTREMA, true);
        Sweep sweep = Sweep.run(Models.project(Models.BAUTIN, "simulation.horizon=60"), plan, Monitor.NONE);
        assertThat(sweep.runs()).extracting(Sweep.Run::value).containsExactly(0.2, -0.1, -0.4, -0.4, -0.1, 0.2);
        assertThat(Math.abs(sweep.runs().get(1).marks()[0])).isCloseTo(Math.sqrt(0.5 + Math.sqrt(0.15)), within(1e-5));
        assertThat(sweep.runs().get(4).marks()[0]).isCloseTo(0, within(1e-6));
        assertThat(sweep.table().rows())
                .extracting(row -> row.get(4))
                .startsWith("there")
                .endsWith("back");
    }

    /** ẋ = cos t − a x is at a / (1 + a²) whenever t is a multiple of 2π, and stays there if the phase is kept. */
    @Test
    void aContinuedRunMeetsTheForcingInPhase() {
        Project project =
                Models.project("parameters = { a = 1 }\nstates = { x = 0.5 }\ndynamics = { x = 'cos(t) - a*x' }");
        Sweep sweep =
                Sweep.run(project, new Sweep.Plan("a", 1, 1 + 1e-9, 2, "x", 0, Sweep.Marks.STROBE, true), Monitor.NONE);
        assertThat(sweep.runs())
                .hasSize(4)
                .allSatisfy(run -> assertThat(run.marks()).containsExactly(new double[] {0.5, 0.5}, within(1e-6)));
    }

    @Test
    void badPlansAreRefusedByName() {
        Project project = Models.project(Models.BAUTIN);
        Map<String, BranchStudy.Plan> plans = Map.of(
                "no parameter 'x'", new BranchStudy.Plan("x", 0, 1, "x", Sweep.Marks.EXTREMA, 0),
                "two different", new BranchStudy.Plan("m", 1, 1, "x", Sweep.Marks.EXTREMA, 0),
                "no quantity or measure 'z'", new BranchStudy.Plan("m", 0, 1, "z", Sweep.Marks.EXTREMA, 0),
                "periodic forcing", new BranchStudy.Plan("m", 0, 1, "x", Sweep.Marks.STROBE, 0),
                "doublings", new BranchStudy.Plan("m", 0, 1, "x", Sweep.Marks.EXTREMA, -1));
        plans.forEach((words, plan) -> assertThatThrownBy(() -> run(project, plan))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(words));
    }
}
