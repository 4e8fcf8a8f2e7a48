package org.switchbench.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Scope;
import org.switchbench.result.Result;

/**
 * A seeded model of one to three {@link RoughPart}s, each driven by the one before, with every state and time in units
 * of their own. Its reference is the classical Runge-Kutta method on the unscaled formulas, with fixed steps and no
 * knowledge of switches: it chatters where the model slides, and converges as the steps shrink.
 */
public final class RoughModel {
    private static final List<RoughPart.Kind> KINDS = List.of(RoughPart.Kind.values());
    private static final int FEWEST_STEPS = 20_000;
    private static final int MOST_STEPS = 21_000_000;

    public final List<String> kinds = new ArrayList<>();
    public final String text;

    private record Unit(String name, double zero, double size, double start) {}

    private final List<Unit> compared = new ArrayList<>();
    private final Kernel plain;

    public RoughModel(long seed) {
        Random random = new Random(new Random(seed).nextLong() ^ seed * 0x9E3779B97F4A7C15L);
        double duration = random.nextBoolean() ? 1 : Math.pow(10, random.nextDouble(-4, 4));
        StringBuilder states = new StringBuilder("[states]\n");
        StringBuilder dynamics = new StringBuilder("[dynamics]\n");
        StringBuilder definitions = new StringBuilder("[definitions]\ntau = \"t/" + duration + "\"\n");
        Map<String, Expr> names = new HashMap<>(Map.of("tau", Expr.symbol("tau"), "ramp", Expr.symbol("ramp")));
        List<Expr> rates = new ArrayList<>();
        String input = "0";
        for (String prefix : List.of("a_", "b_", "c_").subList(0, 1 + random.nextInt(3))) {
            RoughPart.Kind kind = KINDS.get(random.nextInt(KINDS.size()));
            kinds.add(kind.name());
            RoughPart part = new RoughPart(kind, random);
            part.states
                    .keySet()
                    .forEach(name -> names.put(name.replace("@", prefix), Expr.symbol(name.replace("@", prefix))));
            define(prefix + "u", input, definitions, names);
            part.definitions.forEach((name, formula) ->
                    define(name.replace("@", prefix), formula.replace("@", prefix), definitions, names));
            part.states.forEach((name, state) -> {
                double size = random.nextBoolean() ? 1 : Math.pow(10, random.nextDouble(-6, 6));
                double zero =
                        state.shiftable() && random.nextInt(4) == 0 ? size * Math.pow(10, random.nextDouble(0, 3)) : 0;
                Unit unit = new Unit(name.replace("@", prefix), zero, size, state.start());
                states.append("S%s = %s\n".formatted(unit.name, zero + size * state.start()));
                definitions.append("%s = \"(S%s - %s)/%s\"\n".formatted(unit.name, unit.name, zero, size));
                dynamics.append("S%s = \"%s*(%s)\"\n"
                        .formatted(unit.name, size / duration, state.rate().replace("@", prefix)));
                if (state.plain() != null) {
                    compared.add(unit);
                    rates.add(Parser.parse(state.plain().replace("@", prefix), Scope.of(names)));
                }
            });
            input = "sin(" + prefix + "x)";
        }
        text = "simulation = { horizon = " + RoughPart.SPAN * duration + " }\n" + states + definitions + dynamics;
        List<Expr> inputs = new ArrayList<>(
                compared.stream().map(unit -> Expr.symbol(unit.name)).toList());
        inputs.addAll(List.of(Expr.symbol("tau"), Expr.symbol("ramp")));
        plain = Kernel.compile(inputs, rates);
    }

    private static void define(String name, String formula, StringBuilder text, Map<String, Expr> names) {
        text.append("%s = \"%s\"\n".formatted(name, formula));
        names.put(name, Parser.parse(formula, Scope.of(names)));
    }

    /**
     * How far a result ends from the reference, whose steps shrink until that is within a limit or they are too many.
     * Near a root it converges only as a root of the step, so three in a row are also extrapolated by Aitken's rule.
     */
    public double error(Result result, double limit) {
        double error = Double.POSITIVE_INFINITY;
        List<double[]> ends = new ArrayList<>();
        for (int steps = FEWEST_STEPS; steps <= MOST_STEPS && !(error <= limit); steps *= 4) {
            double[] peaks = new double[compared.size()];
            ends.add(0, integrate(steps, peaks));
            error = 0;
            for (int k = 0; k < peaks.length; k++) {
                Unit unit = compared.get(k);
                double miss = (Runs.last(result, "S" + unit.name) - unit.zero) / unit.size - ends.get(0)[k];
                error = Math.max(
                        error, Math.min(Math.abs(miss), Math.abs(miss - remainder(ends, k))) / Math.max(1, peaks[k]));
            }
        }
        return error;
    }

    /** What a geometric sequence, newest first, has still to go; zero if it does not look like one. */
    private static double remainder(List<double[]> ends, int k) {
        if (ends.size() < 3) {
            return 0;
        }
        double last = ends.get(0)[k] - ends.get(1)[k];
        double ratio = last / (ends.get(1)[k] - ends.get(2)[k]);
        return ratio > 0 && ratio < 0.8 ? last * ratio / (1 - ratio) : 0;
    }

    private double[] integrate(int steps, double[] peaks) {
        int n = peaks.length;
        double h = RoughPart.SPAN / steps;
        double[] nodes = {0, 0.5, 0.5, 1};
        double[] weights = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
        double[] x = compared.stream().mapToDouble(Unit::start).toArray();
        double[] next = x.clone();
        double[] in = new double[n + 2];
        double[] rate = new double[n];
        in[n + 1] = 4 * h;
        for (int step = 0; step < steps; step++) {
            for (int stage = 0; stage < 4; stage++) {
                for (int k = 0; k < n; k++) {
                    in[k] = x[k] + nodes[stage] * h * rate[k];
                }
                in[n] = (step + nodes[stage]) * h;
                plain.evaluate(in, rate);
                for (int k = 0; k < n; k++) {
                    next[k] += weights[stage] * h * rate[k];
                }
            }
            for (int k = 0; k < n; k++) {
                x[k] = next[k];
                peaks[k] = Math.max(peaks[k], Math.abs(x[k]));
            }
        }
        return x;
    }
}
