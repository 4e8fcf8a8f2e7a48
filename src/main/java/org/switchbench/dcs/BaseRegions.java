package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Op;
import org.switchbench.expr.Polynomial;

/** Decides which sign patterns occur: a sampled point shows that one does, and a linear program that one does not. */
final class BaseRegions {
    private static final int SAMPLES = 2000;

    /** Samples lie around the initial state at distances from 10^−DECADES to 10^DECADES. */
    private static final int DECADES = 4;

    private final List<Expr> psis;
    private final List<Polynomial> shapes;
    private final List<double[]> sampled = new ArrayList<>();

    BaseRegions(Names names, List<SwitchingFunction> functions) {
        Map<Expr, Expr> steps = new HashMap<>();
        psis = new ArrayList<>();
        for (SwitchingFunction function : functions) {
            psis.add(Graph.substitute(names.valued(function.psi()), steps));
            steps.put(function.alpha(), Expr.call(Op.STEP, psis.get(psis.size() - 1)));
        }
        shapes = psis.stream().map(Polynomial::of).toList();
        sample(names);
    }

    private void sample(Names names) {
        List<Expr> symbols = List.copyOf(Graph.symbols(psis));
        double[] start = symbols.stream()
                .mapToDouble(names::atStart)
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
    Occupancy occupancy(int[] signs) {
        int[] fixed =
                IntStream.range(0, signs.length).filter(j -> signs[j] != 0).toArray();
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
