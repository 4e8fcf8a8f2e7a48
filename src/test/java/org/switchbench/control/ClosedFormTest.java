package org.switchbench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** Problems of many kinds, solved with the defaults. Each file derives its optimum. */
class ClosedFormTest {
    private static Result solved(String name, String... overrides) {
        Result result = Problems.solve(name, overrides);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        assertThat(result.fesdResidual()).isLessThan(1e-8);
        return result;
    }

    private static double cost(Result result) {
        return Problems.control(result).objective();
    }

    @ParameterizedTest
    @CsvSource({
        "least-fuel, 1",
        "refraction, 2",
        "saturation, 11",
        "toll-road, 3.375",
        "breakaway, 2",
        "late-boost, 2",
        "three-gates, 2"
    })
    void anOptimumThatTheGridCanHoldIsExact(String name, double optimum) {
        assertThat(cost(solved(name))).isCloseTo(optimum, within(1e-7 * optimum));
    }

    @ParameterizedTest
    @CsvSource({"-8, 60", "-8, 20", "-8, 200", "-5, 60"})
    void anIntervalWithElementsToSpareHoldsTwoSwitchesOfOneSurface(double speed, double thrust) {
        // With u = −2 v the roots of x are sqrt(1 + 4/v) apart.
        Result result = solved("dive", "states.v=" + speed, "controls.u.max=" + thrust);
        assertThat(cost(result)).isCloseTo(-Math.sqrt(1 + 4 / speed), within(1e-7));
    }

