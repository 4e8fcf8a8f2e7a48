package org.switchbench.control.shooting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Sizes;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;

/**
 * Improves a plan by sequential quadratic programming on the simulator itself, so that every iterate is a motion that
 * plays, in whatever sequence of modes it takes. A step must lower the merit J / J₀ + Σ w_c × (worst breach of demand c).
 */
@API(status = INTERNAL)
public final class Descent {
    /** A breach below this share of its size is the simulation's own error. */
    public static final double FEASIBLE = 1e-6;

    /** An inequality enters the step's program from this share of its size on. */
    private static final double NEAR = 0.15;

    private static final double FIRST_PRICE = 100;
    private static final double LAST_PRICE = 1e5;
    private static final double FIRST_RADIUS = 0.3;

    /** A plan that has moved this many sizes away has no optimum to go to. */
    private static final double ENDLESS = 1e6;

    private static final double CONTRACTED = 0.01;
    private static final double SUFFICIENT = 1e-3;
    private static final double BACK = 0.3;
    private static final int MOST_BACKS = 6;

    /** So many steps in a row that gain nothing end the descent. At a kink, each teaches the curvature its direction. */
    private static final int MOST_FUTILE = 4;

    private final Shooter shooter;
    private final Variables variables;
    private final Sizes sizes;
    private final double tolerance;
    private final List<Shot> history = new ArrayList<>();
    private final double[] weights;
    private final double costSize;
    private Shot here;
    private @Nullable Slopes slopes;
    private @Nullable Curvature curvature;
    private double price = FIRST_PRICE;
    private double radius = FIRST_RADIUS;
    private boolean settled;
    private boolean diverged;

    /** The start must be finished, and simulated to this tolerance. */
    public Descent(Shooter shooter, Shot start, Sizes sizes, double tolerance) {
        this.shooter = shooter;
        this.sizes = sizes;
        this.tolerance = tolerance;
        variables = new Variables(shooter.problem, shooter.scales.controls(), start.plan());
        weights = new double[sizes.demands().length];
        here = start;
        history.add(start);
        double size = Math.max(Math.abs(start.cost()), sizes.negligibleCost());
        costSize = size > 2 * Double.MIN_NORMAL ? size : 1;
    }

    /** Every accepted iterate, from the start on. */
    public List<Shot> history() {
        return history;
    }

    public Shot last() {
        return here;
    }

    /** Whether it has ended because no step gains, rather than for lack of work. */
    public boolean settled() {
        return settled;
    }

    public boolean diverged() {
        return diverged;
    }

    /** Goes on until a step gains less than a share of the cost, or the shooter's work reaches a limit. */
    public Descent minimise(double precision, long limit, Runnable counter) {
        int futile = 0;
        while (shooter.work() < limit && !shooter.monitor.cancelled() && !diverged() && !settled) {
            counter.run();
            double worth = precision * Math.max(Math.abs(here.cost()) / costSize, 1e-4);
            futile = step(1, worth) > worth ? 0 : futile + 1;
            if (futile >= MOST_FUTILE && slopes != null && breach() > FEASIBLE && price < LAST_PRICE) {
                price *= 30;
                radius = Math.max(radius, 0.1 * FIRST_RADIUS);
                futile = 0;
            }
            settled = futile >= MOST_FUTILE;
            diverged = radius > ENDLESS;
        }
        return this;
    }

    /** Meets the constraints to a share of their sizes by the least change of the motion, as far as a few steps can. */
    public Descent restore(double share, int steps) {
        curvature = null;
        radius = FIRST_RADIUS;
        Arrays.fill(weights, 0);
        for (int step = 0, futile = 0;
                step < steps && futile < 2 && breach() > share && !shooter.monitor.cancelled();
                step++) {
            double before = breach();
            Slopes known = slopes == null ? slopesOf(here) : slopes;
            slopes = known;
            step(0, 0);
            // Slopes that have served well serve again.
            slopes = breach() < CONTRACTED * before ? known : slopes;
            futile = breach() < before / 2 ? 0 : futile + (before < FEASIBLE ? 2 : 1);
        }
        slopes = null;
        return this;
    }

    public double breach() {
        return sizes.worstShare(here.gaps());
    }

    /** Takes one step with this weight on the cost, unless it promises less than it is worth. Returns the gain in merit. */
    private double step(double costWeight, double worth) {
        Slopes known = slopes == null ? slopesOf(here) : slopes;
        slopes = known;
        if (known == null || variables.count == 0) {
            return 0;
        }
        Curvature metric = curvature == null ? new Curvature(variables, known.states, sizes.states()) : curvature;
        curvature = metric;
        double[] gradient = new double[variables.count];
        Vectors.add(gradient, costWeight / costSize, known.cost);
        List<StepProgram.Row> rows = shifted(rows(known), new double[variables.count], here);
        StepProgram.Step step = solve(gradient, metric, rows);
        weigh(rows, step, costWeight);
        double merit = merit(here, costWeight);
        double promise = Vectors.dot(weights, breaches(here))
                - Vectors.dot(weights, step.breaches())
                - Vectors.dot(gradient, step.change());
        if (!(promise > 0.1 * worth)) {
            return 0;
        }
        Shot trial = moved(step.change(), 1);
        if (!(merit(trial, costWeight) < merit - SUFFICIENT * promise)
                && trial.finished()
                && !rows.isEmpty()
                && costWeight > 0) {
            Shot corrected = moved(
                    solve(gradient, metric, shifted(rows, step.change(), trial)).change(), 1);
            trial = merit(corrected, costWeight) < merit(trial, costWeight) ? corrected : trial;
        }
        double share = 1;
        for (int back = 0;
                back < (costWeight == 0 && breach() < FEASIBLE ? 0 : MOST_BACKS)
                        && !(merit(trial, costWeight) < merit - SUFFICIENT * share * promise);
                back++) {
            share *= BACK;
            trial = moved(step.change(), share);
        }
        double gain = merit - merit(trial, costWeight);
        double length = share * Vectors.largest(step.change());
        radius = share == 1 ? Math.max(radius, 2 * length) : Math.max(length / BACK, BACK * radius);
        Slopes next = trial.finished() && costWeight > 0 ? slopesOf(trial) : null;
        if (next != null) {
            learn(metric, known, next, trial, rows, step);
        }
        if (gain > 0) {
            here = trial;
            slopes = next;
            history.add(trial);
        }
        return gain;
    }

