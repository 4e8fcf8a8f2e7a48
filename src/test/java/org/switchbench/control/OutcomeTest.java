package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.ModelException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** Provokes every status, and follows a solve through its monitor. */
class OutcomeTest {
    /** One implicit Euler step for each interval cannot follow this decay. */
    private static final String STIFF = """
            [states]
            x = 1
            [controls]
            u = { min = 0, max = 1 }
            [dynamics]
            x = "u - 6*x"
            [optimal_control]
            horizon = 1
            intervals = 4
            elements = 1
            stages = 1
            running_cost = "x^2 + u"
            """;

    @Test
    void aGridThatIsOffIsUnverifiedUnlessItMayBeRefined() {
        Result coarse = Optimizer.optimize(Problems.read(STIFF, "refine=false"), null, Monitor.NONE);
        assertThat(coarse.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(coarse.message()).contains("interval 1 (t = 0 to 0.25)");
        assertThat(Problems.control(coarse).replayError())
                .isCloseTo((0.4 - Math.exp(-1.5)) / (1 - Math.pow(0.4, 4)), within(1e-4));

        Result fine = Optimizer.optimize(Problems.read(STIFF), null, Monitor.NONE);
        assertThat(fine.status()).isEqualTo(Status.SOLVED);
        assertThat(fine.notes()).anyMatch(note -> note.contains("refined"));
        assertThat(Problems.control(fine).objective()).isCloseTo((1 - Math.exp(-12)) / 12, withinPercentage(1));
    }

    @Test
    void anInfeasibleProblemNamesItsWorstConstraint() {
        // From rest to rest in 1.5 the block gets no further than 0.75².
        Result smooth = Problems.solve("least-fuel", "horizon=1.5", "intervals=4");
        assertThat(smooth.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(smooth.message()).contains("'x == 1' is violated by 0.43");

        Result switched = Problems.solve("late-boost", "horizon=1.5", "intervals=2");
        assertThat(switched.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(switched.message()).contains("'x == 3.5' is violated by 1.75");
    }

    @Test
    void aBoundThatCannotBeKeptIsNamed() {
        // Braking at 2 from a speed of 1 takes a quarter.
        Result result = Problems.solve("wall", "intervals=4", "controls.u.min=-2");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("'x <= 0.111", "is violated by 0.139 at t = 0.5");
    }

    @Test
    void aStartOutsideTheBoundsIsInfeasibleAtOnce() {
        Result result = Problems.solve("turbo-car", "states.v.initial=30");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("initial state", "'v <= 20' is violated by 10");
        assertThat(result.iterations()).isZero();
    }

    @Test
    void failuresNameTheirCause() {
        Result bottomless = Problems.solve("tariff", "intervals=1", "running_cost=u", "terminal_constraints=[]");
        assertThat(bottomless.status()).isEqualTo(Status.FAILED);
        assertThat(bottomless.message()).contains("no minimum");

        Result undefined = Problems.solve("tariff", "running_cost=sqrt(x - 5)");
        assertThat(undefined.status()).isEqualTo(Status.FAILED);
        assertThat(undefined.message()).contains("not finite");
    }

    @Test
    void aModelWithoutAProblemIsRefused() {
        SwitchedSystem system = Problems.read(STIFF.substring(0, STIFF.indexOf("[optimal_control]")));
        assertThatThrownBy(() -> Optimizer.optimize(system, null, Monitor.NONE))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("[optimal_control]");
    }

    @Test
    void cancellingKeepsTheLastIterateShown() {
        List<Result> iterates = Collections.synchronizedList(new ArrayList<>());
        Result result = Optimizer.optimize(Problems.load("cart-pole"), null, new Monitor() {
            @Override
            public boolean cancelled() {
                return iterates.size() >= 5;
            }

            @Override
            public void iterate(Supplier<Result> current) {
                iterates.add(current.get());
            }
        });
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        double[][] kept = Problems.control(result).controls();
        assertThat(kept).isDeepEqualTo(Problems.control(iterates.get(4)).controls());
        assertThat(kept[0][0]).isNotEqualTo(Problems.control(iterates.get(0)).controls()[0][0]);
        assertThat(result.trajectory().endTime()).isEqualTo(5);
    }

    @Test
    void theTimeLimitEndsASolve() {
        Result result = Problems.solve("cart-pole", "time_limit=1e-9");
        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.trajectory().endTime()).isEqualTo(5);
    }

    @Test
    void equalCallsGiveEqualResults() {
        Result first = Problems.solve("toll-road");
        Result second = Problems.solve("toll-road");
        assertThat(Problems.control(second).controls())
                .isDeepEqualTo(Problems.control(first).controls());
        assertThat(second.iterations()).isEqualTo(first.iterations());
    }
}