    @Test
    void theAnswerIsOnTheGivenGridEvenIfFewerElementsFindItsModes() {
        Result result = solved("refraction", "intervals=4", "elements=5");
        assertThat(cost(result)).isCloseTo(2, within(1e-7));
        assertThat(result.trajectory().elements()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e-9, 1e-6", "1e7, 1e4"})
    void theUnitsDoNotMatter(double metre, double second) {
        Result result =
                solved("friction-sprint", "intervals=8", "parameters.metre=" + metre, "parameters.second=" + second);
        assertThat(cost(result) / second).isCloseTo(Math.sqrt(8.0 / 3), within(1e-7));
    }

    @Test
    void slidingEndsTheCostOfARegulator() {
        double optimum = Math.sqrt(2) + Math.log(1 + Math.sqrt(2)) - 2;
        Result result = solved("relay-regulator");
        assertThat(cost(result)).isBetween(optimum, 1.001 * optimum);
        assertThat(result.switches()).singleElement().satisfies(found -> {
            assertThat(found.kind()).isEqualTo(Switch.Kind.ENTER_SLIDING);
            // ẋ = −sqrt(1 + x²) reaches zero at asinh(1).
            assertThat(found.time()).isCloseTo(Math.log(1 + Math.sqrt(2)), within(1e-3));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"radau-iia", "gauss-legendre"})
    void slidingEndsExactlyWhereTheForceOvercomesFriction(String scheme) {
        assertThat(solved("breakaway", "scheme=" + scheme).switches())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(Switch.Kind.LEAVE_SLIDING);
                    assertThat(found.time()).isCloseTo(1, within(1e-7));
                });
    }

    @Test
    void aBoundOnAStateHoldsBetweenTheNodes() {
        assertThat(cost(solved("wall"))).isBetween(4.0, 4.004);
        Trajectory coarse =
                solved("wall", "intervals=4", "elements=1", "stages=2").trajectory();
        for (int i = 0; i <= 1000; i++) {
            assertThat(coarse.stateAt(i / 1000.0)[0]).isLessThan(1.001 / 9);
        }
    }

    @Test
    void aPathConstraintBendsThePath() {
        double optimum = Math.pow(2 * Math.sqrt(3) + Math.PI / 3, 2);
        assertThat(cost(solved("detour"))).isBetween(0.9999 * optimum, 1.002 * optimum);
    }

    @Test
    void aSignalMayJumpInsideAnIntervalOrAtItsEnd() {
        assertThat(cost(solved("tariff"))).isCloseTo(1 / 0.475, within(1e-8));
    }

    @Test
    void quadratureAtTheNodesReadsTheCostAtEachRightEnd() {
        // The prices there are 1, 4, 4 and 9.
        assertThat(cost(solved("tariff", "quadrature=nodes"))).isCloseTo(4 / (1 + 0.25 + 0.25 + 1.0 / 9), within(1e-8));
    }

    @Test
    void aMixedConstraintHoldsAtTheStartOfEachIntervalToo() {
        // u ≤ 1 + x binds where x is least: x grows by a quarter of 1 + x in each interval.
        Result result = solved(
                "tariff",
                "running_cost=0",
                "terminal_cost=-x",
                "terminal_constraints=[]",
                "constraints=[\"u <= 1 + x\"]");
        assertThat(cost(result)).isCloseTo(1 - Math.pow(1.25, 4), within(1e-7));
    }

    @Test
    void aKinkInAConstraintIsABoundFromBothSides() {
        Result result = solved("least-fuel", "controls.u.min=-9", "controls.u.max=9", "constraints=[\"abs(u) <= 1\"]");
        assertThat(cost(result)).isCloseTo(1, within(1e-7));
    }

    @Test
    void anEquationOfTheControlsHoldsThroughout() {
        Result result = solved(
                "detour",
                "intervals=5",
                "constraints=[\"u^2 + w^2 == 25\"]",
                "controls.u.value=1",
                "running_cost=0",
                "terminal_constraints=[]",
                "terminal_cost=-3*x - 4*y");
        assertThat(result.trajectory().finalState()).containsExactly(new double[] {1, 4}, within(1e-6));
    }

    @Test
    void aSwitchDoesNotStickToTheBoundaryOfAnInterval() {
        // Full power until 294 K is near: T tends to 275 + 5000/150 with the time constant 2e6/150.
        Result result = solved("heating");
        double crossing = 2e6 / 150 * Math.log((100.0 / 3 - 13) / (100.0 / 3 - 18));
        assertThat(result.switches().get(0).time()).isBetween(crossing - 1e-3, 1.05 * crossing);
    }

    @ParameterizedTest
    @CsvSource({"0.5", "3", "12"})
    void theLeastTimeIsNoLongerThanOneThatIsKnownToBeEnough(double guess) {
        solved("detent", "horizon=1.4", "terminal_cost=0", "running_cost=u^2");
        assertThat(cost(solved("detent", "horizon={min=0.05,max=20,guess=" + guess + "}")))
                .isLessThan(1.4);
    }

    /** Each row reads the time in one place only, where a wrong time would move the optimum. */
    @ParameterizedTest
    @CsvSource({
        // x(1) = u + 1/2, so u = 1/2.
        "u + t, u^2, x >= -1, 0.25",
        // A push of 1 from t = 3/4 on leaves 3/4 to u.
        "u + step(t - 0.75), u^2, x >= -1, 0.5625",
        // ∫(1 − t)² with the one control at u = 1.
        "u, (u - t)^2, x >= -1, 0.333333333333",
        // x = t keeps this bound, which would cut it off if t were read as 1 throughout.
        "u, u^2, x >= t - 0.1, 1"
    })
    void theTimeIsRightWhereverItIsRead(String rate, String running, String constraint, double optimum) {
        Result result = solved(
                "saturation",
                "intervals=1",
                "dynamics.x=" + rate,
                "running_cost=" + running,
                "terminal_cost=0",
                "constraints=[\"" + constraint + "\"]",
                "terminal_constraints=[\"x == 1\"]");
        assertThat(cost(result)).isCloseTo(optimum, within(1e-7));
    }

    @Test
    void aFieldMayBeUndefinedOutsideItsRegion() {
        Result result = solved("weir");
        // What came in is in the tank or has left it. The least cost of that volume is at a constant inflow.
        double[] end = result.trajectory().finalState();
        double volume = Arrays.stream(Problems.control(result).controls())
                .mapToDouble(q -> q[0] / 2)
                .sum();
        assertThat(end).containsExactly(new double[] {volume - 1.5, 1.5}, within(1e-8));
        assertThat(cost(result)).isGreaterThan(volume * volume / 4);
    }
}
