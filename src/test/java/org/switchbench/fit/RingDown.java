package org.switchbench.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.result.Result;

/** A mass on a spring with dry friction, in closed form, and projects that fit it from half its frequency. */
public final class RingDown {
    public static final Map<String, Double> TRUTH = Map.of("k", 9.0, "f", 0.4, "x", 1.0);

    public static final String MODEL = """
            [parameters]
            k = { value = 2.5, min = 1, max = 20 }
            f = { value = 0.1, min = 0, max = 2 }
            [states]
            x = { initial = 0.9, min = 0, max = 2 }
            v = 0
            [dynamics]
            x = "v"
            v = "-k*x - f*sign(v)"
            """;

    private RingDown() {}

    /** Position and velocity. Each half swing is harmonic about ±f/k, until the spring cannot overcome the friction. */
    public static double[] at(double time, double k, double f, double start) {
        double omega = Math.sqrt(k);
        double x = start;
        for (double t = time; Math.abs(x) * k > f; t -= Math.PI / omega) {
            double centre = Math.copySign(f / k, x);
            if (t < Math.PI / omega) {
                return new double[] {
                    centre + (x - centre) * Math.cos(omega * t), -(x - centre) * omega * Math.sin(omega * t)
                };
            }
            x = 2 * centre - x;
        }
        return new double[] {x, 0};
    }

    public static double position(double time) {
        return at(time, 9, 0.4, 1)[0];
    }

    /** A signal of evenly spaced values with Gaussian noise. */
    static String signal(
            String name, DoubleUnaryOperator truth, double from, double to, int points, double noise, long seed) {
        Random random = new Random(seed);
        double[] times = IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
        double[] values = Arrays.stream(times)
                .map(t -> truth.applyAsDouble(t) + noise * random.nextGaussian())
                .toArray();
        return "[signals.%s]\ntimes = %s\nvalues = %s\n"
                .formatted(name, Arrays.toString(times), Arrays.toString(values));
    }

    /** The project with 141 points over 14 s, and noise of 0.01. */
    public static String project(long seed) {
        return MODEL + "[fit]\nunknowns = ['k', 'f', 'x']\ndata = { x = 'm' }\n"
                + signal("m", RingDown::position, 0, 14, 141, 0.01, seed);
    }

    /** A file with any number of such points. */
    public static String csv(int points) {
        Random random = new Random(1);
        return IntStream.range(0, points)
                .mapToDouble(i -> 14.0 * i / (points - 1))
                .mapToObj(t -> t + "," + (position(t) + 0.01 * random.nextGaussian()) + "\n")
                .collect(Collectors.joining("", "time,position\n", ""));
    }

    /** For each unknown, how many standard errors it lies from the truth. */
    public static double[] deviations(Result result, Map<String, Double> truth) {
        List<String> names = List.copyOf(result.unknowns().keySet());
        return IntStream.range(0, names.size())
                .mapToDouble(j -> Math.abs(result.unknowns().get(names.get(j)) - truth.get(names.get(j)))
                        / result.fit().standardErrors()[j])
                .toArray();
    }
}