    private @Nullable Slopes slopesOf(Shot shot) {
        List<Gap> near = Lists.filter(
                shot.gaps(),
                gap -> gap.binds()
                        && (gap.demand().constraint().equality()
                                || gap.value() > -NEAR * sizes.demands()[gap.index()]));
        return Slopes.of(shooter, variables, shot, near, tolerance);
    }

    private List<StepProgram.Row> rows(Slopes at) {
        List<StepProgram.Row> rows = new ArrayList<>();
        for (int r = 0; r < at.gaps.size(); r++) {
            Gap gap = at.gaps.get(r);
            for (int sign = 1; sign >= (gap.demand().constraint().equality() ? -1 : 1); sign -= 2) {
                double factor = sign / sizes.demands()[gap.index()];
                double[] slope = new double[variables.count];
                Vectors.add(slope, factor, at.rows.get(r));
                if (Vectors.largest(slope) > 0 || factor * gap.value() > 0) {
                    rows.add(new StepProgram.Row(gap.key(), gap.index(), sign, factor * gap.value(), slope));
                }
            }
        }
        return rows;
    }

    private StepProgram.Step solve(double[] gradient, Curvature metric, List<StepProgram.Row> rows) {
        double[] point = variables.of(here.plan());
        double[] lower = new double[point.length];
        double[] upper = new double[point.length];
        Arrays.setAll(lower, v -> Math.min(0, Math.max(-radius, variables.lower[v] - point[v])));
        Arrays.setAll(upper, v -> Math.max(0, Math.min(radius, variables.upper[v] - point[v])));
        StepProgram.Step step =
                new StepProgram(gradient, metric.matrix, rows, lower, upper, price).solve(weights.length);
        shooter.spend(step.work());
        return step;
    }

    /** Powell's rule: a demand weighs at least as much as its multipliers, and forgets larger ones by halves. */
    private void weigh(List<StepProgram.Row> rows, StepProgram.Step step, double costWeight) {
        double[] pulls = new double[weights.length];
        for (int r = 0; r < rows.size(); r++) {
            StepProgram.Row row = rows.get(r);
            boolean paired = r + 1 < rows.size() && rows.get(r + 1).sign() < 0;
            pulls[row.demand()] += Math.abs(step.multipliers()[r] - (paired ? step.multipliers()[++r] : 0));
        }
        Arrays.setAll(weights, c -> costWeight == 0 ? 1 : Math.max(1.5 * pulls[c] + 0.01, (weights[c] + pulls[c]) / 2));
    }

    /** The second-order correction: the rows, moved to where the step has really taken them. */
    private List<StepProgram.Row> shifted(List<StepProgram.Row> rows, double[] change, Shot trial) {
        Map<Long, Double> reached = new HashMap<>();
        trial.gaps().forEach(gap -> reached.put(gap.key(), gap.value() / sizes.demands()[gap.index()]));
        return Lists.map(rows, row -> {
            Double value = reached.get(row.key());
            return value == null || !Double.isFinite(value)
                    ? row
                    : new StepProgram.Row(
                            row.key(),
                            row.demand(),
                            row.sign(),
                            row.sign() * value - Vectors.dot(row.slope(), change),
                            row.slope());
        });
    }

    private void learn(
            Curvature metric,
            Slopes before,
            Slopes after,
            Shot trial,
            List<StepProgram.Row> rows,
            StepProgram.Step step) {
        double[] change = new double[variables.count];
        Vectors.add(change, 1 / costSize, after.cost);
        Vectors.add(change, -1 / costSize, before.cost);
        Map<Long, double[]> later = new HashMap<>();
        for (int r = 0; r < after.gaps.size(); r++) {
            later.put(after.gaps.get(r).key(), after.rows.get(r));
        }
        for (int r = 0; r < rows.size(); r++) {
            StepProgram.Row row = rows.get(r);
            double[] slope = later.get(row.key());
            if (slope != null) {
                Vectors.add(change, step.multipliers()[r] * row.sign() / sizes.demands()[row.demand()], slope);
                Vectors.add(change, -step.multipliers()[r], row.slope());
            }
        }
        double[] moved = variables.of(trial.plan());
        Vectors.add(moved, -1, variables.of(here.plan()));
        metric.learn(moved, change);
    }

    private Shot moved(double[] change, double share) {
        double[] point = variables.of(here.plan());
        Vectors.add(point, share, change);
        return shooter.shoot(variables.plan(point), tolerance);
    }

    private double[] breaches(Shot shot) {
        double[] breaches = new double[weights.length];
        shot.gaps().forEach(gap -> breaches[gap.index()] = Math.max(breaches[gap.index()], sizes.share(gap)));
        return breaches;
    }

    private double merit(Shot shot, double costWeight) {
        return shot.finished()
                ? costWeight * shot.cost() / costSize + Vectors.dot(weights, breaches(shot))
                : Double.POSITIVE_INFINITY;
    }
}
