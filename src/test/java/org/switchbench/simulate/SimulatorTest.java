package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Mode;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

class SimulatorTest {
    private static double[] lengths(Trajectory trajectory) {
        return IntStream.range(0, trajectory.elements())
                .mapToDouble(e -> trajectory.time(e + 1) - trajectory.time(e))
                .toArray();
    }

    @Test
    void elementsAreEqualBetweenSwitches() {
        Result result = Runs.solved(Runs.reference("crossing"), "steps=1 elements=5");
        assertThat(lengths(result.trajectory()))
                .containsExactly(new double[] {1.0 / 6, 1.0 / 6, 2.0 / 9, 2.0 / 9, 2.0 / 9}, within(1e-14));
    }

    @Test
    void withoutStepEquilibrationTheyAreUnequalButTheSwitchIsExact() {
        Result result = Runs.solved(Runs.reference("crossing"), "steps=1 elements=5 step_equilibration=false");
        double[] lengths = lengths(result.trajectory());
        assertThat(Math.abs(lengths[0] / lengths[1] - 1)).isGreaterThan(0.2);
        assertThat(result.switches().get(0).time()).isCloseTo(1.0 / 3, within(1e-14));
        assertThat(result.fesdResidual()).isLessThan(1e-13);
    }

    @Test
    void aTraceHasTheMotionButClaimsNoResidual() {
        SwitchedSystem system = Runs.system(Runs.reference("crossing"), Runs.AUTO);
        Result result = Simulator.of(system).trace(Request.of(system), Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.switches()).hasSize(1);
        assertThat(result.switches().get(0).time()).isCloseTo(1.0 / 3, within(1e-14));
        assertThat(result.trajectory().finalState()[0]).isCloseTo(2.0 / 3, within(1e-14));
        assertThat(result.fesdResidual()).isNaN();
    }

    @Test
    void theResidualSeesEachKindOfFault() {
        SwitchedSystem system = Runs.system(Runs.reference("crossing"), "stages=1");
        assertThat(residual(system, new double[] {1.0 / 6, 1.0 / 3}, new double[] {-0.5, 0}))
                .isLessThan(1e-15);
        assertThat(residual(system, new double[] {1.0 / 6, 1.0 / 3}, new double[] {-0.6, -0.1}))
                .as("stages")
                .isGreaterThan(0.01);
        assertThat(residual(system, new double[] {0.2, 0.4}, new double[] {-0.4, 0.2}))
                .as("cross complementarity")
                .isGreaterThan(0.01);
        assertThat(residual(system, new double[] {0.1, 0.3}, new double[] {-0.7, -0.1}))
                .as("step equilibration")
                .isGreaterThan(0.01);
    }

    private static double residual(SwitchedSystem system, double[] times, double[] states) {
        Request request = Request.of(system);
        Trajectory.Builder builder = Trajectory.startingAt(List.of("x"), new double[] {1}, 0, request.state());
        Mode mode = new Mode(List.of(Mode.Side.NEGATIVE), List.of());
        for (int e = 0; e < times.length; e++) {
            builder.add(times[e], times[e], mode, new double[] {states[e]}, new double[] {states[e]}, new double[0]);
        }
        return Simulator.of(system)
                .residual(request, builder.build(), element -> request.controls(), boundary -> false);
    }

    @Test
    void denseOutputGivesTheStateAndAlphaBetweenBoundaries() {
        Trajectory trajectory =
                Runs.solved(Runs.reference("entering-sliding"), Runs.AUTO).trajectory();
        assertThat(trajectory.stateAt(0.4321)[0])
                .isCloseTo(1 - 0.4321 + 0.04 * (1 - Math.cos(5 * 0.4321)), within(1e-8));
        int element = trajectory.elementAt(1.7);
        assertThat(trajectory.alpha(element, trajectory.fraction(element, 1.7), 0))
                .isCloseTo(0.5 + 0.1 * Math.sin(8.5), within(1e-4));
    }

    @Test
    void anImpactTakesNumericalTimeOnlyAndForcesFollowCoulomb() {
        Trajectory trajectory = Runs.solved(Runs.reference("thrown-block"), "").trajectory();
        int sliding = trajectory.elementAt(0.4 + 1e-9);
        assertThat(trajectory.mode(sliding - 1).contacts()).containsExactly(Mode.Contact.IMPACT);
        assertThat(trajectory.time(sliding)).isEqualTo(trajectory.time(sliding - 1));
        // The impulse m v = 12 at the default rate of 100.
        assertThat(trajectory.numericalTime(sliding) - trajectory.time(sliding)).isCloseTo(0.12, within(1e-13));
        assertThat(trajectory.mode(sliding).contacts()).containsExactly(Mode.Contact.SLIP_FORWARD);
        assertThat(trajectory.force(sliding, 0.5, 0, false)).isCloseTo(30, within(1e-12));
        assertThat(trajectory.force(sliding, 0.5, 0, true)).isCloseTo(-15, within(1e-12));
    }

