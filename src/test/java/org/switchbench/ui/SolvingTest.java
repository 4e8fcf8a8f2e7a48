package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import javafx.scene.control.TableView;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solvers;
import org.switchbench.ui.state.Workbenches;

/** Solves that are still under way while the user goes on. The real solvers run, but the test can hold them up. */
class SolvingTest extends WindowTest {
    private final CountDownLatch held = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile boolean holding;

    @Override
    protected Solvers solvers() {
        return new Solvers() {
            @Override
            public Result simulate(SwitchedSystem system, boolean sensitivities, Monitor monitor) {
                hold();
                return FESD.simulate(system, sensitivities, monitor);
            }

            @Override
            public Result optimize(SwitchedSystem system, @Nullable Result warmStart, Monitor monitor) {
                return FESD.optimize(system, warmStart, new Monitor() {
                    @Override
                    public boolean cancelled() {
                        return monitor.cancelled();
                    }

                    @Override
                    public void report(Progress progress) {
                        monitor.report(progress);
                    }

                    @Override
                    public void iterate(Supplier<Result> current) {
                        monitor.iterate(current);
                        hold();
                    }
                });
            }
        };
    }

    private void hold() {
        try {
            if (holding) {
                held.countDown();
                released.await();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @AfterEach
    void releaseTheSolver() {
        released.countDown();
    }

    @Test
    void aBurstOfEditsDuringASolveLeavesTheResultOfTheLast() {
        openInSource(Workbenches.CROSSING);
        show(PaneId.SWITCHES);
        show(PaneId.SOURCE);
        CodeArea source = lookup("#source").query();
        run(() -> {
            source.moveTo(source.getText().indexOf("a = 4") + 5);
            source.requestFocus();
        });
        holding = true;
        write("1");
        await(() -> held.getCount() == 0);
        write("23").eraseText(4).write("80");
        released.countDown();
        settle();

        TableView<?> table = lookup("#switches").query();
        assertThat(fx(() -> table.getColumns().get(0).getCellData(0))).isEqualTo("0.0125");
        assertThat(fx(workbench.solves()::stale)).isFalse();
    }

    @Test
    void cancelAnswersWhileTheOptimiserIsStuckAndKeepsItsIterate() {
        openInSource(Samples.find("turbo-car").orElseThrow().text());
        holding = true;
        clickOn("#optimise");
        await(() -> workbench.solves().run().kind() == Run.Kind.ITERATE);
        assertThat(fx(() -> lookup("#solver-status").queryLabeled().getText())).isEqualTo("Optimising…");

        clickOn("#cancel");
        assertThat(fx(() -> lookup("#solver-status").queryLabeled().getText())).isEqualTo("Cancelled");
        assertThat(fx(workbench.solves()::run).result().control()).isNotNull();

        released.countDown();
        settle();
        clickOn("#optimise");
        await(() -> !workbench.solves().optimising());
        settle();
        assertThat(fx(() -> lookup("#status").queryLabeled().getText())).startsWith("Optimised and verified");
        assertThat(fx(() -> lookup("#convergence").query().isVisible())).isTrue();
    }
}
