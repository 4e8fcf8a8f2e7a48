package org.switchbench.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.switchbench.expr.Lists;

/** Further guesses, always the same. Each batch is a Latin hypercube, so every unknown gets values from all its range. */
final class Starts {
    /** An unknown without bounds is tried up to this factor from its guess. */
    private static final double REACH = 30;

    private final FitProblem problem;
    private final Random random = new Random(1);
    private final int batch;
    private final List<List<Integer>> strata;
    private int made;

    Starts(FitProblem problem, int batch) {
        this.problem = problem;
        this.batch = batch;
        strata = Lists.tabulate(problem.guess.length, j -> new ArrayList<>(Lists.tabulate(batch, i -> i)));
    }

    /** Some values, each changed at random, by anything from a hundredth to most of its size. */
    double[] near(double[] values) {
        double spread = Math.pow(0.02, random.nextDouble());
        double[] sizes = problem.sizes(values);
        return bounded(j -> Math.abs(values[j]) == sizes[j]
                ? values[j] * Math.exp(spread * random.nextGaussian())
                : values[j] + sizes[j] * spread * random.nextGaussian());
    }

    /** Values at random within about two standard errors of a fit. */
    double[] within(Trial fit) {
        double[] step = fit.linear()
                .stepInErrors(random.doubles(fit.values.length, -3, 3).toArray());
        return bounded(j -> fit.values[j] + Math.sqrt(fit.variance()) * step[j]);
    }

    /** The factor by which a horizon grows. Where its ends fall matters, so that varies too. */
    double growth() {
        return 1.3 + 0.7 * random.nextDouble();
    }

    private double[] bounded(IntToDoubleFunction value) {
        double[] start = new double[strata.size()];
        Arrays.setAll(start, j -> Math.max(problem.min[j], Math.min(problem.max[j], value.applyAsDouble(j))));
        return start;
    }

    double[] anywhere() {
        int place = made++ % batch;
        if (place == 0) {
            strata.forEach(order -> Collections.shuffle(order, random));
        }
        return bounded(j -> value(j, (strata.get(j).get(place) + random.nextDouble()) / batch));
    }

    /** Evenly in the logarithm where the sign is known, and else evenly. */
    private double value(int j, double share) {
        double min = problem.min[j];
        double max = problem.max[j];
        double guess = problem.guess[j];
        if (Double.isFinite(max - min)) {
            return min * max > 0 ? min * Math.pow(max / min, share) : min + share * (max - min);
        }
        double size = guess != 0 ? guess : min >= 0 || (max > 0 && random.nextBoolean()) ? 1 : -1;
        return size * Math.pow(REACH, 2 * share - 1);
    }
}