    @Test
    void aRequestHoldsControlsAndIntegratesACost() {
        SwitchedSystem system = Runs.system("""
                states = { x = 0 }
                controls = { u = { value = 7 } }
                dynamics = { x = "u - sign(x)" }
                """, "horizon=2");
        Simulator simulator = Simulator.withHeldControls(
                        system, system.states().get(0).times(system.time()))
                .copy();
        Result result = simulator.run(
                Request.of(system).startingAt(10, new double[] {0.5}).withControls(new double[] {0.5}), Monitor.NONE);
        assertThat(result.switches())
                .singleElement()
                .satisfies(found -> assertThat(found.time()).isCloseTo(11, within(1e-12)));
        assertThat(result.trajectory().endTime()).isEqualTo(12);
        assertThat(simulator.cost()).isCloseTo(2.5 + 1.0 / 12, within(1e-12));
    }

    @Test
    void cancellingKeepsTheTrajectorySoFar() {
        AtomicInteger asked = new AtomicInteger();
        Result result = Simulator.simulate(Runs.system(Runs.reference("irma"), ""), new Monitor() {
            @Override
            public boolean cancelled() {
                return asked.incrementAndGet() > 50;
            }
        });
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.trajectory().endTime()).isBetween(50.0, 101.0);
    }

    @Test
    void limitsEndARunWithItsCause() {
        SwitchedSystem system = Runs.system(Runs.reference("irma"), "");
        Result limited = Simulator.of(system).run(Request.of(system).withElementLimit(10), Monitor.NONE);
        assertThat(limited.status()).isEqualTo(Status.FAILED);
        assertThat(limited.trajectory().elements()).isEqualTo(10);
        assertThat(Runs.run(Runs.reference("irma"), "steps=10000000 elements=100")
                        .message())
                .contains("do not fit in memory");
        assertThat(Runs.run(Runs.reference("thrown-block"), "fesd=false").message())
                .contains("fesd = false", "contacts");
    }

    @Test
    void chatterThatNeverEndsIsHandedOverToSliding() {
        // Without galactose swi5 and gal80 spiral into their thresholds, until gal4 falls below its own.
        Result result = Runs.solved(
                Runs.reference("irma").replace("value = 1,", "value = 0,"), "horizon=130 steps=65 tolerance=1e-7");
        assertThat(result.notes()).anyMatch(note -> note.contains("dying down"));
        assertThat(result.trajectory().stateAt(38)[1]).isCloseTo(0.08, within(1e-12));
        assertThat(result.switches()).anySatisfy(found -> {
            assertThat(found.kind()).isEqualTo(Switch.Kind.LEAVE_SLIDING);
            assertThat(found.time()).isCloseTo(39.19095821508781, within(1e-6));
        });
    }

    @Test
    void aCoarseGridIsPointedOut() {
        assertThat(Runs.solved(Runs.reference("oscillator"), "steps=2 stages=2").notes())
                .anyMatch(note -> note.contains("too coarse"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "corner-spiral",
                "entering-sliding",
                "irma",
                "relay",
                "stick-slip",
                "three-blocks",
                "union-of-regions",
                "one-surface-twice"
            })
    void timeSteppingSolvesItsOwnEquationsAndComesNear(String name) {
        for (String method : List.of(
                "stages=1 steps=4000",
                "stages=2 steps=999",
                "stages=3 steps=999",
                "scheme=gauss-legendre stages=2 steps=999")) {
            Result result = Runs.solved(Runs.reference(name), "fesd=false " + method);
            assertThat(result.fesdResidual()).as(method).isLessThan(1e-9);
            assertThat(ReferenceCasesTest.stateError(result, name))
                    .as(method)
                    .isLessThan(name.equals("relay") ? 3 : 0.3);
        }
    }

    @Test
    void implicitEulerIsTheClassicalScheme() {
        // x₁ ∈ x₀ + h (2 − sign x₁) with h = 1/4 sticks at zero for one step, with sign = 0.6.
        Trajectory trajectory = Runs.solved(
                        Runs.reference("crossing").replace("x = -1", "x = -1.1"),
                        "fesd=false stages=1 elements=1 steps=4")
                .trajectory();
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(k -> trajectory.state(k, 0))
                        .toArray())
                .containsExactly(new double[] {-0.35, 0, 0.25, 0.5}, within(1e-14));
    }

    @Test
    void twentySurfacesAtOnceNeedNoEnumeration() {
        StringBuilder model = new StringBuilder("simulation = { horizon = 1 }\n[states]\n");
        IntStream.range(0, 20).forEach(i -> model.append("x").append(i).append(" = 0\n"));
        model.append("[dynamics]\n");
        IntStream.range(0, 20)
                .forEach(i -> model.append("x%s = \"%s - sign(x%s) + 0.1*sign(x%s)\"\n"
                        .formatted(i, i % 2 == 0 ? 0.3 : 3, i, (i + 1) % 20)));
        Result result = Runs.solved(model.toString(), "");
        assertThat(Runs.last(result, "x4")).isCloseTo(0, within(1e-14));
        assertThat(Runs.last(result, "x5")).isCloseTo(2.04, within(1e-12));
    }
}
