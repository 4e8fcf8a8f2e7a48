package org.switchbench.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

class SolvesTest {
    private static final String OPTIMAL = Workbenches.CROSSING + """

            [controls]
            u = { min = -1, max = 1 }

            [optimal_control]
            horizon = 2
            running_cost = "u^2"
            """;

    /** Background work waits here until the test lets it run. */
    private final Deque<Runnable> background = new ArrayDeque<>();

    private final MarkingSolvers solvers = new MarkingSolvers();
    private Workbench workbench;
    private Document document;
    private Solves solves;

    @BeforeEach
    void open(@TempDir Path settings) {
        workbench = Workbenches.on(new Threads(Runnable::run, background::add), settings, solvers);
        document = workbench.document();
        solves = workbench.solves();
        document.open(OPTIMAL, Origin.unsaved("Test"));
        drain();
    }

    private void drain() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    private static UnaryOperator<String> rate(double value) {
        return text -> TomlEditor.set(text, KeyPath.of("parameters", "a"), value);
    }

    private double shown() {
        return solves.run().result().trajectory().endTime();
    }

    @Test
    void aBurstOfEditsLeavesTheResultOfTheLast() {
        for (int i = 5; i <= 30; i++) {
            document.edit("Set", rate(i));
        }
        drain();

        assertThat(shown()).isEqualTo(30);
        assertThat(solves.run().result().status()).isEqualTo(Status.SOLVED);
        assertThat(solves.stale()).isFalse();
        assertThat(solvers.simulated).hasSizeLessThanOrEqualTo(3);
        assertThat(workbench.jobs().running()).isEmpty();
    }

    @Test
    void aDragThatOutrunsTheSolverStillYieldsPictures() {
        Set<Double> pictures = new HashSet<>();
        for (int i = 5; i <= 30; i++) {
            document.drag("Slide", rate(i));
            background.remove().run();
            pictures.add(shown());
        }
        document.endGesture();
        drain();

        assertThat(pictures).hasSizeGreaterThan(5);
        assertThat(shown()).isEqualTo(30);
    }

    @Test
    void theErrorIsEstimatedAfterThePictureAndNeverDuringADrag() {
        solvers.estimates = true;
        solvers.estimated.clear();
        for (int i = 5; i <= 9; i++) {
            document.drag("Slide", rate(i));
            drain();
        }
        assertThat(shown()).isEqualTo(9);
        assertThat(solvers.estimated).isEmpty();
        document.endGesture();
        assertThat(solves.run().result().estimate()).isNull();
        drain();
        assertThat(solvers.estimated).containsExactly(9.0);
        assertThat(solves.run().result().estimate().finalError()).isEqualTo(9);
        assertThat(solves.stale()).isFalse();
    }

    @Test
    void anEditThatOnlyChangesTheViewSolvesNothing() {
        Result before = solves.run().result();
        document.edit("Title", text -> "title = \"New\"\n" + text + "[view]\nx_range = [0, 1]\n");
        drain();

        assertThat(solvers.simulated).hasSize(1);
        assertThat(solves.run().result()).isSameAs(before);
        assertThat(solves.run().project().model().title()).isEqualTo("New");
        assertThat(solves.stale()).isFalse();
    }

    @Test
    void anOptimumIsStaleAfterAnEditAndFreshAgainAfterUndo() {
        solves.optimize();
        drain();
        document.edit("Cost", text -> text.replace("u^2", "u^4"));
        drain();
        assertThat(solves.run().kind()).isEqualTo(Run.Kind.OPTIMUM);
        assertThat(solves.stale()).isTrue();

        document.undo();
        drain();
        assertThat(solves.stale()).isFalse();
    }

    @Test
    void optimisingRightAfterAnEditSolvesTheEditedModelFromTheLastAnswer() {
        solves.optimize();
        drain();
        Result first = solves.run().result();
        document.edit("Set", rate(9));
        solves.optimize();
        drain();

        assertThat(shown()).isEqualTo(9);
        assertThat(solvers.warmStarts).containsExactly(null, first);
        assertThat(solves.convergence()).hasSize(1);
    }

    @Test
    void cancelAnswersBeforeTheSolverDoesAndKeepsTheIterate() {
        List<Object> seen = new ArrayList<>();
        solvers.meanwhile = monitor -> {
            solves.cancel();
            seen.addAll(List.of(
                    solves.optimising(),
                    solves.run().kind(),
                    solves.run().result().status()));
        };
        solves.optimize();
        drain();

        assertThat(seen).containsExactly(false, Run.Kind.ITERATE, Status.CANCELLED);
        assertThat(solves.run().result().status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void anAnswerForTheDocumentBeforeIsDropped() {
        solves.optimize();
        document.open(rate(7).apply(OPTIMAL), Origin.unsaved("Other"));
        drain();

        assertThat(solves.run().kind()).isEqualTo(Run.Kind.SIMULATION);
        assertThat(shown()).isEqualTo(7);
        assertThat(solves.optimumProperty().get()).isNull();
    }

    @Test
    void aSavedResultIsShownWithoutSolving() {
        Project saved = Project.read(rate(6).apply(OPTIMAL), null);
        document.open(saved.text(), Origin.unsaved("Saved"));
        solves.showSaved(saved, MarkingSolvers.marked(saved.system(), Status.SOLVED, false));
        drain();

        assertThat(solvers.simulated).containsExactly(4.0);
        assertThat(solves.run().kind()).isEqualTo(Run.Kind.SAVED);
        assertThat(solves.stale()).isFalse();
    }

    @Test
    void aSolverThatThrowsIsReportedAndTheOldPictureIsStale() {
        solvers.meanwhile = monitor -> {
            throw new ModelException(KeyPath.ROOT, "this cannot be solved");
        };
        document.edit("Set", rate(9));
        drain();

        assertThat(solves.refusalProperty().get()).isEqualTo("this cannot be solved");
        assertThat(solves.stale()).isTrue();
        assertThat(workbench.jobs().running()).isEmpty();

        solvers.meanwhile = monitor -> {};
        document.undo();
        drain();
        assertThat(solves.refusalProperty().get()).isEmpty();
        assertThat(solves.stale()).isFalse();
    }

    @Test
    void pinsAreNamedAfterWhatChanged() {
        solves.pin();
        document.edit("Set", rate(2.5));
        drain();
        solves.pin();

        assertThat(solves.shelf().lineup().all()).extracting(run -> run.label()).containsExactly("a = 2.5", "a = 4");
    }
}
