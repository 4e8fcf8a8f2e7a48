package org.switchbench.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.switchbench.control.Problems;
import org.switchbench.expr.Notation;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * Solves seeded variations of the four small optimal control cases with the defaults. The first argument is the number
 * of variations of each (25); any others are overrides for all of them.
 */
public final class ControlRobustness {
    private static final List<String> CASES = List.of("turbo-car", "cart-pole", "voice-coil", "sliding-mode");

    private ControlRobustness() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 25;
        for (String name : CASES) {
            List<Result> results = new ArrayList<>();
            for (int seed = 0; seed < count; seed++) {
                String[] overrides = Stream.concat(
                                variation(name, seed).stream(),
                                Arrays.stream(arguments).skip(1))
                        .toArray(String[]::new);
                Result result = Problems.solve(name, overrides);
                results.add(result);
                if (result.status() != Status.SOLVED) {
                    System.out.println(name + " " + String.join(" ", overrides) + ": " + result.message());
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-13s %d of %d solved and verified; iterations: median %d, most %d%n",
                    name,
                    results.stream()
                            .filter(result -> result.status() == Status.SOLVED)
                            .count(),
                    count,
                    results.stream().mapToInt(Result::iterations).sorted().toArray()[count / 2],
                    results.stream().mapToInt(Result::iterations).max().orElseThrow());
        }
    }

    public static List<String> variation(String name, int seed) {
        SplittableRandom random = new SplittableRandom(31L * name.hashCode() + seed);
        return switch (name) {
            case "turbo-car" ->
                List.of(
                        "intervals=" + random.nextInt(8, 31),
                        "states.q.initial=" + between(random, -80, 80),
                        "states.v.initial=" + between(random, -6, 14),
                        "controls.u.max=" + between(random, 3, 7),
                        "switches.turbo=v - " + between(random, 6, 15));
            case "cart-pole" ->
                List.of(
                        "intervals=" + random.nextInt(15, 41),
                        "states.p.initial=" + between(random, -1.5, 1.5),
                        "states.angle.initial=" + between(random, -0.4, 0.4),
                        "parameters.friction=" + between(random, 0.5, 4),
                        "parameters.m_pole=" + between(random, 0.05, 0.25),
                        "parameters.l=" + between(random, 0.7, 1.3));
            case "voice-coil" ->
                List.of(
                        "intervals=" + random.nextInt(20, 46),
                        "states.x1=" + between(random, 0, 0.001),
                        "states.x2=" + between(random, 0, 0.001),
                        "parameters.friction=" + between(random, 1, 3),
                        "parameters.k=" + between(random, 2200, 3000),
                        "parameters.m2=" + between(random, 0.45, 0.6));
            default ->
                List.of(
                        "intervals=" + random.nextInt(4, 13),
                        "states.x1=" + between(random, 1.5, 2.7),
                        "states.x2=" + between(random, 0.6, 1.5),
                        "states.v1=" + between(random, -0.3, 0.3),
                        "horizon=" + between(random, 3.5, 5));
        };
    }

    private static String between(SplittableRandom random, double low, double high) {
        return Notation.number(random.nextDouble(low, high), 3);
    }
}
