package org.switchbench.control.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.shooting.Variables;
import org.switchbench.result.Mode;

/**
 * The local search over sequences. It changes a plan a little in ways that change its modes: a weaker or stronger
 * stretch of control gives a bounce more or less or stick for slip, and a warp of time moves switches across intervals.
 */
final class Neighbours {
    private static final int TRIES = 24;

    /** The changes grow with each try, up to this share of the controls and of the horizon. */
    private static final double WIDEST = 0.4;

    private Neighbours() {}

    /** The best of some changes that give another sequence of modes, or of them all if none does. */
    static Shot best(
            Shooter shooter, Variables variables, Shot from, ToDoubleFunction<Shot> merit, RandomGenerator random) {
        Evolution noise = new Evolution(shooter, variables, from.plan(), merit);
        double reach = WIDEST * (0.25 + 0.75 * random.nextDouble());
        List<Shot> tried = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            Plan plan = i % 3 == 0 || variables.controls == 0
                    ? noise.random(random, reach)
                    : i % 3 == 1 ? warped(from.plan(), random, reach) : scaled(from.plan(), random, 2 * reach);
            tried.add(shooter.shoot(variables.plan(variables.of(plan)), Evolution.ROUGH));
        }
        List<@Nullable Mode> sequence = from.sequence();
        return Collections.min(
                tried,
                Comparator.comparing((Shot shot) ->
                                !shot.finished() || shot.sequence().equals(sequence))
                        .thenComparingDouble(merit));
    }

    /** The controls at the share s of the horizon become those at s + a sin(π s) + b sin(2π s). */
    private static Plan warped(Plan plan, RandomGenerator random, double reach) {
        double a = reach * random.nextGaussian() / 3;
        double b = reach * random.nextGaussian() / 6;
        int intervals = plan.controls().length;
        double[][] controls = new double[intervals][];
        Arrays.setAll(controls, k -> {
            double share = (k + 0.5) / intervals;
            double source = share + a * Math.sin(Math.PI * share) + b * Math.sin(2 * Math.PI * share);
            return plan.controls()[Math.max(0, Math.min(intervals - 1, (int) (source * intervals)))];
        });
        return plan.with(controls);
    }

    private static Plan scaled(Plan plan, RandomGenerator random, double reach) {
        int intervals = plan.controls().length;
        int first = random.nextInt(intervals);
        int second = random.nextInt(intervals);
        int control = random.nextInt(plan.controls()[0].length);
        double factor = 1 + reach * random.nextGaussian();
        double[][] controls =
                Arrays.stream(plan.controls()).map(double[]::clone).toArray(double[][]::new);
        for (int k = Math.min(first, second); k <= Math.max(first, second); k++) {
            controls[k][control] *= factor;
        }
        return plan.with(controls);
    }
}
