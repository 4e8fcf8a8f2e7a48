package org.switchbench.control.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.shooting.Variables;
import org.switchbench.result.Monitor;

/**
 * One run of CMA-ES (Hansen) around a plan. It moves the controls at a few knots, which are correlated so that samples
 * are smooth, and the unknowns and a free horizon. Controls are clipped to their bounds, and constraints are a penalty.
 */
final class Evolution {
    /** The tolerance of a sample's simulation, which has only to find the modes. */
    static final double ROUGH = 1e-3;

    private static final int KNOTS = 16;
    private static final int FEWEST_KNOTS = 5;

    /** Samples stay alike over this share of the horizon. */
    private static final double SMOOTH = 0.2;

    private final Shooter shooter;
    private final Variables variables;
    private final double[] centre;
    private final ToDoubleFunction<Shot> merit;
    private final int knots;
    private @Nullable Shot best;
    private double lowest = Double.POSITIVE_INFINITY;

    Evolution(Shooter shooter, Variables variables, Plan around, ToDoubleFunction<Shot> merit) {
        this.shooter = shooter;
        this.variables = variables;
        this.merit = merit;
        centre = variables.of(around);
        knots = Math.min(variables.intervals, Math.max(FEWEST_KNOTS, KNOTS / Math.max(1, variables.controls)));
    }

    int dimension() {
        return knots * variables.controls + variables.count - variables.unknown(0);
    }

    /** A plan at random, each variable with this deviation in its own size. */
    Plan random(RandomGenerator random, double deviation) {
        double[] genes = new double[dimension()];
        Arrays.setAll(genes, g -> deviation * random.nextGaussian());
        return plan(genes);
    }

    /** Each knot is ρ times the one before and √(1 − ρ²) times its gene, which gives the covariance ρ^|i − j|. */
    private Plan plan(double[] genes) {
        double[] point = centre.clone();
        double rho = Math.exp(-1 / (SMOOTH * knots));
        double[] values = new double[knots];
        for (int j = 0; j < variables.controls; j++) {
            for (int i = 0; i < knots; i++) {
                values[i] = i == 0
                        ? genes[j * knots]
                        : rho * values[i - 1] + Math.sqrt(1 - rho * rho) * genes[j * knots + i];
            }
            for (int k = 0; k < variables.intervals; k++) {
                double place = knots == 1 ? 0 : k * (knots - 1.0) / (variables.intervals - 1);
                int left = (int) place;
                point[variables.control(k, j)] +=
                        values[left] + (place - left) * (values[Math.min(knots - 1, left + 1)] - values[left]);
            }
        }
        for (int v = variables.unknown(0), g = knots * variables.controls; v < variables.count; v++, g++) {
            point[v] = v == variables.horizon ? point[v] * Math.exp(genes[g] / 2) : point[v] + genes[g];
        }
        return variables.plan(point);
    }

    /** The best sample, or null if none could be simulated. It ends when the shooter's work reaches a limit. */
    @Nullable
    Shot run(RandomGenerator random, double deviation, int generations, long limit, Monitor monitor) {
        int dimension = dimension();
        double[] deviations = new double[dimension];
        Arrays.fill(deviations, deviation);
        new CMAESOptimizer(
                        generations,
                        Double.NEGATIVE_INFINITY,
                        true,
                        0,
                        0,
                        random,
                        false,
                        (generation, before, now) -> shooter.work() >= limit || monitor.cancelled())
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::evaluate),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[dimension]),
                        SimpleBounds.unbounded(dimension),
                        new CMAESOptimizer.Sigma(deviations),
                        new CMAESOptimizer.PopulationSize(4 + (int) (4 * Math.log(dimension + 1.0))));
        return best;
    }

    private double evaluate(double[] genes) {
        Shot shot = shooter.shoot(plan(genes), ROUGH);
        double value = merit.applyAsDouble(shot);
        // The centre has a start of its own, which this one would only repeat.
        if (value < lowest && Arrays.stream(genes).anyMatch(gene -> gene != 0)) {
            lowest = value;
            best = shot;
        }
        return Double.isFinite(value) ? value : Float.MAX_VALUE;
    }
}
