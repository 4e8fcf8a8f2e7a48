package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.result.Jump;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

class EventsTest {
    /** x rises as 2 − (2 − r) e^(−t) from r to 1, and is set back to r. */
    private static final String NEURON = """
            parameters = { r = 0.25, top = 1 }
            states = { x = "r" }
            dynamics = { x = "2 - x" }
            events = [{ when = "x >= top", set = { x = "r" } }]
            simulation = { horizon = 2 }
            """;

    private static double neuron(double r, double top) {
        return 2 - (2 - r) * Math.exp(-(2 % Math.log((2 - r) / (2 - top))));
    }

    private static double sensitivity(String model, String state, String input) {
        SwitchedSystem system = Runs.system(model, Runs.AUTO);
        Result result = Simulator.of(system).run(Request.of(system).withSensitivity(true), Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        Sensitivity found = result.sensitivity();
        return found.values()[found.states().indexOf(state)][found.inputs().indexOf(input)];
    }

    private static double order(String model, double exact, String method, int steps) {
        double coarse = Runs.last(Runs.solved(model, method + " steps=" + steps), "x") - exact;
        double fine = Runs.last(Runs.solved(model, method + " steps=" + 4 * steps), "x") - exact;
        return Math.log(Math.abs(coarse / fine)) / Math.log(4);
    }

    @ParameterizedTest
    @CsvSource({"stages=1,1,64", "stages=2,3,16", "stages=3,5,4", "scheme=gauss-legendre stages=2,4,8"})
    void theOrderIsKeptThroughResetsTablesMemoryAndUnknowns(String method, int order, int steps) {
        assertThat(order(NEURON, neuron(0.25, 1), method, steps)).isGreaterThan(order - 0.5);
        // x = e^t − 1 up to 1, and then 3 − 2 e^(ln 2 − t).
        String table = """
                states = { x = 0 }
                signals = { speed = { times = [0, 1, 3], values = [1, 2, 0] } }
                dynamics = { x = "speed(x)" }
                simulation = { horizon = 2 }
                """;
        assertThat(order(table, 3 - 4 * Math.exp(-2), method, steps)).isGreaterThan(order - 0.5);
        // It rises to 1 at ln 2, falls to 0.5 at ln 4, and rises to 1 at ln 6.
        String relay =
                "states = { x = 0 }\ndynamics = { x = \"2 - 2*hysteresis(x, 0.5, 1) - x\" }\nsimulation = { horizon = 2 }";
        assertThat(order(relay, 6 * Math.exp(-2), method, steps)).isGreaterThan(order - 0.5);
        String unknown = """
                states = { x = 1 }
                algebraic = { w = "exp(w) == exp(x)" }
                dynamics = { x = "-w^2" }
                simulation = { horizon = 2 }
                """;
        assertThat(order(unknown, 1 / 3.0, method, steps)).isGreaterThan(order - 0.5);
    }

    @Test
    void sensitivitiesPassThroughResets() {
        // After three resets x = 2 − (2 − r)⁴ e⁻² / (2 − top)³.
        assertThat(sensitivity(NEURON, "x", "r")).isCloseTo(4 * Math.pow(1.75, 3) * Math.exp(-2), within(1e-8));
        assertThat(sensitivity(NEURON, "x", "top")).isCloseTo(-3 * Math.pow(1.75, 4) * Math.exp(-2), within(1e-8));
    }

    /** x = d Σ e^(first + k T − 2.5) over three doses, and then a last one at s. */
    @Test
    void sensitivitiesFollowTheTimesOfClocks() {
        String model = """
                parameters = { d = 2, T = 1, first = 0.25, s = 2.375 }
                states = { x = 0 }
                dynamics = { x = "-x" }
                events = [{ every = "T", first = "first", set = { x = "x + d" } }, { at = ["s"], set = { x = "x + t" } }]
                simulation = { horizon = 2.5 }
                """;
        double[] doses =
                IntStream.range(0, 3).mapToDouble(k -> Math.exp(k - 2.25)).toArray();
        assertThat(sensitivity(model, "x", "d")).isCloseTo(doses[0] + doses[1] + doses[2], within(1e-8));
        assertThat(sensitivity(model, "x", "first")).isCloseTo(2 * (doses[0] + doses[1] + doses[2]), within(1e-8));
        assertThat(sensitivity(model, "x", "T")).isCloseTo(2 * (doses[1] + 2 * doses[2]), within(1e-8));
        assertThat(sensitivity(model, "x", "s")).isCloseTo(3.375 * Math.exp(-0.125), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A stop: v = −√(2 p).
            -0.5 | states = { z = "p", x = 0 };dynamics = { z = "x", x = "-1" };events = [{ when = "z <= 0", stop = true }]
            # A relay that turns at p, 0 and p: x = p − (7 − 3 p).
            4 | states = { x = 0 };dynamics = { x = "1 - 2*hysteresis(x, 0, p)" }
            # A sawtooth: x = 3 p²/2 + (7 − 3 p)²/2.
            3 | states = { x = 0 };dynamics = { x = "mod(t, p)" }
            # An unknown in a condition and in a reset: w = 1 at t = p, and x = w + t there.
            1 | states = { x = 0 };algebraic = { w = "w^3 + w == 2*t/p" };events = [{ when = "w > 1", set = { x = "w + t" } }]
            # An unknown in the dynamics: x = 7 √p.
            2.4748737341529163 | states = { x = 0 };algebraic = { w = { equation = "w^2 == p", guess = 1 } };dynamics = { x = "w" }
            # A table of steps that is read at t/p: x = 5 p + 3 (7 − p).
            2 | states = { x = 0 };signals = { u = { times = [0, 1], values = [5, 3], interpolation = "hold" } };dynamics = { x = "u(t/p)" }
            # Sliding on a surface of an unknown: w = p, so x = p³ + p.
            13 | states = { x = 9 };algebraic = { w = "w^3 + w == x" };dynamics = { x = "-sign(w - p)" }
            # A kick into sliding: x = p²/2.
            2 | states = { x = 0, v = 0 };dynamics = { x = "v", v = "-sign(v)" };events = [{ at = [1], set = { v = "p" } }]
            """)
    void sensitivitiesPassThroughEachKindOfJump(double expected, String lines) {
        String model = "parameters = { p = 2 }\nsimulation = { horizon = 7 }\n" + lines.replace(';', '\n');
        assertThat(sensitivity(model, "x", "p")).isCloseTo(expected, within(1e-7));
    }

    /** x = e^(p t), doubled at t = 1. */
    @Test
    void sensitivitiesAreGivenAtChosenTimesAndToControls() {
        SwitchedSystem system = Runs.system("""
                parameters = { p = -1, unused = 3 }
                states = { x = 1 }
                controls = { u = 0 }
                dynamics = { x = "p*x + u" }
                events = [{ at = [1], set = { x = "2*x" } }]
                """, Runs.AUTO + " horizon=2");
        double[] times = {0, 0.3, 1, 1.7, 2};
        Request request = Request.of(system).withControls(new double[] {0}).withSensitivities(List.of("p", "u"), times);
        List<Sensitivity> found = Simulator.withHeldControls(system, Expr.ZERO)
                .solve(request, Monitor.NONE)
                .sensitivities();
        assertThat(found).hasSize(times.length);
        for (int i = 0; i < times.length; i++) {
            double t = times[i];
            assertThat(found.get(i).inputs()).containsExactly("p", "u");
            assertThat(found.get(i).values()[0])
                    .containsExactly(
                            new double[] {
                                (t < 1 ? 1 : 2) * t * Math.exp(-t),
                                1 - Math.exp(-t) + (t < 1 ? 0 : (1 - Math.exp(-1)) * Math.exp(1 - t))
                            },
                            within(1e-7));
        }
    }

    /** Each sample halves x, and the cost is Σ x²/4. */
    @Test
    void aControlLawReadsTheStateAtItsTimes() {
        SwitchedSystem system =
                Runs.system("states = { x = 8 }\ncontrols = { u = 0 }\ndynamics = { x = \"u\" }", "horizon=3");
        ControlLaw law = new ControlLaw() {
            @Override
            public double[] times() {
                return new double[] {0, 1, 2};
            }

            @Override
            public double[] controls(int index, double[] state) {
                return new double[] {-state[0] / 2};
            }
        };
        Simulation run = Simulator.withHeldControls(system, Expr.symbol("u").pow(2))
                .solve(Request.of(system).withControls(new double[1]).withLaw(law), Monitor.NONE);
        assertThat(run.stop()).isEqualTo(Stop.HORIZON);
        assertThat(run.result().status()).isEqualTo(Status.SOLVED);
        assertThat(Runs.last(run.result(), "x")).isCloseTo(1, within(1e-12));
        assertThat(run.cost()).isCloseTo(21, within(1e-10));
        assertThat(run.result().control().controls()[2][0]).isCloseTo(-1, within(1e-12));
    }

    @Test
    void chainedRunsGiveWhatOneRunDoes() {
        SwitchedSystem system = Runs.system("""
                states = { x = 0, n = 0 }
                dynamics = { x = "1 - 2*hysteresis(x, -1, 1)" }
                events = [{ every = 0.1, set = { n = "n + 1" } }]
                """, "horizon=1.5");
        Simulator simulator = Simulator.of(system);
        Trajectory first = simulator.run(Request.of(system), Monitor.NONE).trajectory();
        Request rest = Request.of(system).startingAt(1.5, first.finalState(), first.mode(first.elements() - 1));
        assertThat(simulator.run(rest, Monitor.NONE).trajectory().finalState())
                .containsExactly(new double[] {-1, 30}, within(1e-12));
    }

    @Test
    void aTrajectoryHoldsEachJumpWithItsCause() {
        Result result = Runs.solved("""
                states = { z = 0.5, v = 0 }
                events = [{ name = "kick", at = [1.5], set = { v = "v + 3" } }]
                mechanics = { coordinates = { z = "v" }, kinetic_energy = "v^2/2", potential_energy = "z", contacts = [{ gap = "z", restitution = 0.5 }] }
                """, "horizon=2");
        Trajectory path = result.trajectory();
        assertThat(path.jumps())
                .extracting(Jump::cause, Jump::name)
                .containsExactly(tuple(Jump.Cause.IMPACT, ""), tuple(Jump.Cause.EVENT, "kick"));
        assertThat(path.jumps().stream()
                        .flatMap(jump -> List.of(jump.before(), jump.after()).stream())
                        .mapToDouble(boundary -> path.state(boundary, 1))
                        .toArray())
                .containsExactly(new double[] {-1, 0.5, 0, 3}, within(1e-9));
    }

    @Test
    void aClockDoesNotDrift() {
        Result result =
                Runs.solved("states = { n = 0 }\nevents = [{ every = 0.1, set = { n = \"n + 1\" } }]", "horizon=2000");
        assertThat(Runs.last(result, "n")).isEqualTo(20_000);
        assertThat(result.switches().get(19_998)).isEqualTo(new Switch(19_999 * 0.1, "event 1", Switch.Kind.EVENT));
    }

    @Test
    void unknownsTiesAndMemoryCanBeReadAlongTheResult() {
        SwitchedSystem system = Runs.system("""
                states = { n = 2, y = 0 }
                algebraic = { w = "w^3 == 1 + t" }
                definitions = { odd = "mod(n, 2)", on = "hysteresis(sin(t), -0.5, 0.5)" }
                dynamics = { y = "odd + w" }
                """, "horizon=7");
        Readout readout = Readout.of(system, Simulator.simulate(system, Monitor.NONE));
        List<Expr> read = List.of("w", "odd", "on").stream()
                .map(name -> readout.series(name).orElseThrow().expression())
                .toList();
        assertThat(readout.probe(read).at(3)).containsExactly(new double[] {Math.cbrt(4), 0, 1}, within(1e-13));
    }

    @Test
    void theErrorEstimateCoversARunThatAnEventStops() {
        SwitchedSystem system = Runs.system("""
                states = { x = 1, c = 0 }
                dynamics = { x = "x", c = "1" }
                events = [{ when = "x > 100", stop = true }]
                """, "horizon=10 steps=10 stages=2");
        Result result = Simulator.simulate(system, Monitor.NONE);
        double error = Math.abs(Runs.last(result, "c") / Math.log(100) - 1);
        assertThat(GlobalError.estimate(Simulator.of(system), Request.of(system), result, Monitor.NONE)
                        .estimate()
                        .finalError())
                .isCloseTo(error, within(error / 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            events | true | events = [{ every = 1 }]
            hysteresis | true | dynamics = { x = "hysteresis(t, 1, 2)" }
            algebraic unknowns | true | algebraic = { w = "w == 1" }
            floor | false | dynamics = { x = "floor(t)" }
            look-up tables | false | signals = { s = { times = [0, 1], values = [1, 2] } };dynamics = { x = "s(x)" }
            """)
    void otherMethodsNameWhatTheyCannotDo(String name, boolean beyondStepping, String lines) {
        String model = "states = { x = 0 }\n" + lines.replace(';', '\n');
        assertThat(Runs.solved(model, "solver=homotopy").notes())
                .anyMatch(note -> note.contains("homotopy does not handle " + name));
        Result stepped = Runs.run(model, "fesd=false");
        assertThat(stepped.status() == Status.FAILED && stepped.message().contains(name))
                .isEqualTo(beyondStepping);
    }

    /** ∫ ⌊u⌋ du = ⌊u⌋ u − ⌊u⌋ (⌊u⌋ + 1)/2, along u = a + b t. */
    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void floorIsIntegratedExactly(
            @ForAll @DoubleRange(min = -1000, max = 1000) double a,
            @ForAll @DoubleRange(min = -90, max = 90) double b) {
        Result result = Runs.solved(
                "states = { u = %s, y = 0 }\ndynamics = { u = \"%s\", y = \"floor(u)\" }".formatted(a, b), "horizon=1");
        double[] sums = DoubleStream.of(a, a + b)
                .map(u -> Math.floor(u) * (u - (Math.floor(u) + 1) / 2))
                .toArray();
        assertThat(Runs.last(result, "y")).isCloseTo(b == 0 ? Math.floor(a) : (sums[1] - sums[0]) / b, within(1e-7));
    }

    /** Knots from 10⁻⁴ to 1 apart, on a grid of two steps, against the trapezoidal rule. */
    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void noPieceOfATableIsMissed(@ForAll long seed, @ForAll boolean backwards) {
        Random random = new Random(seed);
        double[] times = new double[3 + random.nextInt(20)];
        double[] values = new double[times.length];
        double area = 0;
        for (int i = 1; i < times.length; i++) {
            times[i] = times[i - 1] + Math.pow(10, -4 * random.nextDouble());
            values[i] = i + 1 == times.length ? 0 : 1000 * random.nextGaussian();
            area += (times[i] - times[i - 1]) * (values[i] + values[i - 1]) / 2;
        }
        String model =
                "states = { x = %d, y = 0 }\nsignals = { s = { times = %s, values = %s } }\ndynamics = { x = \"%d\", y = \"s(x)\" }"
                        .formatted(
                                backwards ? 25 : -5,
                                Arrays.toString(times),
                                Arrays.toString(values),
                                backwards ? -1 : 1);
        Result result = Runs.solved(model, "horizon=30 steps=2");
        assertThat(Runs.last(result, "y")).isCloseTo(area, within(1e-6));
        assertThat(result.switches()).hasSize(times.length);
    }
}
