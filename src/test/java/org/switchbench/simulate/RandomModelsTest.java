package org.switchbench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** Seeded random models against methods that know nothing of switches, and against the laws of mechanics. */
class RandomModelsTest {
    private static final int EULER_STEPS = 20_000;
    private static final double HORIZON = 2;

    /** Small whole coefficients make starts on surfaces, simultaneous switches and tangencies common. */
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void agreesWithChatteringEulerWhereTheSolutionIsUnique(@ForAll long seed, @ForAll boolean whole) {
        String model = relaySystem(new Random(seed), whole);
        SwitchedSystem system = Runs.system(model, "");
        Result controlled = Runs.solved(model, "");
        if (controlled.notes().stream().noneMatch(note -> note.contains("unique") || note.contains("repel"))) {
            double[] found = controlled.trajectory().finalState();
            assertThat(found).as(model).containsExactly(euler(system), within(0.02));
            assertThat(found)
                    .as(model)
                    .containsExactly(
                            Runs.solved(model, "steps=40 scheme=gauss-legendre")
                                    .trajectory()
                                    .finalState(),
                            within(1e-6));
        }
        assertThat(controlled.fesdResidual()).as(model).isLessThan(1e-9);
    }

    private static String relaySystem(Random random, boolean whole) {
        Supplier<String> number = () -> "(" + (whole ? random.nextInt(5) - 2 : random.nextGaussian()) + ")";
        StringBuilder model = new StringBuilder("simulation = { horizon = " + HORIZON + " }\n[states]\n");
        IntStream.range(0, 3).forEach(i -> model.append("x%s = \"%s\"\n".formatted(i, number.get())));
        model.append("[definitions]\n");
        IntStream.range(0, 2).forEach(j -> model.append("p%s = \"x%s + %s*x2\"\n".formatted(j, j, number.get())));
        model.append("[dynamics]\n");
        for (int i = 0; i < 3; i++) {
            model.append("x%s = \"%s*sin(2*t) + %s*x%s/4 + %s*sign(p0) + %s*sign(p1) - sign(p%s)\"\n"
                    .formatted(i, number.get(), number.get(), random.nextInt(3), number.get(), number.get(), i % 2));
        }
        return model.toString();
    }

    /** Explicit Euler with tiny steps chatters along a surface, and so converges to a Filippov solution. */
    private static double[] euler(SwitchedSystem system) {
        List<Expr> inputs = Stream.of(system.states(), List.of(system.time()), system.alphas())
                .flatMap(List::stream)
                .toList();
        Kernel rates = Kernel.compile(inputs, system.rates());
        Kernel psis = Kernel.compile(inputs, system.psis());
        int n = system.states().size();
        double[] in = Arrays.copyOf(system.initialState(), inputs.size());
        double[] out = new double[inputs.size()];
        for (int step = 0; step < EULER_STEPS; step++) {
            in[n] = HORIZON * step / EULER_STEPS;
            psis.evaluate(in, out);
            for (int j = n + 1; j < in.length; j++) {
                in[j] = out[j - n - 1] >= 0 ? 1 : 0;
            }
            rates.evaluate(in, out);
            for (int i = 0; i < n; i++) {
                in[i] += HORIZON / EULER_STEPS * out[i];
            }
        }
        return Arrays.copyOf(in, n);
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void aTumblingBarNeverGainsEnergyOrSinksAndComesToRest(@ForAll long seed) {
        Random random = new Random(seed);
        SwitchedSystem system = Runs.system("""
                parameters = { mu = 0.5, e = 0.5 }
                states = { x = 0, z = 0, a = 0, vx = 0, vz = 0, w = 0 }
                [mechanics]
                coordinates = { x = "vx", z = "vz", a = "w" }
                kinetic_energy = "(vx^2 + vz^2 + w^2/3)/2"
                potential_energy = "10*z"
                contacts = [
                  { gap = "z - sin(a)", tangent = "x - cos(a)", friction = "mu", restitution = "e" },
                  { gap = "z + sin(a)", tangent = "x + cos(a)", friction = "mu", restitution = "e" }]
                """, "horizon=8");
        Request request = Request.of(system)
                .startingAt(0, new double[] {
                    0, 1.2, random.nextDouble(3), random.nextDouble(-3, 3), 0, random.nextDouble(-3, 3)
                })
                .withParameters(
                        new double[] {random.nextDouble(0.2, 1), random.nextBoolean() ? 0 : random.nextDouble(0.5)});
        Result result = Simulator.of(system).run(request, Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        Trajectory trajectory = result.trajectory();
        double before = Double.POSITIVE_INFINITY;
        for (int boundary = 0; boundary <= trajectory.elements(); boundary++) {
            double[] y = trajectory.state(boundary);
            assertThat(y[1] - Math.abs(Math.sin(y[2]))).isGreaterThan(-1e-12);
            if (boundary == trajectory.elements() || trajectory.time(boundary + 1) > trajectory.time(boundary)) {
                double energy = 10 * y[1] + (y[3] * y[3] + y[4] * y[4] + y[5] * y[5] / 3) / 2;
                assertThat(energy).isLessThan(before + 1e-7);
                before = energy;
            }
        }
        assertThat(before).isCloseTo(0, within(1e-10));
    }
}
