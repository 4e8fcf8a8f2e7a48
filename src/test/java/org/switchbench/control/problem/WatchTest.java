package org.switchbench.control.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.switchbench.control.shooting.Shot;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Iteration;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

class WatchTest {
    private static final SwitchedSystem SYSTEM =
            Project.read("[states]\nx = 1\n[dynamics]\nx = 0", null).system();

    private static Result standIn(String message) {
        return Unstarted.result(SYSTEM, Status.TIME_LIMIT, message);
    }

    @Test
    void aSetUpThatNeverLooksAtTheClockDoesNotHoldUpTheResult() {
        CompletableFuture<Result> never = new CompletableFuture<>();
        Result result = new Watch(Monitor.NONE, 0.001).within(never::join, WatchTest::standIn);
        never.complete(result);
        assertThat(result.message()).contains("0.001 s", "being set up");
    }

    @Test
    void aSearchThatHasAnIterateIsWaitedFor() {
        Watch watch = new Watch(Monitor.NONE, 0.001);
        watch.count(1);
        Result late = standIn("late");
        assertThat(watch.within(
                        new CompletableFuture<Result>().completeOnTimeout(late, 400, TimeUnit.MILLISECONDS)::join,
                        WatchTest::standIn))
                .isSameAs(late);
    }

    /** Minimises (x − 3)² under x = y ≤ bound, on a lane, and gives the solver's iterates the solution x. */
    private static boolean descend(Lane lane, double bound) {
        Block.Builder block = Block.builder();
        Expr x = block.variable();
        block.equation(x.minus(block.variable()), "");
        block.addCost(x.minus(3).pow(2));
        Program program = new Program();
        program.place(block.build(), "", new int[] {program.variable(-9, 9, 3, 1), program.variable(-9, bound, 0, 1)});
        Result still = standIn("");
        Iteration.Listener listener = lane.keeping(
                iteration -> new Progress("", 0, 0, iteration.objective(), 0, 0),
                point -> new Shot(null, null, still, point[0], List.of(), null),
                candidate -> still);
        return new InteriorPoint(program.nlp())
                .solve(program.start(), NlpOptions.DEFAULT, listener)
                .status()
                .converged();
    }

    @Test
    void itKeepsTheCheapestFeasibleIterateOfEachLaneThatCounts() {
        Watch watch = new Watch(Monitor.NONE, Double.POSITIVE_INFINITY);
        descend(watch.lane(), 1);
        Race.<Boolean>run(watch, List.of(lane -> descend(lane, 2), lane -> descend(lane, 2.5)), converged -> converged);
        assertThat(watch.iterates(cost -> true).stream()
                        .mapToDouble(iterate -> ((Shot) iterate).cost())
                        .toArray())
                .containsExactly(new double[] {2, 1}, within(1e-6));
        assertThat(watch.iterates(cost -> cost < 2)).hasSize(1);
    }
}
