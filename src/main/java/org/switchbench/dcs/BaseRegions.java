package org.switchbench.dcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Fold;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Polynomial;

/** Decides which sign patterns occur: a sampled point shows that one does, and a linear program that one does not. */
final class BaseRegions {
    private static final int SAMPLES = 2000;

    /** Samples lie around the initial state at distances from 10^−DECADES to 10^DECADES. */
    private static final int DECADES = 4;

    private final Names names;
    private final List<Expr> psis = new ArrayList<>();
    private final List<Polynomial> shapes;
    private final List<ParallelSurfaces> families;
    private final List<ParallelSurfaces> independent;
    private final List<double[]> sampled = new ArrayList<>();

    BaseRegions(Names names, List<SwitchingFunction> functions) {
        this.names = names;
        // A ψ holds only earlier α, so no step is needed before it is known.
        Map<Expr, Expr> steps = new HashMap<>();
        Fold<Expr> stepped = Fold.substituting(steps);
        for (SwitchingFunction function : functions) {
            psis.add(stepped.of(names.valued(function.psi())));
            steps.put(function.alpha(), Expr.call(Op.STEP, psis.get(psis.size() - 1)));
        }
        shapes = Lists.map(psis, names::shape);
        families = ParallelSurfaces.among(Lists.tabulate(psis.size(), j -> j), shapes::get);
        independent = independent(families);
    }

    /**
     * Planes that have a symbol to themselves can be passed by moving that symbol alone, so they never decide whether a
     * pattern occurs. Once they are set aside, others may have one too.
     */
    private static List<ParallelSurfaces> independent(List<ParallelSurfaces> families) {
        Map<Expr, Set<Integer>> users = new HashMap<>();
        List<Set<Expr>> symbols = Lists.map(
                families,
                family -> Graph.symbols(family.direction().terms().keySet().stream()
                        .flatMap(monomial -> monomial.keySet().stream())
                        .toList()));
        for (int f = 0; f < families.size(); f++) {
            for (Expr symbol : symbols.get(f)) {
                users.computeIfAbsent(symbol, unused -> new HashSet<>()).add(f);
            }
        }
        List<ParallelSurfaces> independent = new ArrayList<>();
        Deque<Set<Integer>> waiting = new ArrayDeque<>(users.values());
        while (!waiting.isEmpty()) {
            Set<Integer> sharing = waiting.pop();
            int only = sharing.size() == 1 ? sharing.iterator().next() : -1;
            if (only >= 0 && families.get(only).direction().isAffine()) {
                independent.add(families.get(only));
                for (Expr symbol : symbols.get(only)) {
                    Set<Integer> others = Objects.requireNonNull(users.get(symbol));
                    others.remove(only);
                    waiting.add(others);
                }
            }
        }
        return independent;
    }

    private void sample() {
        List<Expr> symbols = List.copyOf(Graph.symbols(psis));
        double[] start = symbols.stream()
                .mapToDouble(names.atStart()::of)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        Kernel kernel = Kernel.compile(symbols, psis);
        Random random = new Random(0);
        double[] point = new double[symbols.size()];
        for (int k = 0; k < SAMPLES; k++) {
            double radius = Math.pow(10, DECADES * (2 * random.nextDouble() - 1));
            Arrays.setAll(point, i -> start[i] + radius * random.nextGaussian());
            double[] values = new double[psis.size()];
            kernel.evaluate(point, values);
            sampled.add(values);
        }
    }

    Polynomial shape(int function) {
        return shapes.get(function);
    }

    /** Whether a state has these signs, given as +1, −1 and 0 for either. */
    Occupancy occupancy(int[] pattern) {
        int[] signs = pattern.clone();
        for (ParallelSurfaces family : families) {
            if (!family.tighten(signs)) {
                return Occupancy.EMPTY;
            }
        }
        independent.forEach(family -> family.levels().forEach(level -> signs[level.function()] = 0));
        int[] fixed =
                IntStream.range(0, signs.length).filter(j -> signs[j] != 0).toArray();
        if (fixed.length == 0) {
            return Occupancy.OCCUPIED;
        } else if (sampled.isEmpty()) {
            sample();
        }
        for (double[] values : sampled) {
            int matched = 0;
            while (matched < fixed.length && signs[fixed[matched]] * values[fixed[matched]] > 0) {
                matched++;
            }
            if (matched == fixed.length) {
                return Occupancy.OCCUPIED;
            }
        }
        return StrictInequalities.solve(Arrays.stream(fixed)
                .mapToObj(j -> shapes.get(j).scaled(signs[j]))
                .toList());
    }
}
