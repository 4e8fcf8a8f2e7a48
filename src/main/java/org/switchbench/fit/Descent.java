package org.switchbench.fit;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Levenberg and Marquardt's method in its trust-region form, within bounds. It finds the nearest minimum. */
final class Descent {
    /** The first step may change the unknowns by this share of their sizes. */
    private static final double FIRST_RADIUS = 0.5;

    /** A share of the variance. */
    private static final double NEGLIGIBLE = 1e-3;

    private final FitProblem problem;
    private final BiFunction<double[], Data, Trial> simulate;
    private final Consumer<Trial> onStep;

    /**
     * When to stop.
     *
     * @param errors what is left to go, in standard errors
     * @param radius the shortest step worth trying, as a share of the sizes
     */
    record Aim(double errors, double radius, int trials) {
        static final Aim ROUGH = new Aim(1, 1e-4, 15);
        static final Aim CLOSE = new Aim(0.05, 1e-6, 60);
        static final Aim FINAL = new Aim(1e-4, 1e-11, 200);
    }

    Descent(FitProblem problem, BiFunction<double[], Data, Trial> simulate, Consumer<Trial> onStep) {
        this.problem = problem;
        this.simulate = simulate;
        this.onStep = onStep;
    }

    Trial from(Trial start, Aim aim) {
        Trial best = start;
        double radius = FIRST_RADIUS;
        for (int trials = 0; trials < aim.trials && !best.failed() && radius > aim.radius; trials++) {
            double remaining = remaining(problem, best);
            if (remaining <= aim.errors) {
                break;
            }
            double[] from = best.values;
            double[] sizes = problem.sizes(from);
            double[] to = stepWithinBounds(best, sizes.clone(), radius);
            double[] step = IntStream.range(0, from.length)
                    .mapToDouble(j -> to[j] - from[j])
                    .toArray();
            double length = Math.sqrt(IntStream.range(0, from.length)
                    .mapToDouble(j -> Math.pow(step[j] / sizes[j], 2))
                    .sum());
            double expected = best.linear().gain(step);
            if (!(expected > 0)) {
                radius /= 4;
                continue;
            }
            Trial next = simulate.apply(to, best.data);
            double agreement = (best.sum - next.sum) / expected;
            radius = agreement < 0.25
                    ? Math.min(radius, length) / 4
                    : agreement > 0.75 ? Math.max(radius, 2 * length) : radius;
            if (next.sum < best.sum) {
                best = next;
                onStep.accept(best);
            } else if (remaining <= Aim.CLOSE.errors
                    && expected >= 0.99 * best.linear().promise(held(problem, best))) {
                // So near the minimum a full step fails only because its gain is lost in the simulation's error.
                break;
            } else if (remaining > Aim.CLOSE.errors && expected < NEGLIGIBLE * best.variance()) {
                // Something jumps here. To creep up to it would leave the side on which a point falls to rounding.
                break;
            }
        }
        return best;
    }

    /**
     * The length of the Gauss-Newton step in standard errors, |J δ| / s. Unlike a tolerance on the gradient, it does
     * not depend on units or on the number of points. Residuals count as no smaller than the simulation's error.
     */
    static double remaining(FitProblem problem, Trial at) {
        double promise = at.linear().promise(held(problem, at));
        return promise == 0 ? 0 : Math.sqrt(promise / (at.variance() + problem.noiseFloor(at.data)));
    }

    /** The unknowns that press against a bound. */
    private static IntPredicate held(FitProblem problem, Trial at) {
        return j -> at.values[j] == (at.linear().pull(j) > 0 ? problem.max[j] : problem.min[j]);
    }

    /** The first unknown that a step takes over its bound stops there, and the others find their step anew. */
    private double[] stepWithinBounds(Trial at, double[] sizes, double radius) {
        double[] to = at.values.clone();
        double[] taken = new double[to.length];
        IntStream.range(0, to.length).filter(held(problem, at)).forEach(j -> sizes[j] = 0);
        while (true) {
            double[] step = at.linear().step(taken, sizes, radius);
            int first = -1;
            double least = 1;
            for (int j = 0; j < to.length; j++) {
                double share = step[j] == 0 ? 1 : ((step[j] > 0 ? problem.max[j] : problem.min[j]) - to[j]) / step[j];
                if (share < least) {
                    first = j;
                    least = share;
                }
            }
            if (first < 0) {
                Arrays.setAll(to, j -> Math.max(problem.min[j], Math.min(problem.max[j], to[j] + step[j])));
                return to;
            }
            to[first] = step[first] > 0 ? problem.max[first] : problem.min[first];
            taken[first] = to[first] - at.values[first];
            sizes[first] = 0;
        }
    }
}
