package org.switchbench.control.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.control.Optimizer;
import org.switchbench.control.Problems;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;

class ContactOptimizerTest {
    private static ControlSolution solved(Result result) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return Objects.requireNonNull(result.control());
    }

    private static double[] times(Result result, Switch.Kind kind) {
        return result.switches().stream()
                .filter(change -> change.kind() == kind)
                .mapToDouble(Switch::time)
                .toArray();
    }

    private static SwitchedSystem hopper(String... overrides) {
        return Project.read(Samples.find("hopper").orElseThrow().text(), null)
                .with(List.of("optimal_control.effort=0"))
                .with(List.of(overrides))
                .system();
    }

    /** The least ∫u² that moves a unit mass by 1 in the time T with N held controls: 3 / T³ over 1 − 1 / 4N². */
    private static double leastEffort(double horizon, int intervals) {
        return 3 / Math.pow(horizon, 3) / (1 - 0.25 / (intervals * intervals));
    }

    /** T² = 2 · 2.1 · (1/6 + 1/14) = 1, and the braking starts on a boundary, at t = 0.7. */
    @ParameterizedTest
    @ValueSource(strings = {"reformulation=heaviside", "reformulation=stewart", "homotopy=scholtes"})
    void aPushedBlockStopsOnItsMarkInLeastTime(String setting) {
        Result result = Problems.solve("contact-pushed-block", setting, "intervals=10");
        ControlSolution solution = solved(result);
        assertThat(solution.objective()).isCloseTo(1, within(1e-6));
        assertThat(solution.controls()[6][0]).isCloseTo(20, within(1e-3));
        assertThat(solution.controls()[7][0]).isCloseTo(-20, within(1e-3));
        assertThat(times(result, Switch.Kind.IMPACT)).isEmpty();
        assertThat(result.fesdResidual()).isLessThan(1e-6);
    }

    /** The ball lands at 5 m/s after 0.5 s, and each flight lasts e times as long as the fall and rise before it. */
    @Property(tries = 2, seed = "1")
    void bouncesFollowNewtonsLaw(
            @ForAll @DoubleRange(min = 0.65, max = 0.95) double e, @ForAll @IntRange(min = 6, max = 12) int intervals) {
        Result result = Problems.solve("contact-bounce", "parameters.e=" + e, "intervals=" + intervals);
        assertThat(solved(result).objective()).isCloseTo(leastEffort(1.5, intervals), within(1e-6));
        assertThat(times(result, Switch.Kind.IMPACT)).containsExactly(new double[] {0.5, 0.5 + e}, within(1e-6));
    }

    @Test
    void aWallStopsACartForNothing() {
        Result result = Problems.solve("contact-wall", "intervals=10");
        assertThat(solved(result).objective()).isCloseTo(leastEffort(1, 10), within(1e-4));
        assertThat(result.trajectory().finalState()).containsExactly(new double[] {1, 0, 0, 0}, within(1e-6));
        assertThat(result.fesdResidual()).isLessThan(1e-6);
    }

    /** The ball's fall and its last rise to rest at 1.5 m are parabolas that meet at t = 1/2 − 1 / 2g. */
    @Test
    void aPaddleBatsABallWhereTheParabolasMeet() {
        Result result = Problems.solve("contact-paddle");
        solved(result);
        assertThat(times(result, Switch.Kind.IMPACT)).containsExactly(new double[] {0.5 - 0.5 / 9.81}, within(1e-6));
    }

    @Test
    void aSwitchOfTheModelIsPlacedBesideAnImpact() {
        Result result = Problems.solve("contact-headwind");
        solved(result);
        assertThat(times(result, Switch.Kind.IMPACT)).containsExactly(new double[] {0.2}, within(1e-6));
        double[] crossings = times(result, Switch.Kind.CROSSING);
        assertThat(crossings).hasSize(1);
        assertThat(result.trajectory().stateAt(crossings[0])[0]).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void theHopperPumpsUpToItsHeightAndResumesFromThere() {
        SwitchedSystem system = hopper();
        Result first = Optimizer.optimize(system, null, Monitor.NONE);
        assertThat(EulerReplay.error(system, solved(first))).isLessThan(0.01);
        assertThat(times(first, Switch.Kind.IMPACT)).isNotEmpty();
        assertThat(first.trajectory().finalState()[0]).isCloseTo(1.1, within(1e-7));

        Result second = Optimizer.optimize(hopper("parameters.height=1.08"), first, Monitor.NONE);
        assertThat(solved(second).nodes()[50][0]).isCloseTo(1.08, within(1e-7));
        assertThat(second.iterations()).isLessThan(first.iterations());
    }

    @Test
    void theSavedMonopedHopsByAnIndependentReplay() {
        SavedResult saved =
                ResultJson.bundled(Samples.find("monoped").orElseThrow()).orElseThrow();
        ControlSolution solution = solved(saved.result());
        assertThat(solution.objective()).isLessThan(20);
        assertThat(times(saved.result(), Switch.Kind.LIFT_OFF)).hasSizeGreaterThan(3);
        // The tolerance of 0.01, and half as much for the Euler steps.
        assertThat(EulerReplay.error(saved.project().system(), solution)).isLessThan(0.015);
    }

    /** The ball's sideways motion is that of a free mass. */
    @Test
    void aWaypointHoldsAtANode() {
        Result result = Problems.solve(
                "contact-bounce",
                "intervals=6",
                "terminal_constraints=[]",
                "waypoints=[{ share = 0.5, constraints = [\"x == 1\"] }]");
        assertThat(solved(result).objective()).isCloseTo(leastEffort(0.75, 3), within(1e-5));
    }

    @Test
    void aConvexKinkInTheCostIsSolvedOnTheGrid() {
        // The least fuel is one push in the first interval: ∫|u| = v = 1 / (T − h/2).
        Result result = Problems.solve("contact-bounce", "intervals=6", "running_cost=abs(steer)", "effort=0");
        assertThat(solved(result).objective()).isCloseTo(1 / (1.5 - 0.125), within(1e-5));
        assertThat(times(result, Switch.Kind.IMPACT)).hasSize(2);
    }

    @Test
    void theSavedLeapsClearFifteenCentimetresWithoutAStumbleBetween() {
        SavedResult saved =
                ResultJson.bundled(Samples.find("monoped-leaps").orElseThrow()).orElseThrow();
        ControlSolution solution = solved(saved.result());
        double[] ups = times(saved.result(), Switch.Kind.LIFT_OFF);
        double[] downs = times(saved.result(), Switch.Kind.IMPACT);
        StringBuilder flights = new StringBuilder();
        for (int i = 0; i < downs.length; i++) {
            double[] x = saved.result().trajectory().stateAt((ups[i] + downs[i]) / 2);
            double foot = x[1] - 0.2 * Math.cos(x[2]) - 0.2 * Math.cos(x[2] + x[3]);
            flights.append(foot >= 0.15 ? "L" : "s");
        }
        assertThat(flights).matches("s*L{3,}s*");
        assertThat(EulerReplay.error(saved.project().system(), solution)).isLessThan(0.015);
    }

    @Test
    void equalCallsGiveEqualResults() {
        assertThat(solved(Problems.solve("contact-headwind")).controls())
                .isDeepEqualTo(solved(Problems.solve("contact-headwind")).controls());
    }

    @Test
    void aGoalThatOnlyAForceAtADistanceCouldMeetIsInfeasible() {
        Result result = Problems.solve("contact-headwind", "terminal_constraints=[\"z == 0.5\"]", "intervals=6");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("'z == 0.5'");
    }

    @Test
    void aCoarseGridThatMayNotBeRefinedIsUnverified() {
        Result result = Optimizer.optimize(
                hopper(
                        "optimal_control.refine=false",
                        "optimal_control.stages=2",
                        "optimal_control.elements=1",
                        "optimal_control.intervals=25",
                        "optimal_control.replay_tolerance=1e-4"),
                null,
                Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
        assertThat(result.message()).contains("interval");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30})
    void cancellingKeepsTheIterate(int shown) {
        List<Result> iterates = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public synchronized boolean cancelled() {
                return iterates.size() >= shown;
            }

            @Override
            public synchronized void iterate(Supplier<Result> current) {
                iterates.add(current.get());
            }
        };
        Result result = Optimizer.optimize(Problems.load("contact-paddle"), null, monitor);
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.trajectory().endTime()).isEqualTo(1);
        assertThat(iterates)
                .hasSizeLessThan(shown + 4)
                .allMatch(iterate -> iterate.trajectory().endTime() == 1);
    }

    @ParameterizedTest
    @CsvSource({
        "fesd=false, fesd = true",
        "scheme=gauss-legendre, radau-iia",
        "states.z.initial=-0.1, the gap of 'floor' is -0.1",
        "states.x.min=1, outside its bounds"
    })
    void whatCannotBeSolvedIsRefusedByName(String setting, String reason) {
        assertThatThrownBy(() -> Problems.solve("contact-wall", setting))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(reason);
    }
}
