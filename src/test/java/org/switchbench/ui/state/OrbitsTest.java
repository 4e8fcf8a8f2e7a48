package org.switchbench.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.export.store.RunStore;
import org.switchbench.export.store.Work;
import org.switchbench.model.Analysis;
import org.switchbench.model.KeyPath;
import org.switchbench.orbit.Branch;
import org.switchbench.orbit.Models;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Monitor;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.Sweep;

class OrbitsTest {
    @TempDir
    Path folder;

    private static double radius(Workbench workbench) {
        double[] start = workbench.solves().run().result().trajectory().state(0);
        return Math.hypot(start[0], start[1]);
    }

    private static void set(Workbench workbench, double m) {
        workbench.document().edit("set m", text -> TomlEditor.set(text, KeyPath.of("parameters", "m"), m));
    }

    /** The inner circle has r² = ½ − √(¼ + m). */
    @Test
    void anUnstableOrbitFollowsTheEditsUntilItIsGone() {
        Workbench workbench = Workbenches.direct(
                folder,
                Models.project(Models.BAUTIN, "parameters.m=-0.1", "states.x=0.338")
                        .text());
        Solves solves = workbench.solves();
        solves.findOrbit(1);
        for (double m : new double[] {-0.11, -0.13, -0.11}) {
            set(workbench, m);
            assertThat(solves.stale()).isFalse();
            assertThat(solves.run().result().cycle().stable()).isFalse();
            assertThat(radius(workbench)).isCloseTo(Math.sqrt(0.5 - Math.sqrt(0.25 + m)), within(1e-7));
        }
        set(workbench, -1);
        assertThat(solves.run().result().message()).contains("comes to rest");
        set(workbench, 0);
        assertThat(radius(workbench)).isCloseTo(1, within(1e-7));
        solves.simulate();
        assertThat(solves.run().analysis()).isEqualTo(Analysis.SIMULATION);
        assertThat(solves.stale()).isFalse();
    }

    @Test
    void anOrbitAndItsBranchAreKept() throws IOException {
        Workbench workbench = Workbenches.direct(folder, Models.BAUTIN);
        Project project = workbench.document().project();
        BranchStudy study = BranchStudy.run(
                project, new BranchStudy.Plan("m", 0.2, -0.3, "x", Sweep.Marks.EXTREMA, 0), null, Monitor.NONE);
        workbench.solves().shelf().studies().add(new Work.KeptStudy(project, study));
        workbench.solves().findOrbit(Double.POSITIVE_INFINITY);
        new RunStore().write(folder.resolve("kept.runs"), workbench.solves().work(false));

        RunStore.Found found = new RunStore().read(folder.resolve("kept.runs"));
        assertThat(found.problems()).isEmpty();
        BranchStudy read = (BranchStudy) found.work().studies().get(0).study();
        assertThat(read.table()).isEqualTo(study.table());
        Workbench later = Workbenches.direct(folder, Models.BAUTIN);
        later.solves().resume(found.work());
        assertThat(later.solves().run().kind()).isEqualTo(Run.Kind.SAVED);
        assertThat(later.solves().run().result().cycle())
                .isEqualTo(workbench.solves().run().result().cycle());

        Branch.Point fold =
                read.branch().points().get(read.branch().bifurcations().get(0).point());
        set(later, fold.value());
        later.solves().showOrbit(fold);
        assertThat(found.work().studies().get(0).isOf(later.document().project()))
                .isTrue();
        assertThat(radius(later)).isCloseTo(Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void theCursorStaysOnAnOrbitThatStartsLate() {
        Workbench workbench =
                Workbenches.direct(folder, "states = { x = 0 }\ndynamics = { x = 'step(t - 15) + cos(t) - x' }");
        workbench.solves().findOrbit(Double.POSITIVE_INFINITY);
        Cursor cursor = workbench.cursor();
        assertThat(cursor.time()).isGreaterThan(15).isCloseTo(cursor.end() - 2 * Math.PI, within(1e-9));
        cursor.playingProperty().set(true);
        cursor.advance(2 * Math.PI + 1);
        assertThat(cursor.time()).isCloseTo(cursor.start() + 1, within(1e-9));
    }
}
