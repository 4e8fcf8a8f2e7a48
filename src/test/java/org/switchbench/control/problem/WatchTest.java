package org.switchbench.control.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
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
}
